// https://www.w3.org/TR/SVG2/text.html#TextLayoutAlgorithm
import {
  compose,
  type Dimensions,
  type Matrix,
  type Rectangle,
  rotation,
  scaling,
  toRadians,
  transformBounds,
  translation,
  union,
} from '../../../graphics/geometry.ts';
import { getAttribute } from '../../../html/dom.ts';
import { lengthAttribute } from '../scene/lengths.ts';
import type { SvgNode } from '../scene/node.ts';
import { baselineOffset, type Character, collectCharacters } from './characters.ts';
import { type Piece, piecesOf, splitBefore } from './pieces.ts';
import { type Track, trackOf } from './text-path.ts';

export interface PlacedPiece {
  readonly piece: Piece;
  /** From the piece's own space, in which its baseline starts at the origin. */
  readonly matrix: Matrix;
  readonly bounds: Rectangle;
}

interface TextLayout {
  readonly pieces: readonly PlacedPiece[];
  readonly bounds: Rectangle | undefined;
}

/** What `textLength` does to a piece. */
interface Fit {
  readonly scale: number;
  readonly gap: number;
}

const NATURAL: Fit = { scale: 1, gap: 0 };

const startsChunk = ({ x, y, span }: Character, previous: Character): boolean =>
  x !== undefined || y !== undefined || span.textPath !== previous.span.textPath;

function fitToLengths(pieces: readonly Piece[], viewport: Dimensions): Map<Piece, Fit> {
  const fits = new Map<Piece, Fit>();
  for (const part of splitBefore(pieces, (next, previous) => next.first.span.fitted !== previous.first.span.fitted)) {
    const node = part[0].first.span.fitted;
    if (!node) continue;
    const wanted = lengthAttribute(node, 'textLength', viewport) ?? 0;
    const natural = part.reduce((sum, { width }) => sum + width, 0);
    const scales = getAttribute(node.element, 'lengthAdjust') === 'spacingAndGlyphs';
    part.forEach((piece, index) => {
      const gap = scales || index === 0 ? 0 : (wanted - natural) / (part.length - 1);
      fits.set(piece, { scale: scales && natural > 0 ? wanted / natural : 1, gap });
    });
  }
  return fits;
}

/** The share of a chunk that lies to the left of its position. */
function anchorShare({ span }: Character): number {
  const { textAnchor, direction } = span.node.style;
  return textAnchor === 'middle' ? 0.5 : Number((textAnchor === 'end') === (direction === 'ltr'));
}

function place(piece: Piece, x: number, y: number, scale: number, track: Track | undefined): PlacedPiece[] {
  const { span, rotate = 0 } = piece.first;
  const half = (piece.width * scale) / 2;
  const origin = track ? track.spaceAt(x + half) : translation(x + half, 0);
  if (!origin) return [];
  const own = [rotation(toRadians(rotate)), scaling(scale, 1), translation(0, baselineOffset(span))];
  const matrix = compose(origin, translation(-half, y), ...own);
  const { ascent, descent } = span.font;
  const bounds = transformBounds(matrix, { x: 0, y: -ascent, width: piece.width, height: ascent + descent });
  return [{ piece, matrix, bounds }];
}

export function layOutText(text: SvgNode, viewport: Dimensions): TextLayout {
  const chunks = splitBefore(collectCharacters(text, viewport), startsChunk);
  const piecesOfChunks = chunks.map(piecesOf);
  const fits = fitToLengths(piecesOfChunks.flat(), viewport);
  let [x, y] = [0, 0];
  let [textPath, track]: [SvgNode?, Track?] = [];
  const pieces = chunks.flatMap(([first], index) => {
    if (first.span.textPath !== textPath) {
      textPath = first.span.textPath;
      track = textPath && trackOf(textPath, viewport);
      if (track) [x, y] = [0, 0];
    }
    x = first.x ?? x;
    y = track ? y : (first.y ?? y);
    const positions = piecesOfChunks[index].map((piece) => {
      const { scale, gap } = fits.get(piece) ?? NATURAL;
      const left = x + gap + (piece.first.dx ?? 0);
      x = left + piece.width * scale;
      y += piece.first.dy ?? 0;
      return { piece, left, y, scale };
    });
    const shift = (track?.startOffset ?? 0) - anchorShare(first) * (x - positions[0].left);
    return positions.flatMap(({ piece, left, y, scale }) => place(piece, left + shift, y, scale, track));
  });
  return { pieces, bounds: pieces.length > 0 ? pieces.map(({ bounds }) => bounds).reduce(union) : undefined };
}
