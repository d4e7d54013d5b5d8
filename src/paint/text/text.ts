import type { ComputedStyle } from '../../css/computed-style.ts';
import { type Color, type Shadow, usedColor } from '../../css/values/computed.ts';
import { blurredPath } from '../../graphics/blur.ts';
import type { DrawCommand, Stroke } from '../../graphics/display-list.ts';
import type { Point } from '../../graphics/geometry.ts';
import { toPath } from '../../graphics/path.ts';
import type { TextFragment } from '../../layout/fragment.ts';
import { append } from '../commands.ts';
import { type Decoration, decorationMarks } from './decoration.ts';
import { fragmentOutline } from './text-outline.ts';

/** A text fragment, at the left end of its baseline. */
export interface PlacedText extends Point {
  readonly fragment: TextFragment;
}

interface TextPaint {
  readonly fill: Color | undefined;
  readonly stroke: Stroke | undefined;
  readonly shadows: readonly Shadow[];
}

const paints = new WeakMap<ComputedStyle, TextPaint>();

function textPaintOf(style: ComputedStyle): TextPaint {
  const known = paints.get(style);
  if (known) return known;
  const fill = usedColor(style.webkitTextFillColor, style);
  const width = style.webkitTextStrokeWidth;
  const paint = {
    fill: fill.alpha > 0 ? fill : undefined,
    stroke: width > 0 ? { paint: usedColor(style.webkitTextStrokeColor, style), width } : undefined,
    shadows: style.textShadow.toReversed(),
  };
  paints.set(style, paint);
  return paint;
}

/** https://drafts.csswg.org/css-text-decor/#painting-order */
export function paintText(
  commands: DrawCommand[],
  text: PlacedText,
  decorations: readonly Decoration[],
  owner: number | undefined,
): void {
  const { style, shaped, start, end, expansion } = text.fragment;
  const { fill, stroke, shadows } = textPaintOf(style);
  const runs = shaped.glyphRuns(start, end, expansion);
  for (const shadow of shadows) {
    const shifted = { x: text.x + shadow.x, y: text.y + shadow.y, fragment: text.fragment };
    const moved = decorations.map((decoration) => ({ ...decoration, baseline: decoration.baseline + shadow.y }));
    const lines = [
      ...decorationMarks(shifted, runs, moved, 'below'),
      ...decorationMarks(shifted, runs, moved, 'above'),
    ];
    paintShadow(commands, shifted, lines, shadow);
  }
  if (decorations.length > 0) append(commands, decorationMarks(text, runs, decorations, 'below'));
  let { x } = text;
  for (const run of runs) {
    commands.push({ type: 'text', x, y: text.y, run, fill, stroke, owner });
    x += run.width;
  }
  if (decorations.length > 0) append(commands, decorationMarks(text, runs, decorations, 'above'));
}

/** A shadow is a shape and not text, so that the words are found and copied only once. */
function paintShadow(commands: DrawCommand[], text: PlacedText, lines: readonly DrawCommand[], shadow: Shadow): void {
  const paint = usedColor(shadow.color, text.fragment.style);
  if (paint.alpha === 0) return;
  const glyphs = fragmentOutline(text.fragment, text);
  const shapes = [glyphs, lines.flatMap((line) => (line.type === 'fill' ? toPath(line.shape) : []))];
  for (const shape of shapes) {
    if (shape.length === 0) continue;
    commands.push(shadow.blur > 0 ? blurredPath(shape, shadow.blur / 2, paint) : { type: 'fill', shape, paint });
  }
}
