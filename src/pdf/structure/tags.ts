import type { RenderNode } from '../../render-tree/render-node.ts';
import { toBox } from '../content/canvas.ts';
import type { Dictionary } from '../objects.ts';
import { addObject, nameTree, type PdfObjects, type Reference, textString, Verbatim } from '../objects.ts';
import { buildStructureTree, type StructureTree } from './build-tree.ts';
import { type AnnotationKid, LAST, type MarkedContent, type Slot, StructureElement } from './element.ts';
import type { AccessibleNames } from './names.ts';
import { completeTable } from './tables.ts';

/** About the work of writing a page. */
const ELEMENTS_PER_STEP = 2000;

type Content = MarkedContent | AnnotationKid;

/** An element that has its number, and is yet to be written. */
interface Waiting {
  readonly element: StructureElement;
  readonly reference: Reference;
  readonly parent: Reference;
}

const isInOrder = (kids: StructureElement['kids']): boolean =>
  kids.every((kid, index) => index === 0 || kids[index - 1].order <= kid.order);

const pageOf = (content: Content): Reference => ('stream' in content ? content.stream.page : content.page);

const referTo = ({ id }: { readonly id: number }): string => `${id} 0 R`;

/** A mark on the element's own page is just its number. */
function describeContent(content: Content, ownPage: Reference | undefined): string {
  const page = pageOf(content);
  if ('annotation' in content) return `<</Type/OBJR/Pg ${referTo(page)}/Obj ${referTo(content.annotation)}>>`;
  const { stream, identifier } = content;
  if (page === ownPage && !stream.form) return `${identifier}`;
  return `<</Type/MCR/Pg ${referTo(page)}${stream.form ? `/Stm ${referTo(stream.form)}` : ''}/MCID ${identifier}>>`;
}

/** The structure of one file: ISO 32000-1, 14.7. It gathers the marks of each page, and is written last. */
export class Tags {
  readonly #objects: PdfObjects;
  readonly #tree: StructureTree;
  /** The parent tree: the elements of the marks of a stream, or the element of an annotation. */
  readonly #parents: (StructureElement | readonly StructureElement[])[] = [];
  readonly #notes = new Map<string, Reference>();

  constructor(objects: PdfObjects, root: RenderNode, names: AccessibleNames) {
    this.#objects = objects;
    this.#tree = buildStructureTree(root, names);
  }

  get root(): StructureElement {
    return this.#tree.root;
  }

  slotOf(owner: number | undefined): Slot | undefined {
    return owner === undefined ? undefined : this.#tree.slots.get(owner);
  }

  /** Gives their key in the parent tree. */
  addParents(parents: StructureElement | readonly StructureElement[]): number {
    return this.#parents.push(parents) - 1;
  }

  /** A link in decoration, such as a footer, can still be followed. It is read after all else. */
  addAnnotation(
    role: 'Link' | 'Form',
    owner: number | undefined,
    annotation: Reference,
    page: Reference,
  ): StructureElement {
    const { element: holder, order } = this.slotOf(owner) ?? { element: this.root, order: LAST };
    const element = holder.role === role ? holder : new StructureElement(role, holder, order);
    element.add({ order: LAST, page, annotation });
    element.keep();
    annotation.data.StructParent = this.addParents(element);
    return element;
  }

  /** Writes the tree, and returns its root. A large one pauses now and then, so that the job can be stopped. */
  *end(): Generator<void, Reference> {
    const objects = this.#objects;
    const root = objects.ref();
    const waiting = [this.#allot(this.root, root)];
    for (let count = 1, next = waiting.pop(); next; next = waiting.pop()) {
      this.#write(next, waiting);
      if (++count % ELEMENTS_PER_STEP === 0) yield;
    }
    const entries = this.#parents.flatMap((parents, key) => [
      key,
      parents instanceof StructureElement
        ? new Verbatim(referTo(parents))
        : addObject(objects, new Verbatim(`[${parents.map(referTo).join(' ')}]`)),
    ]);
    root.data = {
      Type: 'StructTreeRoot',
      K: new Verbatim(referTo(this.root)),
      ParentTree: addObject(objects, { Nums: entries }),
      ParentTreeNextKey: this.#parents.length,
      IDTree: this.#notes.size > 0 ? addObject(objects, nameTree(this.#notes)) : undefined,
    };
    root.end();
    return root;
  }

  #allot(element: StructureElement, parent: Reference): Waiting {
    const reference = this.#objects.ref();
    element.id = reference.id;
    return { element, reference, parent };
  }

  /** Adds its children to `waiting`, the first on top. */
  #write({ element, reference, parent }: Waiting, waiting: Waiting[]): void {
    const { role, bounds } = element;
    if (role === 'Table') completeTable(element);
    if (role === 'Note') this.#identify(element, reference);
    if (bounds) element.set('A', { O: 'Layout', BBox: toBox(bounds) });
    const { kids } = element;
    if (!isInOrder(kids)) kids.sort((a, b) => a.order - b.order);

    const children: Waiting[] = [];
    let page: Reference | undefined;
    let list = '';
    for (const kid of kids) {
      if (!(kid instanceof StructureElement)) {
        page ??= pageOf(kid);
        list += (list && ' ') + describeContent(kid, page);
      } else if (kid.isKept) {
        children.push(this.#allot(kid, reference));
        list += (list && ' ') + referTo(kid);
      }
    }
    for (let child = children.pop(); child; child = children.pop()) waiting.push(child);
    const { entries } = element;
    const content = kids.length === 1 && list ? list : `[${list}]`;
    // A long table has elements by the ten thousand, which pdfkit's general way of writing would make slow.
    const data = entries
      ? { S: role, P: parent, Pg: page, K: new Verbatim(content), ...entries }
      : new Verbatim(`<</S/${role}/P ${referTo(parent)}${page ? `/Pg ${referTo(page)}` : ''}/K ${content}>>`);
    reference.data = data as Dictionary;
    reference.end();
  }

  /** PDF/UA asks for an identifier on each note. */
  #identify(note: StructureElement, reference: Reference): void {
    const identifier = `note-${this.#notes.size + 1}`;
    note.set('ID', textString(identifier));
    this.#notes.set(identifier, reference);
  }
}
