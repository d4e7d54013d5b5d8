import type { ComputedStyle } from '../../css/computed-style.ts';
import type { TextFragment } from '../../layout/fragment.ts';
import { type Scope, surfaceOf } from '../scope.ts';
import { reportClippedText } from './clipped-text.ts';
import type { Decoration } from './decoration.ts';
import { listSymbol } from './list-symbol.ts';
import { paintText } from './text.ts';

/** What the content of a line takes over from the line and from the inline boxes round it. */
export interface Line {
  /** Chromium moves the text of a line with the line's top, to a whole px. */
  readonly shift: number;
  readonly decorations: readonly Decoration[];
}

export const PLAIN_LINE: Line = { shift: 0, decorations: [] };

export function startLine({ decorators, context }: Scope, block: ComputedStyle, top: number, baseline: number): Line {
  const shift = Math.round(top) - top;
  if (decorators.length === 0) return shift === 0 ? PLAIN_LINE : { shift, decorations: PLAIN_LINE.decorations };
  const font = context.document.fonts.primaryFont(block);
  return { shift, decorations: decorators.map((style) => ({ style, font, baseline: top + shift + baseline })) };
}

export function decorateLine(
  { context }: Scope,
  { shift, decorations }: Line,
  style: ComputedStyle,
  baseline: number,
): Line {
  const font = context.document.fonts.primaryFont(style);
  return { shift, decorations: [...decorations, { style, font, baseline: baseline + shift }] };
}

/** Paints text whose top left is at (x, y). */
export function paintTextFragment(scope: Scope, fragment: TextFragment, x: number, y: number, line: Line): void {
  const { node, style, width, height } = fragment;
  if (style.visibility !== 'visible') return;
  const { clips } = scope;
  const { visible } = clips;
  const text = { x, y: y + line.shift + fragment.baseline, fragment };
  const right = visible.x + visible.width;
  const bottom = visible.y + visible.height;
  const symbol = node.details?.symbol;
  if (x < visible.x || y < visible.y || x + width > right || y + height > bottom) {
    if (!symbol) reportClippedText(scope.context, text, clips);
    // Glyphs may reach a little out of their box, and shadows any distance.
    const reach = style.textShadow.length > 0 ? Infinity : height / 4;
    const isOutside =
      x - reach > right || y - reach > bottom || x + width + reach < visible.x || y + height + reach < visible.y;
    if (isOutside || visible.width === 0 || visible.height === 0) return;
  }
  const surface = surfaceOf(scope, scope.layer.inlines);
  const owner = scope.isArtifact || node.kind === 'leader' ? undefined : node.id;
  if (symbol) surface.commands.push({ type: 'group', owner, children: [listSymbol(text, symbol)] });
  else paintText(surface, text, line.decorations, owner);
}
