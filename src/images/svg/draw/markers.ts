// https://www.w3.org/TR/SVG2/painting.html#Markers
import type { Path } from '../../../graphics/display-list.ts';
import { compose, multiply, rotation, scaling, transformPoint, translation } from '../../../graphics/geometry.ts';
import { parsePathData } from '../../../graphics/path-data.ts';
import { getAttribute } from '../../../html/dom.ts';
import { NUMBER_PATTERN } from '../scene/attributes.ts';
import { lengthAttribute } from '../scene/lengths.ts';
import type { SvgNode } from '../scene/node.ts';
import { clipsOverflow, createViewport } from '../scene/viewports.ts';
import { type Commands, drawChildren, enter, group, type Subject, transformed, withTransform } from './context.ts';
import { hostedBy, strokeWidthOf } from './paint.ts';
import { angleAt, type Vertex, verticesOf } from './vertices.ts';

const DEFAULT_SIZE = 3;
const MARKABLE = new Set(['path', 'line', 'polyline', 'polygon']);
const ANGLE = new RegExp(`^(${NUMBER_PATTERN})(deg|grad|rad|turn)?$`);
const UNITS_PER_TURN: Readonly<Record<string, number>> = { deg: 360, grad: 400, rad: 2 * Math.PI, turn: 1 };

function orientation({ element }: SvgNode, vertex: Vertex, isStart: boolean): number {
  const orient = getAttribute(element, 'orient')?.trim() ?? '';
  if (orient === 'auto') return angleAt(vertex);
  if (orient === 'auto-start-reverse') return angleAt(vertex) + (isStart ? Math.PI : 0);
  const [, value = 0, unit = 'deg'] = ANGLE.exec(orient) ?? [];
  return (2 * Math.PI * Number(value)) / UNITS_PER_TURN[unit];
}

function drawMarker(marker: SvgNode | undefined, vertex: Vertex, isStart: boolean, subject: Subject): Commands {
  const context = marker?.tag === 'marker' && enter(marker, hostedBy(subject));
  if (!context) return [];
  const length = (name: string): number | undefined => lengthAttribute(marker, name, context.viewport);
  const area = {
    x: 0,
    y: 0,
    width: length('markerWidth') ?? DEFAULT_SIZE,
    height: length('markerHeight') ?? DEFAULT_SIZE,
  };
  const viewport = createViewport(area, (name) => getAttribute(marker.element, name));
  if (!viewport) return [];
  const reference = transformPoint(viewport.transform, length('refX') ?? 0, length('refY') ?? 0);
  const transform = compose(
    translation(vertex.x, vertex.y),
    rotation(orientation(marker, vertex, isStart)),
    scaling(getAttribute(marker.element, 'markerUnits') === 'userSpaceOnUse' ? 1 : strokeWidthOf(subject)),
    translation(-reference.x, -reference.y),
  );
  const content = drawChildren(marker, transformed(context, multiply(transform, viewport.transform)));
  const clip = clipsOverflow(marker) ? { shape: area } : undefined;
  return group(withTransform(content, viewport.transform), { transform, clip, opacity: marker.style.opacity });
}

function segmentEndsOf({ tag, element }: SvgNode): Set<number> | undefined {
  if (tag !== 'path') return undefined;
  const ends: number[] = [];
  parsePathData(getAttribute(element, 'd') ?? '', ends);
  return new Set(ends);
}

export function drawMarkers(path: Path, subject: Subject): Commands {
  const { node, context } = subject;
  const { markerStart, markerMid, markerEnd } = node.style;
  const [start, middle, end] = [markerStart, markerMid, markerEnd].map((value) =>
    value === 'none' ? undefined : node.source.resourceAt(value.url),
  );
  if (!(start || middle || end) || !MARKABLE.has(node.tag) || context.purpose === 'clip') return [];
  const vertices = verticesOf(path, segmentEndsOf(node));
  return [
    ...drawMarker(start, vertices[0], true, subject),
    ...vertices.slice(1, -1).flatMap((vertex) => drawMarker(middle, vertex, false, subject)),
    ...drawMarker(end, vertices[vertices.length - 1], false, subject),
  ];
}
