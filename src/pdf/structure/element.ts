import { grow } from '../../common/lists.ts';
import type { Rectangle } from '../../graphics/geometry.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { Dictionary, Reference } from '../objects.ts';

/** The standard structure types of ISO 32000-1, 14.8.4, that HTML has a use for. */
export type Role =
  | ('Document' | 'Art' | 'Sect' | 'Div' | 'BlockQuote' | 'Caption' | 'P' | `H${1 | 2 | 3 | 4 | 5 | 6}`)
  | ('L' | 'LI' | 'Lbl' | 'LBody')
  | ('Table' | 'THead' | 'TBody' | 'TFoot' | 'TR' | 'TH' | 'TD')
  | ('Span' | 'Quote' | 'Note' | 'Reference' | 'Code' | 'Link')
  | ('Figure' | 'Formula' | 'Form');

/** A content stream with marks in it: a page, or a form on that page. */
export interface MarkedStream {
  readonly page: Reference;
  form: Reference | undefined;
  /** By marked-content identifier. */
  readonly parents: StructureElement[];
}

/** Kids are read in rising `order`, which is that of the source, whatever the order in which they were painted. */
export interface MarkedContent {
  readonly order: number;
  readonly stream: MarkedStream;
  readonly identifier: number;
}

export interface AnnotationKid {
  readonly order: number;
  readonly page: Reference;
  readonly annotation: Reference;
}

type Kid = StructureElement | MarkedContent | AnnotationKid;

/** The `order` of what is read after its siblings. */
export const LAST = Number.MAX_SAFE_INTEGER;

export class StructureElement {
  role: Role;
  readonly parent: StructureElement | undefined;
  order: number;
  /** Missing where the element is there only because PDF asks for it. */
  readonly node: RenderNode | undefined;
  kids: Kid[] = [];
  /** Further entries of its dictionary. */
  entries: Dictionary | undefined;
  /** Where a picture stands on its page. */
  bounds: Rectangle | undefined;
  /** Whether something below it was printed. Other elements are left out of the file. */
  isKept = false;
  /** The number of its object, once it is written. */
  id = 0;

  constructor(role: Role, parent: StructureElement | undefined, order: number, node?: RenderNode) {
    this.role = role;
    this.parent = parent;
    this.order = order;
    this.node = node;
    parent?.add(this);
  }

  add(kid: Kid): void {
    this.kids = grow(this.kids, kid);
  }

  get children(): StructureElement[] {
    return this.kids.filter((kid) => kid instanceof StructureElement);
  }

  keep(): void {
    for (let at: StructureElement | undefined = this; at && !at.isKept; at = at.parent) at.isKept = true;
  }

  set(key: string, value: unknown): void {
    if (value !== undefined) this.entries = { ...this.entries, [key]: value };
  }
}

/** Where the content of a render node goes. */
export interface Slot {
  readonly element: StructureElement;
  readonly order: number;
}
