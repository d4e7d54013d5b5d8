// https://drafts.csswg.org/css-ruby/#ruby-layout
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { Font } from '../../text/font.ts';
import { snap } from '../box/snap.ts';
import type { LayoutContext } from '../contract.ts';
import { type ContainerFragment, NO_EDGES, type Placed } from '../fragment.ts';
import type { AtomicInline } from './atomic-inline.ts';
import { layoutLine } from './layout-line.ts';
import type { Line, LineSpace } from './line-space.ts';
import type { Piece } from './pieces.ts';
import { isRubyColumn } from './ruby-columns.ts';

interface Extent {
  readonly ascent: number;
  readonly descent: number;
}

const partWidths = (column: RenderNode, context: LayoutContext): number[] =>
  column.children.map((part) => context.contentWidths(part).max);

export const rubyColumnWidth = (column: RenderNode, context: LayoutContext): number =>
  Math.max(...partWidths(column, context));

/** Annotations touch the em box of their base, which the font's typographic metrics divide at the baseline. */
export function emBox(font: Font): Extent {
  const table = font.face.file['OS/2'];
  const [ascent, descent] = table?.typoAscender
    ? [table.typoAscender, -table.typoDescender]
    : [font.ascent, font.descent];
  const above = (font.size * ascent) / (ascent + descent || 1);
  return {
    ascent: Math.min(font.ascent, Math.ceil(above)),
    descent: Math.min(font.descent, Math.ceil(font.size - above)),
  };
}

function emBoxOfLine(children: readonly Placed[], extent: Extent = { ascent: 0, descent: 0 }): Extent {
  return children.reduce((united, { fragment }) => {
    if (fragment.type !== 'text') return fragment.type === 'inline' ? emBoxOfLine(fragment.children, united) : united;
    const boxes = [united, ...fragment.shaped.fonts(fragment.start, fragment.end).map(emBox)];
    return {
      ascent: Math.max(...boxes.map((box) => box.ascent)),
      descent: Math.max(...boxes.map((box) => box.descent)),
    };
  }, extent);
}

/** The lines of a base or an annotation, one below the other. There are several only after a forced break. */
function layoutPart(part: RenderNode, width: number, outer: LineSpace): Line[] {
  const band = { left: 0, right: width, nextY: undefined };
  const space: LineSpace = {
    context: outer.context,
    width,
    height: undefined,
    band: () => band,
    floatWidth: () => 0,
    placeFloat: (float, y) => outer.placeFloat(float, y),
  };
  const lines = [layoutLine(part, undefined, 0, space)];
  for (let last = lines[0]; last.next; lines.push(last)) {
    last = layoutLine(part, last.next, last.y + last.fragment.height, space);
  }
  return lines;
}

/** `spareHeight` is the leading of the line before, which an annotation may reach into. */
export function layoutRubyColumn(column: RenderNode, space: LineSpace, spareHeight: number): AtomicInline {
  const width = rubyColumnWidth(column, space.context);
  const [base, annotation] = column.children.map((part) => layoutPart(part, width, space));
  const [baseBox, annotationBox] = [base, annotation].map(([line]) => emBoxOfLine(line.fragment.children));
  const isOver = column.style.rubyPosition === 'over';
  const shift = isOver ? -baseBox.ascent - annotationBox.descent : baseBox.descent + annotationBox.ascent;
  const last = base[base.length - 1];
  const { baseline } = base[0].fragment;
  const ascent = Math.max(baseline, annotationBox.ascent - shift - spareHeight);
  const descent = Math.max(last.y + last.fragment.height - baseline, shift + annotationBox.descent);
  const onBaseline = (lines: readonly Line[], y: number): Placed[] =>
    lines.map((line) => ({ x: line.x, y: y - lines[0].fragment.baseline + line.y, fragment: line.fragment }));
  const children = [...onBaseline(base, ascent), ...onBaseline(annotation, ascent + shift)];
  const fragment: ContainerFragment = { type: 'line', width, height: ascent + descent, baseline: ascent, children };
  return { fragment, margin: NO_EDGES, width, ascent, descent };
}

/** Lets an annotation that is wider than its base reach over the text beside it, by half a character at most. */
export function overhangAnnotations(pieces: readonly Piece[], context: LayoutContext): void {
  pieces.forEach((piece, index) => {
    const { type, node } = piece.item;
    if (type !== 'atomic' || !isRubyColumn(node) || piece.level > 0) return;
    const [baseWidth, annotationWidth] = partWidths(node, context);
    const most = Math.min(annotationWidth - baseWidth, node.children[1].style.fontSize) / 2;
    for (const step of most > 0 ? [-1, 1] : []) {
      let at = index + step;
      while (pieces[at] && pieces[at].start === pieces[at].end) at += step;
      const neighbour: Piece | undefined = pieces[at];
      if (neighbour?.item.type !== 'text' || neighbour.item.style.fontSize > node.style.fontSize) continue;
      (step < 0 ? neighbour : piece).width -= snap(Math.min(most, neighbour.width / 2));
    }
  });
}
