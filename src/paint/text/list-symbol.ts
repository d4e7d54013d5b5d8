// Chromium draws bullets and disclosure triangles as shapes, sized by the font.
import type { DrawCommand } from '../../graphics/display-list.ts';
import { ellipsePath, polygonPath } from '../../graphics/path.ts';
import type { NodeDetails } from '../../render-tree/render-node.ts';
import { snapRectangle } from '../box-geometry.ts';
import type { PlacedText } from './text.ts';

/** Corners in a unit square. */
const TRIANGLES = {
  down: [
    [0, 0.07],
    [0.5, 0.93],
    [1, 0.07],
  ],
  ltr: [
    [0, 0],
    [0.86, 0.5],
    [0, 1],
  ],
  rtl: [
    [1, 0],
    [0.14, 0.5],
    [1, 1],
  ],
};

export function listSymbol({ x, y, fragment }: PlacedText, symbol: NonNullable<NodeDetails['symbol']>): DrawCommand {
  const { style, width, baseline: ascent } = fragment;
  const paint = style.color;
  if (symbol === 'disclosure-open' || symbol === 'disclosure-closed') {
    const corners = TRIANGLES[symbol === 'disclosure-open' ? 'down' : style.direction];
    const shape = polygonPath(corners.map(([across, down]) => ({ x: x + across * width, y: y + (down - 1) * width })));
    return { type: 'fill', shape, paint };
  }
  const size = width - 2;
  const top = y - ascent + Math.trunc((3 * (ascent - Math.trunc((ascent * 2) / 3))) / 2);
  const area = snapRectangle({ x: x + 1, y: top, width: size, height: size });
  if (symbol === 'square') return { type: 'fill', shape: area, paint };
  const shape = ellipsePath({ x: area.x + size / 2, y: area.y + size / 2 }, size / 2, size / 2);
  return symbol === 'disc' ? { type: 'fill', shape, paint } : { type: 'stroke', shape, stroke: { paint, width: 1 } };
}
