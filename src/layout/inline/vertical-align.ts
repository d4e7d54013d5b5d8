// https://drafts.csswg.org/css2/#line-height
import type { ComputedStyle } from '../../css/computed-style.ts';
import { resolveLength } from '../../css/values/computed.ts';
import type { Font, FontSet } from '../../text/font.ts';
import { snap } from '../box/snap.ts';
import { hasBorderOrPadding, hasEdge } from './box-edges.ts';
import type { InlineBox } from './item.ts';
import type { LineRoom } from './line-room.ts';
import type { Piece } from './pieces.ts';
import { ascentWithLeading, roundToUnit, usedLineHeight } from './strut.ts';

/** An inline box or an atomic inline on one line, with all that is aligned inside it. */
class AlignedBox {
  readonly style: ComputedStyle;
  /** The box from whose baseline `shift` is measured. */
  reference: AlignedBox | undefined;
  shift = 0;
  ascent = -Infinity;
  descent = -Infinity;
  /** Descendants aligned to `top` or `bottom`, which wait until the rest has its height. */
  pending: AlignedBox[] | undefined;

  constructor(style: ComputedStyle, parent: AlignedBox | undefined) {
    this.style = style;
    this.reference = parent;
  }

  get isEmpty(): boolean {
    return this.ascent === -Infinity;
  }

  /** Down from the baseline of the line. */
  get baseline(): number {
    return this.reference ? this.reference.baseline + this.shift : 0;
  }

  include(ascent: number, descent: number): void {
    if (ascent > this.ascent) this.ascent = ascent;
    if (descent > this.descent) this.descent = descent;
  }

  includeFont(font: Font, lineHeight: number): void {
    const ascent = ascentWithLeading(font, lineHeight);
    this.include(ascent, lineHeight - ascent);
  }

  includeStrut(style: ComputedStyle, fonts: FontSet): void {
    const font = fonts.primaryFont(style);
    this.includeFont(font, usedLineHeight(style, font));
  }
}

export interface LineMetrics {
  readonly ascent: number;
  readonly height: number;
  readonly isEmpty: boolean;
  /** For each piece, the box on whose baseline it stands. */
  readonly boxes: readonly { readonly baseline: number }[];
}

const isLineRelative = ({ style }: AlignedBox): boolean =>
  style.verticalAlign === 'top' || style.verticalAlign === 'bottom';

export function alignVertically(pieces: readonly Piece[], root: InlineBox, room: LineRoom): LineMetrics {
  const { fonts, tree } = room.context;
  // https://quirks.spec.whatwg.org/#the-line-height-calculation-quirk: only a box with text or an edge has a strut.
  const isQuirky = tree.document.mode !== 'no-quirks';
  const line = new AlignedBox(root.style, undefined);
  if (!isQuirky || root.style.display === 'list-item') line.includeStrut(root.style, fonts);
  const boxes: AlignedBox[] = [];
  let box = line;
  let isEmpty = true;
  for (const piece of pieces) {
    const { type, style, node } = piece.item;
    if (type === 'open' || type === 'atomic') box = new AlignedBox(style, box);
    boxes.push(box);
    if (type === 'open' || type === 'close') {
      const takesRoom = (isQuirky ? hasBorderOrPadding : hasEdge)(piece.item.box, type);
      if (isQuirky ? takesRoom && !piece.isCut : type === 'open') box.includeStrut(style, fonts);
      if (takesRoom && !piece.isCut) isEmpty = false;
    } else if (type === 'atomic') {
      const { ascent, descent } = room.atomic(node);
      box.include(ascent, descent);
    } else if (type === 'forced-break') {
      if (box.isEmpty && !box.pending) box.includeStrut(box.style, fonts);
    } else if (piece.end > piece.start) {
      includeText(box, piece, fonts);
    }
    if (piece.end > piece.start) isEmpty = false;
    if (type === 'close' || type === 'atomic') box = alignInParent(box, fonts);
  }
  alignPending(line);
  if (isEmpty || line.isEmpty) return { ascent: 0, height: 0, isEmpty, boxes };
  return { ascent: line.ascent, height: Math.max(0, line.ascent + line.descent), isEmpty, boxes };
}

function includeText(box: AlignedBox, { item, start, end }: Piece, fonts: FontSet): void {
  const { style, shaped, shapedStart } = item;
  box.includeStrut(style, fonts);
  if (style.lineHeight !== 'normal' || !shaped) return;
  for (const font of shaped.fonts(start - shapedStart, end - shapedStart)) {
    box.includeFont(font, usedLineHeight(style, font));
  }
}

/** Finishes a box, and returns its parent. */
function alignInParent(box: AlignedBox, fonts: FontSet): AlignedBox {
  const parent = box.reference ?? box;
  alignPending(box);
  if (isLineRelative(box)) {
    let ancestor = parent;
    while (ancestor.reference && !isLineRelative(ancestor)) ancestor = ancestor.reference;
    box.reference = ancestor;
    ancestor.pending ??= [];
    ancestor.pending.push(box);
  } else {
    box.shift = baselineShift(box, parent.style, fonts);
    parent.include(box.ascent - box.shift, box.descent + box.shift);
  }
  return parent;
}

function baselineShift(box: AlignedBox, parent: ComputedStyle, fonts: FontSet): number {
  const { verticalAlign } = box.style;
  if (verticalAlign === 'baseline') return 0;
  if (typeof verticalAlign !== 'string') {
    return -snap(resolveLength(verticalAlign, usedLineHeight(box.style, fonts.primaryFont(box.style))));
  }
  if (verticalAlign === 'sub') return snap(roundToUnit(parent.fontSize) / 5) + 1;
  if (verticalAlign === 'super') return -snap(roundToUnit(parent.fontSize) / 3) - 1;
  const font = fonts.primaryFont(parent);
  const [ascent, descent] = box.isEmpty ? [0, 0] : [box.ascent, box.descent];
  if (verticalAlign === 'text-top') return ascent - font.ascent;
  if (verticalAlign === 'text-bottom') return font.descent - descent;
  const middle = snap((ascent - descent) / 2);
  return verticalAlign === '-webkit-baseline-middle' ? middle : middle - roundToUnit(font.xHeight / 2);
}

function alignPending(box: AlignedBox): void {
  if (!box.pending) return;
  if (box.isEmpty) box.include(0, 0);
  const { ascent, descent } = box;
  for (const child of box.pending) {
    if (child.isEmpty) child.include(0, 0);
    const height = child.ascent + child.descent;
    if (height <= box.ascent + box.descent) continue;
    box.ascent = child.style.verticalAlign === 'top' ? ascent : height - descent;
    box.descent = height - box.ascent;
  }
  for (const child of box.pending) {
    child.shift = child.style.verticalAlign === 'top' ? child.ascent - box.ascent : box.descent - child.descent;
  }
}
