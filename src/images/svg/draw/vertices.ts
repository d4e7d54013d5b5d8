// https://www.w3.org/TR/SVG2/painting.html#RenderingMarkers
import { CLOSE, CURVE, MOVE, type Path } from '../../../graphics/display-list.ts';
import type { Point } from '../../../graphics/geometry.ts';
import { segmentLength } from '../../../graphics/path.ts';

export interface Vertex extends Point {
  /** The directions in which the path arrives and leaves, in radians. */
  incoming: number | undefined;
  outgoing: number | undefined;
}

/** The direction from the first point to the next that differs from it. */
function direction([first, ...rest]: readonly Point[]): number | undefined {
  const other = rest.find(({ x, y }) => x !== first.x || y !== first.y);
  return other && Math.atan2(other.y - first.y, other.x - first.x);
}

/** `segmentEnds` tells the vertices from the joints between the curves of one arc. */
export function verticesOf(path: Path, segmentEnds?: ReadonlySet<number>): Vertex[] {
  const vertices: Vertex[] = [];
  let start: Vertex = { x: 0, y: 0, incoming: undefined, outgoing: undefined };
  let current = start;
  for (let index = 0; index < path.length; index += segmentLength(path[index])) {
    const verb = path[index];
    const point = (place: number): Point => ({ x: path[index + 1 + 2 * place], y: path[index + 2 + 2 * place] });
    const points = verb === CLOSE ? [start] : verb === CURVE ? [point(0), point(1), point(2)] : [point(0)];
    const { x, y } = points[points.length - 1];
    const next: Vertex = { x, y, incoming: undefined, outgoing: undefined };
    if (verb === MOVE) start = next;
    else {
      // A segment of no length goes on in the direction of the one before.
      current.outgoing = direction([current, ...points]) ?? current.incoming;
      const backwards = direction([...points.reverse(), current]);
      next.incoming = backwards === undefined ? current.incoming : backwards + (backwards > 0 ? -Math.PI : Math.PI);
    }
    if (verb === CLOSE) {
      next.outgoing = start.outgoing;
      start.incoming = next.incoming;
    }
    if (segmentEnds?.has(index + segmentLength(verb)) ?? true) vertices.push(next);
    current = next;
  }
  return vertices;
}

/** Halfway between the two directions. */
export function angleAt({ incoming, outgoing }: Vertex): number {
  if (incoming === undefined || outgoing === undefined) return incoming ?? outgoing ?? 0;
  return (incoming + outgoing) / 2 + (Math.abs(incoming - outgoing) > Math.PI ? Math.PI : 0);
}
