// A font's size and metrics are rounded as in Chromium, which is too coarse for text that a `viewBox` scales afterwards.
import type { ComputedStyle } from '../../../css/computed-style.ts';
import { deriveStyle } from '../../../css/properties/compute-style.ts';
import type { Font, GlyphRun } from '../../../text/font.ts';
import type { SvgNode } from '../scene/node.ts';

/** Smaller text is shaped at this size, and then shrunk. */
const LEAST_SIZE = 8;

const shapingStyles = new WeakMap<ComputedStyle, ComputedStyle>();

const shrinkOf = ({ fontSize }: ComputedStyle): number => (fontSize > 0 ? Math.min(1, fontSize / LEAST_SIZE) : 1);

function shapingStyleOf(style: ComputedStyle): ComputedStyle {
  const known = shapingStyles.get(style);
  if (known) return known;
  const shrink = shrinkOf(style);
  const exact = deriveStyle(style, {
    fontSize: shrink < 1 ? LEAST_SIZE : style.fontSize,
    letterSpacing: style.letterSpacing / shrink,
    wordSpacing: style.wordSpacing / shrink,
  });
  shapingStyles.set(style, exact);
  return exact;
}

function withExactMetrics(font: Font, shrink: number): Font {
  const { file, unitsPerEm } = font.face;
  const size = font.size * shrink;
  const [ascent, descent] = [file.ascent, file.descent].map((units) => (Math.abs(units) * size) / unitsPerEm);
  return {
    ...font,
    size,
    ascent,
    descent,
    xHeight: file.xHeight ? (file.xHeight * size) / unitsPerEm : font.xHeight * shrink,
  };
}

function shrinkRun(run: GlyphRun, shrink: number): GlyphRun {
  if (shrink === 1) return run;
  const [advances = [], offsets] = [run.advances, run.offsets].map((lengths) =>
    lengths?.map((length) => length * shrink),
  );
  return { ...run, font: withExactMetrics(run.font, shrink), advances, offsets, width: run.width * shrink };
}

export function requestFonts({ style, source }: SvgNode, text: string): void {
  source.services.fonts.request(shapingStyleOf(style), text);
}

export const primaryFontOf = ({ style, source }: SvgNode): Font =>
  withExactMetrics(source.services.fonts.primaryFont(shapingStyleOf(style)), shrinkOf(style));

/** Gives a function that cuts out the glyphs of a part. */
export function shapeText(
  node: SvgNode,
  text: string,
  isRightToLeft: boolean,
): (start: number, end: number) => GlyphRun[] {
  const { style, source, element } = node;
  const line = (): number | undefined => source.document.lineOf(element);
  const shaped = source.services.fonts.shape(text, shapingStyleOf(style), isRightToLeft, line);
  return (start, end) => shaped.glyphRuns(start, end).map((run) => shrinkRun(run, shrinkOf(style)));
}
