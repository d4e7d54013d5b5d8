import type { ComputedStyle } from '../../css/computed-style.ts';
import type { DrawCommand } from '../../graphics/display-list.ts';
import type { Rectangle } from '../../graphics/geometry.ts';
import { parsePathData } from '../../graphics/path-data.ts';

/** Lines in a square of 1em, in twelfths. */
const ICONS = {
  calendar: 'M1.5 2h9v9h-9z M1.5 3h9 M1.5 4h9 M3.5 .5v2 M8.5 .5v2',
  clock: 'M1 6a5 5 0 0 0 10 0a5 5 0 0 0-10 0 M6 3v3.2l2.3 1.5',
};
const MARGIN = 2;

/** At the end of the content box of a date or time input. */
export function pickerIcon(icon: keyof typeof ICONS, content: Rectangle, style: ComputedStyle): DrawCommand[] {
  const { fontSize: size, direction, color } = style;
  const x = direction === 'ltr' ? content.x + content.width - size - MARGIN : content.x + MARGIN;
  const y = content.y + (content.height - size) / 2;
  const lines: DrawCommand = {
    type: 'stroke',
    shape: parsePathData(ICONS[icon]),
    stroke: { paint: color, width: 1.1 },
  };
  return [{ type: 'group', transform: [size / 12, 0, 0, size / 12, x, y], children: [lines] }];
}
