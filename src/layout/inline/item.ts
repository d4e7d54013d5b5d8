import type { ComputedStyle } from '../../css/computed-style.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { ShapedText } from '../../text/font.ts';
import type { BreakOpportunities } from '../../text/line-breaking/break-opportunities.ts';

/** An inline box, or the root inline box of a block container. */
export interface InlineBox {
  readonly node: RenderNode;
  readonly style: ComputedStyle;
  readonly parent: InlineBox | undefined;
}

export type ItemType =
  | 'text'
  | 'tab'
  | 'forced-break'
  | 'atomic'
  /** A list marker that is drawn as a shape. */
  | 'symbol'
  | 'leader'
  // The rest stand for no character.
  | 'open'
  | 'close'
  | 'float'
  | 'placeholder';

/** One step of the flattened content of a paragraph. It is changed only while the paragraph is prepared. */
export interface Item {
  readonly type: ItemType;
  readonly node: RenderNode;
  readonly style: ComputedStyle;
  /** The box that it stands in, or that it opens or closes. */
  readonly box: InlineBox;
  /** Its range in the text of the paragraph. */
  start: number;
  end: number;
  /** Whether a line may wrap at its end, which the boxes round it have a say in. */
  wrapsAtEnd: boolean;
  /** A line may wrap at its end whatever the characters there are. */
  endsInOpportunity: boolean;
  /** The bidi embedding level. */
  level: number;
  /** The glyphs of a text. Neighbours may share them. */
  shaped: ShapedText | undefined;
  /** Where `shaped` starts in the text of the paragraph. */
  shapedStart: number;
}

/** The inline content of a block container, ready to be broken into lines of any width. */
export interface Paragraph {
  readonly root: InlineBox;
  /** With white space collapsed. */
  readonly text: string;
  readonly items: readonly Item[];
  readonly opportunities: BreakOpportunities;
  /** The base level at each offset. Missing where everything runs from left to right. */
  readonly baseLevels: Uint8Array | undefined;
  readonly hasRuby: boolean;
}

/** A place between two characters or items. */
export interface Position {
  /** The index of the item that comes next, or goes on. */
  readonly item: number;
  readonly offset: number;
}

export interface LineEnd extends Position {
  readonly cause: 'wrap' | 'hyphen' | 'forced-break' | 'paragraph-end';
}

export function createItem(type: ItemType, node: RenderNode, style: ComputedStyle, box: InlineBox): Item {
  const wrapsAtEnd = style.textWrapMode === 'wrap';
  return {
    type,
    node,
    style,
    box,
    start: 0,
    end: 0,
    wrapsAtEnd,
    endsInOpportunity: false,
    level: 0,
    shaped: undefined,
    shapedStart: 0,
  };
}

export const isContent = (item: Item): boolean => item.end > item.start;

/** The unrounded width of a part of a text item. */
export const textWidth = ({ shaped, shapedStart }: Item, start: number, end: number): number =>
  shaped ? shaped.width(start - shapedStart, end - shapedStart) : 0;

/** The innermost box that is open at a position. */
export function boxAt({ items, root }: Paragraph, position: Position): InlineBox {
  if (position.item >= items.length) return root;
  const { type, box } = items[position.item];
  return type === 'open' ? (box.parent ?? root) : box;
}
