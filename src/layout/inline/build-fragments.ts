import { reorderRuns } from '../../text/bidi/reorder.ts';
import { marginOf, relativeOffset, styleEdges } from '../box/box-model.ts';
import { boxFragment, type Edges, type FragmentDetails, type Placed } from '../fragment.ts';
import { clonesEdges, sideOf } from './box-edges.ts';
import type { InlineBox } from './item.ts';
import { type LineFrame, placeLeaf } from './leaf-fragments.ts';
import type { BoxOffsets } from './line-space.ts';
import type { Piece } from './pieces.ts';
import type { LineMetrics } from './vertical-align.ts';

interface Sides {
  left: boolean;
  right: boolean;
}

/** An inline box on this line. Reordering may split it into several spans. */
interface BoxOnLine {
  readonly box: InlineBox;
  readonly parent: BoxOnLine | undefined;
  readonly depth: number;
  readonly baseline: number;
  readonly cuts: Sides;
  readonly isContinuation: boolean;
  /** How many of its pieces, and those of the boxes in it, are still to be placed. */
  remaining: number;
  hasSpan: boolean;
  offset: number;
}

interface Entry {
  readonly index: number;
  readonly piece: Piece;
  readonly owner: BoxOnLine | undefined;
  readonly level: number;
}

/** A fragment with its place in logical order. Its position is from the line until its parent is finished. */
type Child = Placed & { readonly index: number };

interface Span {
  readonly owner: BoxOnLine;
  readonly x: number;
  readonly hasLeftEdge: boolean;
  readonly children: Child[];
  index: number;
}

export interface LineContent {
  readonly children: readonly Placed[];
  readonly boxOffsets: BoxOffsets | undefined;
}

/** Puts the pieces of a line side by side in visual order, nested in the fragments of their inline boxes. */
export function buildFragments(
  pieces: readonly Piece[],
  metrics: LineMetrics,
  line: LineFrame,
  boxOffsets: BoxOffsets | undefined,
): LineContent {
  const entries = toEntries(pieces, metrics, line, boxOffsets);
  const isReordered = entries.some((entry) => entry.level > 0);
  const builder = new FragmentBuilder(metrics, line, isReordered);
  for (const entry of isReordered ? inVisualOrder(entries) : entries) builder.add(entry);
  return builder.finish();
}

/** The two ends of an isolate have the level of the text round it, which keeps its content apart from its neighbours. */
function inVisualOrder(entries: readonly Entry[]): Entry[] {
  const runs = entries.flatMap((entry): (Entry | { level: number })[] => {
    const { item, isCut } = entry.piece;
    if (isCut || !/isolate|plaintext/.test(item.style.unicodeBidi)) return [entry];
    const end = { level: item.level };
    return item.type === 'open' ? [end, entry] : item.type === 'close' ? [entry, end] : [entry];
  });
  return reorderRuns(runs).filter((run) => 'piece' in run);
}

/** A piece without characters goes with the content of its box, so that it never splits the box. */
function settleLevels(pieces: readonly Piece[], baseLevel: number): void {
  let next = baseLevel;
  for (let index = pieces.length - 1; index >= 0; index--) {
    const piece = pieces[index];
    if (piece.item.type === 'forced-break') piece.level = baseLevel;
    if (piece.item.type === 'open' || piece.item.type === 'close') piece.level = next;
    else next = piece.level;
  }
  pieces.forEach((piece, index) => {
    if (piece.item.type === 'close') piece.level = pieces[index - 1].level;
  });
}

function toEntries(
  pieces: readonly Piece[],
  metrics: LineMetrics,
  line: LineFrame,
  boxOffsets: BoxOffsets | undefined,
): Entry[] {
  settleLevels(pieces, line.isRightToLeft ? 1 : 0);
  let current: BoxOnLine | undefined;
  return pieces.map((piece, index) => {
    const { type, box } = piece.item;
    if (type === 'open') {
      current = {
        box,
        parent: current,
        depth: current ? current.depth + 1 : 0,
        baseline: metrics.ascent + metrics.boxes[index].baseline,
        cuts: { left: false, right: false },
        isContinuation: piece.isCut,
        remaining: -index,
        hasSpan: false,
        offset: boxOffsets?.get(box.node) ?? 0,
      };
    }
    const owner = current;
    if (owner && (type === 'open' || type === 'close'))
      owner.cuts[sideOf(box, type)] = piece.isCut && !clonesEdges(box);
    if (owner && type === 'close') {
      owner.remaining += index + 1;
      current = owner.parent;
    }
    return { index, piece, owner, level: piece.level };
  });
}

const withoutSides = (edges: Edges, cuts: Sides): Edges =>
  cuts.left || cuts.right ? { ...edges, left: cuts.left ? 0 : edges.left, right: cuts.right ? 0 : edges.right } : edges;

class FragmentBuilder {
  readonly #metrics: LineMetrics;
  readonly #line: LineFrame;
  readonly #isReordered: boolean;
  readonly #children: Child[] = [];
  readonly #spans: Span[] = [];
  #boxOffsets: Map<InlineBox['node'], number> | undefined;
  #x = 0;

  constructor(metrics: LineMetrics, line: LineFrame, isReordered: boolean) {
    this.#metrics = metrics;
    this.#line = line;
    this.#isReordered = isReordered;
  }

  add({ index, piece, owner }: Entry): void {
    this.#enter(owner, index);
    for (const span of this.#spans) {
      span.owner.remaining--;
      span.index = Math.min(span.index, index);
    }
    if (piece.item.type === 'open' || piece.item.type === 'close') return;
    const baseline = this.#metrics.ascent + (this.#metrics.boxes.at(index)?.baseline ?? 0);
    const placed = placeLeaf(piece, { index, x: this.#x, baseline }, this.#line);
    if (placed) this.#append(placed, index);
    this.#x += piece.width;
  }

  finish(): LineContent {
    this.#closeSpans(0);
    return { children: this.#inLogicalOrder(this.#children, 0, 0), boxOffsets: this.#boxOffsets };
  }

  #append({ x, y, fragment }: Placed, index: number): void {
    (this.#spans.at(-1)?.children ?? this.#children).push({ x, y, fragment, index });
  }

  #inLogicalOrder(children: Child[], left: number, top: number): Placed[] {
    if (this.#isReordered) children.sort((first, second) => first.index - second.index);
    return children.map(({ x, y, fragment }) => ({ x: x - left, y: y - top, fragment }));
  }

  /** Leaves exactly this box and its ancestors open. */
  #enter(owner: BoxOnLine | undefined, index: number): void {
    if (!owner || this.#spans.at(owner.depth)?.owner === owner) {
      this.#closeSpans(owner ? owner.depth + 1 : 0);
      return;
    }
    this.#enter(owner.parent, index);
    const { style } = owner.box;
    const { basis } = this.#line.room;
    const hasLeftEdge = !owner.hasSpan && !owner.cuts.left;
    const { border, padding } = styleEdges(style, basis);
    if (hasLeftEdge) this.#x += marginOf(style, basis).left;
    this.#spans.push({ owner, x: this.#x, hasLeftEdge, children: [], index });
    if (hasLeftEdge) this.#x += border.left + padding.left;
  }

  #closeSpans(depth: number): void {
    while (this.#spans.length > depth) {
      const span = this.#spans.pop();
      if (span) this.#closeSpan(span);
    }
  }

  #closeSpan({ owner, x, hasLeftEdge, children, index }: Span): void {
    const { node, style } = owner.box;
    const { room, containingBlock } = this.#line;
    const cuts = { left: !hasLeftEdge, right: owner.remaining > 0 || owner.cuts.right };
    const edges = styleEdges(style, room.basis);
    const border = withoutSides(edges.border, cuts);
    const padding = withoutSides(edges.padding, cuts);
    const font = room.context.fonts.primaryFont(style);
    const baseline = border.top + padding.top + font.ascent;
    const y = owner.baseline - baseline;
    this.#x += padding.right + border.right;
    const width = Math.max(0, this.#x - x);
    if (!cuts.right) this.#x += marginOf(style, room.basis).right;
    const parts = {
      width,
      height: font.ascent + font.descent + edges.vertical,
      border,
      padding,
      children: this.#inLogicalOrder(children, x, y),
      firstBaseline: baseline,
      lastBaseline: baseline,
      details: this.#noteSlice(owner, cuts, width),
    };
    const offset = relativeOffset(style, containingBlock);
    this.#append({ x: x + offset.x, y: y + offset.y, fragment: boxFragment(node, parts, 'inline', style) }, index);
  }

  #noteSlice(owner: BoxOnLine, cuts: Sides, width: number): FragmentDetails | undefined {
    const { offset } = owner;
    const isContinuation = owner.isContinuation || owner.hasSpan;
    owner.hasSpan = true;
    if (!cuts.left && !cuts.right) return isContinuation ? { isContinuation } : undefined;
    owner.offset += width;
    this.#boxOffsets ??= new Map();
    this.#boxOffsets.set(owner.box.node, owner.offset);
    return { slice: { offset, cuts: { top: false, bottom: false, ...cuts } }, isContinuation };
  }
}
