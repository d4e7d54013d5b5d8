import type { DrawCommand } from '../../graphics/display-list.ts';
import type { Point } from '../../graphics/geometry.ts';
import { NO_EDGES, type Rule } from '../../layout/fragment.ts';
import { snapRectangle } from '../box-geometry.ts';
import { fillRectangle } from '../commands.ts';
import { paintBorder } from './border.ts';

/** Collapsed table borders and column rules, each painted as the one side of a box. */
export function paintRules(commands: DrawCommand[], rules: readonly Rule[], origin: Point): void {
  for (const { x, y, width, height, direction, style, color } of rules) {
    const area = snapRectangle({ x: origin.x + x, y: origin.y + y, width, height });
    if (style === 'solid') {
      fillRectangle(commands, area, color);
      continue;
    }
    // https://drafts.csswg.org/css-tables/#border-style-harmonization
    const side = { style: style === 'inset' ? 'ridge' : style === 'outset' ? 'groove' : style, color } as const;
    const widths = direction === 'horizontal' ? { ...NO_EDGES, top: area.height } : { ...NO_EDGES, left: area.width };
    paintBorder(commands, area, widths, [side, side, side, side]);
  }
}
