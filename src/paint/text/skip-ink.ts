// https://drafts.csswg.org/css-text-decor-4/#text-decoration-skip-ink-property

import { BoundedCache } from '../../common/bounded-cache.ts';
import { oncePer } from '../../common/remember.ts';
import type { Rectangle } from '../../graphics/geometry.ts';
import { forEachGlyph, glyphOutline } from '../../graphics/glyph-outlines.ts';
import { forEachLine } from '../../graphics/path.ts';
import type { Font, FontFace, GlyphRun } from '../../text/font.ts';

/** Ideographs sit on the line, and would leave little of it. */
const NEVER_SKIPPED = /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}/\\_]/u;
const WIDEST_CLEARANCE = 13;
/** Ink that only grazes the line does not count. */
const GRAZE = 0.5;

/** From left to right; reversed where there is no ink. */
type Span = readonly [number, number];

const spansOf = oncePer((_face: FontFace) => new BoundedCache<string, Span>(1000));

/** Where a glyph has ink between two heights, from its origin. */
function inkSpan(font: Font, glyph: number, top: number, bottom: number): Span {
  const spans = spansOf(font.face);
  const key = `${font.size} ${font.syntheticItalic} ${glyph} ${top} ${bottom}`;
  const known = spans.get(key);
  if (known) return known;
  let [left, right] = [Infinity, -Infinity];
  forEachLine(glyphOutline(font, glyph, { x: 0, y: 0 }), (fromX, fromY, toX, toY) => {
    if (Math.max(fromY, toY) < top || Math.min(fromY, toY) > bottom) return;
    const crossing = (x: number, y: number): number =>
      y >= top && y <= bottom ? x : fromX + ((toX - fromX) * ((y < top ? top : bottom) - fromY)) / (toY - fromY);
    left = Math.min(left, crossing(fromX, fromY), crossing(toX, toY));
    right = Math.max(right, crossing(fromX, fromY), crossing(toX, toY));
  });
  spans.set(key, [left, right]);
  return [left, right];
}

/** The parts of a band that keep clear of the glyphs that cross it. The runs start at its left end. */
export function stretchesBetweenInk(
  band: Rectangle,
  runs: readonly GlyphRun[],
  baseline: number,
  thickness: number,
): Rectangle[] {
  const clearance = Math.min(thickness, WIDEST_CLEARANCE);
  const stretches: Rectangle[] = [];
  let from = band.x;
  const stopAt = (end: number): void => {
    if (end > from) stretches.push({ x: from, y: band.y, width: end - from, height: band.height });
  };
  let runStart = band.x;
  for (const run of runs) {
    forEachGlyph(run, { x: runStart, y: baseline }, (glyph, { x, y }, index) => {
      const [left, right] = inkSpan(run.font, glyph, band.y + GRAZE - y, band.y + band.height - GRAZE - y);
      if (left > right || NEVER_SKIPPED.test(run.text[run.clusters[index]])) return;
      stopAt(Math.min(x + left - clearance, band.x + band.width));
      from = Math.max(from, x + right + clearance);
    });
    runStart += run.width;
  }
  stopAt(band.x + band.width);
  return stretches;
}
