import type { DrawCommand, Paint, Stroke } from '../../../graphics/display-list.ts';
import { invert, isTranslation, type Matrix, type Point } from '../../../graphics/geometry.ts';
import { runOutline } from '../../../graphics/glyph-outlines.ts';
import { type Commands, group, type Subject, withTransform } from '../draw/context.ts';
import { drawLink } from '../draw/links.ts';
import { moveToSpace, paintOf, strokeOf } from '../draw/paint.ts';
import type { SvgNode } from '../scene/node.ts';
import type { Span } from './characters.ts';
import { layOutText, type PlacedPiece } from './layout-text.ts';
import type { Piece } from './pieces.ts';
import { primaryFontOf } from './shaping.ts';

const GLYPHS_PER_PIECE = 20;

interface Ink {
  readonly fill: Paint | undefined;
  readonly stroke: Stroke | undefined;
}

function inkOf(node: SvgNode, text: Subject, toPiece: Matrix | undefined): Ink {
  const [fill, stroke] = [paintOf('fill', { ...text, node }), strokeOf({ ...text, node })];
  return {
    fill: fill && moveToSpace(fill, toPiece),
    stroke: stroke && { ...stroke, paint: moveToSpace(stroke.paint, toPiece) },
  };
}

function drawGlyphs({ runs, first }: Piece, origin: Point, { fill, stroke }: Ink, text: Subject): DrawCommand[] {
  const { paintOrder } = first.span.node.style;
  const strokesFirst = paintOrder.indexOf('stroke') < paintOrder.indexOf('fill');
  // Text in a clip, mask or pattern is a shape, and must not be copied out with the page's text.
  const isShape = text.context.references.some(({ tag }) => tag !== 'marker');
  const [below, above]: DrawCommand[][] = [[], []];
  let { x } = origin;
  for (const run of fill || stroke ? runs : []) {
    const start = { x, y: origin.y };
    x += run.width;
    if (!isShape && !(stroke && strokesFirst)) {
      above.push({ type: 'text', ...start, run, fill, stroke });
      continue;
    }
    const shape = runOutline(run, start);
    if (fill) above.push(isShape ? { type: 'fill', shape, paint: fill } : { type: 'text', ...start, run, fill });
    if (stroke) (strokesFirst ? below : above).push({ type: 'stroke', shape, stroke });
  }
  return [...below, ...above];
}

/** A line is painted as the element that asks for it is. */
function drawDecorations(span: Span, { x, y }: Point, width: number, ink: (node: SvgNode) => Ink): DrawCommand[] {
  return Object.entries(span.decorations).flatMap(([line, node]) => {
    const { ascent, size } = primaryFontOf(node);
    const height = size / 10;
    const top = line === 'underline' ? height / 2 : line === 'overline' ? -ascent - height : -(ascent / 3 + height / 2);
    const shape = { x, y: y + top, width, height };
    const { fill, stroke } = ink(node);
    const commands: DrawCommand[] = fill ? [{ type: 'fill', shape, paint: fill }] : [];
    return stroke ? [...commands, { type: 'stroke', shape, stroke }] : commands;
  });
}

function drawPiece({ piece, matrix, bounds }: PlacedPiece, text: Subject): Commands {
  const own = piece.first.span;
  const weight = piece.runs.reduce((sum, { glyphs }) => sum + Math.ceil(glyphs.length / GLYPHS_PER_PIECE), 0);
  if (own.node.style.visibility !== 'visible') return [];
  if (!own.node.source.services.allowance.admits(weight, text.context.isCopy)) return [];
  const transform = isTranslation(matrix) ? undefined : matrix;
  const origin = transform ? { x: 0, y: 0 } : { x: matrix[4], y: matrix[5] };
  const ink = (node: SvgNode): Ink => inkOf(node, text, transform && invert(transform));
  const commands = [
    ...drawGlyphs(piece, origin, ink(own.node), text),
    ...drawDecorations(own, origin, piece.width, ink),
  ];
  const { link, opacity } = own;
  const links = link ? drawLink({ ...text, node: link, bounds: () => bounds }) : [];
  return [...withTransform(opacity < 1 ? group(commands, { opacity }) : commands, transform), ...links];
}

export function drawText(subject: Subject): Commands {
  const { pieces, bounds } = layOutText(subject.node, subject.context.viewport);
  return pieces.flatMap((piece) => drawPiece(piece, { ...subject, bounds: () => bounds }));
}
