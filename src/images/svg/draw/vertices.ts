// https://www.w3.org/TR/SVG2/painting.html#RenderingMarkers
import { CLOSE, CURVE, MOVE, type Path } from '../../../graphics/display-list.ts';
import type { Point } from '../../../graphics/geometry.ts';
import { segmentLength } from '../../../graphics/path.ts';

export interface Vertex extends Point {
  /** The directions in which the path arrives and leaves, in radians. */
  incoming: number | undefined;
  outgoing: number | undefined;
}

/** The direction at the first of some points, or with a `sense` of -1, the direction of arriving there. */
function direction([first, ...rest]: readonly Point[], sense: 1 | -1): number {
  const other = rest.find(({ x, y }) => x !== first.x || y !== first.y) ?? first;
  const [from, to] = sense > 0 ? [first, other] : [other, first];
  return Math.atan2(to.y - from.y, to.x - from.x);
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
      current.outgoing = direction([current, ...points], 1);
      next.incoming = direction([...points.reverse(), current], -1);
    }
    if (verb === CLOSE) {
      next.outgoing = start.outgoing;
      start.incoming = next.incoming;
    }
    const isVertex = segmentEnds?.has(index + segmentLength(verb)) ?? true;
    if (isVertex) vertices.push(next);
    if (isVertex || verb !== MOVE) current = next;
  }
  return vertices;
}

/** Halfway between the two directions. */
export function angleAt({ incoming, outgoing }: Vertex): number {
  if (incoming === undefined || outgoing === undefined) return incoming ?? outgoing ?? 0;
  return (incoming + outgoing) / 2 + (Math.abs(incoming - outgoing) > Math.PI ? Math.PI : 0);
}
