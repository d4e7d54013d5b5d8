// Derives the structure tree from the render tree, whose order is that of the source.
import { type Element, getAttribute } from '../../html/dom.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { cleanLanguage, cleanText } from '../document/metadata.ts';
import { textString } from '../objects.ts';
import { type Role, type Slot, StructureElement } from './element.ts';
import type { AccessibleNames } from './names.ts';
import { fitsIn, isPresentational, needsParagraph, roleOf, wrapperBetween } from './roles.ts';

export interface StructureTree {
  readonly root: StructureElement;
  /** By the id of the render node. The content of a node that has none is decoration. */
  readonly slots: ReadonlyMap<number, Slot>;
}

const LIST_NUMBERING = new Map<unknown, string>([
  ['none', 'None'],
  ['disc', 'Disc'],
  ['circle', 'Circle'],
  ['square', 'Square'],
  ['lower-roman', 'LowerRoman'],
  ['upper-roman', 'UpperRoman'],
  ['lower-alpha', 'LowerAlpha'],
  ['lower-latin', 'LowerAlpha'],
  ['upper-alpha', 'UpperAlpha'],
  ['upper-latin', 'UpperAlpha'],
]);
const BLANK = /^[ \t\n\r]*$/;

function isDecoration({ details }: RenderNode, element: Element): boolean {
  if (getAttribute(element, 'aria-hidden') === 'true') return true;
  return details?.image !== undefined && (details.alternativeText === '' || isPresentational(element));
}

class TreeBuilder {
  readonly slots = new Map<number, Slot>();
  readonly #names: AccessibleNames;
  /** The pieces of an inline box that blocks split all go into one element. */
  readonly #splitInlines = new Map<Element, StructureElement>();
  #order = 0;

  constructor(names: AccessibleNames) {
    this.#names = names;
  }

  visit(node: RenderNode, outer: StructureElement): void {
    if (node.kind === 'text') {
      if (!wrapperBetween(outer.role, undefined) || !BLANK.test(node.text)) this.#addSlot(node, outer);
      return;
    }
    if (node.kind === 'leader' || node.kind === 'table-column-group') return;
    const { details } = node;
    let parent: StructureElement | undefined = outer;
    if (details?.splitInlines) for (const inline of details.splitInlines) parent &&= this.#enter(inline, parent);
    parent &&= this.#enter(node, parent);
    if (!parent) return;
    if (parent.node === node && (parent.role === 'Figure' || parent.role === 'Formula')) this.#absorb(node, parent);
    else this.visitContent(node, parent, parent.node === node);
  }

  visitContent(node: RenderNode, element: StructureElement, isOwn: boolean): void {
    const { details } = node;
    if (details?.marker) this.visit(details.marker, element);
    if (details?.legend) this.visit(details.legend, element);
    const isParagraph = node.hasInlineContent && node.placement !== 'inline' && needsParagraph(element.role, isOwn);
    const parent = isParagraph && node.pseudo !== 'marker' ? this.#add('P', element) : element;
    if (node.kind === 'replaced' || details?.control) this.#addSlot(node, parent);
    for (const child of node.children) this.visit(child, parent);
  }

  /** A picture is read as its description, whatever it is made of. */
  #absorb(node: RenderNode, picture: StructureElement): void {
    if (!this.slots.has(node.id)) this.#addSlot(node, picture);
    for (const child of node.children) this.#absorb(child, picture);
  }

  #addSlot(node: RenderNode, parent: StructureElement): void {
    this.slots.set(node.id, { element: this.#holderFor(undefined, parent), order: this.#order++ });
  }

  /** The parent itself, or the wrappers inside it that PDF asks for. Neighbours share a wrapper. */
  #holderFor(role: Role | undefined, parent: StructureElement): StructureElement {
    const wrapper = wrapperBetween(parent.role, role);
    if (!wrapper) return parent;
    const last = parent.kids.at(-1);
    const isShared = last instanceof StructureElement && last.role === wrapper && !last.node && role !== 'Lbl';
    return this.#holderFor(role, isShared ? last : new StructureElement(wrapper, parent, this.#order++));
  }

  #add(role: Role, parent: StructureElement, node?: RenderNode): StructureElement {
    return new StructureElement(role, this.#holderFor(role, parent), this.#order++, node);
  }

  /** Gives the element that takes the content of a box, or `undefined` if that is decoration. */
  #enter(node: RenderNode, parent: StructureElement): StructureElement | undefined {
    const { element, pseudo, details } = node;
    if (pseudo) return this.#enterPseudo(node, parent);
    if (!element) return parent;
    if (isDecoration(node, element)) return undefined;
    const isSplit = details?.lacksStart || details?.lacksEnd;
    const inner = (isSplit && this.#splitInlines.get(element)) || this.#enterElement(node, element, parent);
    if (isSplit && inner !== parent) this.#splitInlines.set(element, inner);
    if (details?.link !== undefined && inner.role === 'Link')
      this.slots.set(node.id, { element: inner, order: this.#order });
    return inner;
  }

  #enterPseudo(node: RenderNode, parent: StructureElement): StructureElement | undefined {
    // Pictures from stylesheets have no description, and are there for their looks.
    if (node.kind === 'replaced') return undefined;
    if (parent.node?.pseudo === node.pseudo) return parent;
    if (node.pseudo === 'footnote-call') return this.#add('Reference', parent, node);
    if (node.pseudo === 'footnote-marker') return this.#add('Lbl', parent, node);
    if (node.pseudo !== 'marker') return parent;
    const item = parent.role === 'LI' ? parent : parent.parent;
    return item?.role === 'LI' ? new StructureElement('Lbl', item, item.order, node) : parent;
  }

  #enterElement(node: RenderNode, element: Element, outer: StructureElement): StructureElement {
    const role = roleOf(node, element);
    const isLink = node.details?.link !== undefined;
    const isPicture = role === 'Figure' || role === 'Formula';
    const parent = isLink && isPicture ? this.#add('Link', outer, node) : outer;
    const language = cleanLanguage(getAttribute(element, 'lang'));
    const expansion = element.tagName === 'abbr' ? cleanText(getAttribute(element, 'title')) : undefined;
    const label = isPicture ? this.#names.ofPicture(element) : this.#names.label(element);
    const plain = node.placement === 'inline' ? 'Span' : 'Div';
    const fitting = isLink && !isPicture ? 'Link' : role && fitsIn(role, parent.role) ? role : undefined;
    // A plain element must not come between a table or a list and its parts.
    const isDescribed = (language ?? expansion ?? label) && !wrapperBetween(parent.role, undefined);
    const chosen = fitting ?? (isDescribed || (language && parent.role === 'LI') ? plain : undefined);
    if (!chosen) return parent;
    const added = this.#add(chosen, parent, node);
    added.set('Lang', textString(language));
    added.set('E', textString(expansion));
    // `Alt` is read instead of the content, and `T` beside it.
    added.set(isPicture || chosen === 'Link' || chosen === 'Span' ? 'Alt' : 'T', textString(label));
    if (chosen === 'L' && element.tagName !== 'dl')
      added.set('A', { O: 'List', ListNumbering: LIST_NUMBERING.get(node.style.listStyleType) ?? 'Decimal' });
    return added;
  }
}

export function buildStructureTree(node: RenderNode, names: AccessibleNames): StructureTree {
  const root = new StructureElement('Document', undefined, 0);
  const builder = new TreeBuilder(names);
  builder.visitContent(node, root, true);
  root.keep();
  return { root, slots: builder.slots };
}
