import { oncePer } from '../../common/remember.ts';
import type { ComputedStyle } from '../../css/computed-style.ts';
import { type Color, type Shadow, usedColor } from '../../css/values/computed.ts';
import { blurredPath } from '../../graphics/blur.ts';
import type { DrawCommand, Stroke } from '../../graphics/display-list.ts';
import { recolor } from '../../graphics/filters/recolor.ts';
import type { Point } from '../../graphics/geometry.ts';
import { runOutline } from '../../graphics/glyph-outlines.ts';
import { toPath } from '../../graphics/path.ts';
import type { TextFragment } from '../../layout/fragment.ts';
import type { GlyphRun } from '../../text/font.ts';
import { append, moved } from '../commands.ts';
import type { Surface } from '../context.ts';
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

const textPaintOf = oncePer((style: ComputedStyle): TextPaint => {
  const fill = usedColor(style.webkitTextFillColor, style);
  const width = style.webkitTextStrokeWidth;
  return {
    fill: fill.alpha > 0 ? fill : undefined,
    stroke: width > 0 ? { paint: usedColor(style.webkitTextStrokeColor, style), width } : undefined,
    shadows: style.textShadow.toReversed(),
  };
});

/** https://drafts.csswg.org/css-text-decor/#painting-order */
export function paintText(
  surface: Surface,
  text: PlacedText,
  decorations: readonly Decoration[],
  owner: number | undefined,
): void {
  const { commands } = surface;
  const { style, shaped, start, end, expansion } = text.fragment;
  const { fill, stroke, shadows } = textPaintOf(style);
  const runs = shaped.glyphRuns(start, end, expansion);
  const below = decorationMarks(text, runs, decorations, 'below');
  const above = decorationMarks(text, runs, decorations, 'above');
  for (const shadow of shadows) paintShadow(surface, text, runs, [...below, ...above], shadow);
  append(commands, below);
  let { x } = text;
  for (const run of runs) {
    commands.push({ type: 'text', x, y: text.y, run, fill, stroke, owner });
    x += run.width;
  }
  append(commands, above);
}

function paintShadow(
  { context, commands }: Surface,
  text: PlacedText,
  runs: readonly GlyphRun[],
  lines: readonly DrawCommand[],
  shadow: Shadow,
): void {
  const color = usedColor(shadow.color, text.fragment.style);
  if (color.alpha === 0) return;
  const marks: DrawCommand[] = [];
  if (shadow.blur > 0) {
    const strips = lines.flatMap((line) => (line.type === 'fill' ? toPath(line.shape) : []));
    for (const path of [strips, fragmentOutline(text.fragment, text)]) {
      if (path.length > 0)
        append(
          marks,
          context.blurs.spend(() => blurredPath(path, shadow.blur / 2, color)),
        );
    }
  } else {
    append(marks, recolor(lines, { color: () => color, picture: (picture) => picture }));
    let { x } = text;
    for (const run of runs) {
      // Glyphs take a fraction of the room of their outlines. With no owner, a screen reader skips them.
      if (!run.font.face.hasColorGlyphs) marks.push({ type: 'text', x, y: text.y, run, fill: color });
      else marks.push({ type: 'fill', shape: runOutline(run, { x, y: text.y }), paint: color });
      x += run.width;
    }
  }
  commands.push(moved(marks, shadow));
}
