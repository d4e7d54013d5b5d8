import type { Font, GlyphRun } from '../text/font.ts';
import type { Path } from './display-list.ts';
import type { Matrix, Point } from './geometry.ts';
import { transformPath } from './path.ts';

/** The slant that Skia gives a synthetic italic. */
export const SYNTHETIC_SLANT = 0.25;

/** Visits each glyph of a run with its own origin. */
export function forEachGlyph(
  run: GlyphRun,
  start: Point,
  visit: (glyph: number, origin: Point, index: number) => void,
): void {
  let x = start.x;
  run.glyphs.forEach((glyph, index) => {
    visit(glyph, { x: x + (run.offsets?.[2 * index] ?? 0), y: start.y + (run.offsets?.[2 * index + 1] ?? 0) }, index);
    x += run.advances[index];
  });
}

/** Appends to `result`, where one is given. */
export function glyphOutline(font: Font, glyph: number, origin: Point, result?: number[]): Path {
  const scale = font.size / font.face.unitsPerEm;
  const matrix: Matrix = [scale, 0, font.syntheticItalic ? scale * SYNTHETIC_SLANT : 0, -scale, origin.x, origin.y];
  return transformPath(font.face.outlineOf(glyph), matrix, result);
}

/** The shape of a run whose baseline starts at `start`. Appends to `result`, where one is given. */
export function runOutline(run: GlyphRun, start: Point, result: number[] = []): Path {
  forEachGlyph(run, start, (glyph, origin) => glyphOutline(run.font, glyph, origin, result));
  return result;
}
