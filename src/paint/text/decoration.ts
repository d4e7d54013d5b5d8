// https://drafts.csswg.org/css-text-decor-4/#line-decoration, at the places where Chromium draws the lines.
import type { ComputedStyle } from '../../css/computed-style.ts';
import { type Color, resolveLength, usedColor } from '../../css/values/computed.ts';
import { CURVE, type DrawCommand, MOVE } from '../../graphics/display-list.ts';
import type { Rectangle } from '../../graphics/geometry.ts';
import { rectanglePath } from '../../graphics/path.ts';
import type { TextFragment } from '../../layout/fragment.ts';
import type { Font, GlyphRun } from '../../text/font.ts';
import { brokenLine } from '../borders/dashes.ts';
import { stretchesBetweenInk } from './skip-ink.ts';
import type { PlacedText } from './text.ts';

/** The lines that a box asks for, and the font and baseline that it has on the current line. */
export interface Decoration {
  readonly style: ComputedStyle;
  readonly font: Font;
  readonly baseline: number;
}

type LineKind = ComputedStyle['textDecorationLine'][number];

/** More than fit across any sheet. */
const MOST_WAVES = 5000;
const NO_MARKS: readonly DrawCommand[] = [];

/** Layout sets a tab as one stretched space. Chromium draws no line there. */
function isTab({ node, style, shaped, expansion }: TextFragment): boolean {
  return (
    expansion !== undefined &&
    shaped.text === ' ' &&
    style.whiteSpaceCollapse !== 'collapse' &&
    node.text.includes('\t')
  );
}

function thicknessOf({ style, font }: Decoration): number {
  const thickness = style.textDecorationThickness;
  if (thickness === 'auto') return Math.max(1, font.size / 10);
  return Math.max(
    1,
    thickness === 'from-font' ? font.underlineThickness : Math.round(resolveLength(thickness, font.size)),
  );
}

/** How much of the em lies below the baseline. */
function emDescent({ face, size, ascent, descent }: Font): number {
  const { typoAscender = ascent, typoDescender = -descent } = face.file['OS/2'] ?? {};
  return (size * -typoDescender) / (typoAscender - typoDescender) || 0;
}

function underlineTop({ style, font, baseline }: Decoration, thickness: number): number {
  const { textUnderlineOffset, textUnderlinePosition } = style;
  const offset = textUnderlineOffset === 'auto' ? 0 : resolveLength(textUnderlineOffset, font.size);
  if (textUnderlinePosition === 'from-font') return baseline + Math.round(font.underlinePosition + offset);
  if (textUnderlinePosition === 'under') {
    return baseline + Math.floor(emDescent(font) + offset) + 1;
  }
  return baseline + (textUnderlineOffset === 'auto' ? Math.ceil(thickness / 2) : Math.round(offset));
}

function lineTop(kind: LineKind, decoration: Decoration, { y, fragment }: PlacedText, thickness: number): number {
  if (kind === 'underline') return underlineTop(decoration, thickness);
  return kind === 'overline'
    ? y - fragment.baseline - Math.floor(thickness)
    : y - fragment.baseline / 3 - thickness / 2;
}

/** The lines that are painted below the glyphs, or the one that is painted above them. */
export function decorationMarks(
  text: PlacedText,
  runs: readonly GlyphRun[],
  decorations: readonly Decoration[],
  level: 'below' | 'above',
): readonly DrawCommand[] {
  if (decorations.length === 0 || isTab(text.fragment)) return NO_MARKS;
  const marks: DrawCommand[] = [];
  for (const decoration of decorations) {
    for (const kind of decoration.style.textDecorationLine) {
      if ((kind === 'line-through') === (level === 'above')) paintLine(marks, kind, decoration, text, runs);
    }
  }
  return marks;
}

function paintLine(
  marks: DrawCommand[],
  kind: LineKind,
  decoration: Decoration,
  text: PlacedText,
  runs: readonly GlyphRun[],
): void {
  const { style } = decoration;
  const color = usedColor(style.textDecorationColor, style);
  if (color.alpha === 0 || text.fragment.width <= 0) return;
  const thickness = thicknessOf(decoration);
  const top = lineTop(kind, decoration, text, thickness);
  const strip = { x: text.x, y: Math.round(top), width: text.fragment.width, height: Math.floor(thickness) };
  const skipsInk = kind !== 'line-through' && text.fragment.style.textDecorationSkipInk === 'auto';
  const stretches = (band: Rectangle): Rectangle[] =>
    skipsInk ? stretchesBetweenInk(band, runs, text.y, thickness) : [band];
  const away = kind === 'overline' ? -thickness - 1 : thickness + 1;
  const lineStyle = style.textDecorationStyle;
  if (lineStyle === 'solid' || lineStyle === 'double') {
    const second = { ...strip, y: Math.round(top + (kind === 'line-through' ? Math.floor(away) : away)) };
    for (const band of lineStyle === 'solid' ? [strip] : [strip, second]) {
      for (const shape of stretches(band)) marks.push({ type: 'fill', shape, paint: color });
    }
    return;
  }
  const middle = top + thickness / 2 + (kind === 'line-through' ? 0 : away);
  const reach = 1.5 * thickness + 0.5;
  const band =
    lineStyle === 'wavy'
      ? { ...strip, y: middle - reach, height: 2 * reach }
      : { ...strip, height: Math.round(thickness) };
  const mark = lineStyle === 'wavy' ? wave(band, thickness, color) : brokenLine(band, true, lineStyle, color);
  marks.push({ type: 'group', clip: { shape: stretches(band).flatMap(rectanglePath) }, children: [mark] });
}

function wave({ x: left, y: top, width, height }: Rectangle, thickness: number, paint: Color): DrawCommand {
  const wavelength = 1 + 2 * Math.round(2 * thickness + 0.5);
  const swing = 0.5 + Math.round(3 * thickness + 0.5);
  const y = top + height / 2;
  const end = left + Math.min(width, MOST_WAVES * wavelength) + thickness;
  const shape = [MOVE, left - wavelength, y];
  for (let x = left - wavelength; x < end; x += wavelength) {
    shape.push(CURVE, x + wavelength / 2, y + swing, x + wavelength / 2, y - swing, x + wavelength, y);
  }
  return { type: 'stroke', shape, stroke: { paint, width: thickness } };
}
