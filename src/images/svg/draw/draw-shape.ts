import { isPath, MOVE, type Path, type Shape, type Stroke } from '../../../graphics/display-list.ts';
import { invert, outset, type Point } from '../../../graphics/geometry.ts';
import { ellipsePath, pathLength, segmentLength, toPath, transformPath } from '../../../graphics/path.ts';
import { numberAttribute } from '../scene/attributes.ts';
import { shapeOf } from '../scene/shapes.ts';
import { type Commands, type Subject, withTransform } from './context.ts';
import { drawMarkers } from './markers.ts';
import { moveToSpace, paintOf, strokeOf } from './paint.ts';
import { weighShape } from './weight.ts';

function drawFill(shape: Shape, subject: Subject): Commands {
  const { node, context } = subject;
  // Readers show a hairline for a filled line.
  const paint = node.tag !== 'line' && paintOf('fill', subject);
  const rule = context.purpose === 'clip' ? node.style.clipRule : node.style.fillRule;
  return paint ? [{ type: 'fill', shape, paint, rule }] : [];
}

/** The caps of subpaths that have no length, which PDF readers differ on. */
function drawDots(path: Path, { cap, width, paint }: Stroke): Commands {
  const dots: Point[] = [];
  let dot: Point | undefined;
  for (let index = 0; index < path.length && cap !== 'butt'; index += segmentLength(path[index])) {
    const next = index + segmentLength(path[index]);
    if (path[index] === MOVE) dot = { x: path[index + 1], y: path[index + 2] };
    else if (dot && path.slice(index + 1, next).some((value, axis) => value !== (axis % 2 ? dot?.y : dot?.x))) {
      dot = undefined;
    } else if (dot && (path[next] ?? MOVE) === MOVE) dots.push(dot);
  }
  return dots.map((center) => {
    const square = outset({ ...center, width: 0, height: 0 }, width / 2);
    return { type: 'fill', paint, shape: cap === 'round' ? ellipsePath(center, width / 2, width / 2) : square };
  });
}

function drawStroke(shape: Shape, subject: Subject): Commands {
  const { node, context } = subject;
  const stroke = strokeOf(subject, () => {
    const statedLength = numberAttribute(node.element, 'pathLength') ?? 0;
    return statedLength > 0 ? pathLength(toPath(shape)) / statedLength : 1;
  });
  if (!stroke) return [];
  const inverse = node.style.vectorEffect === 'non-scaling-stroke' && invert(context.matrix);
  if (!inverse) return [{ type: 'stroke', shape, stroke }, ...(isPath(shape) ? drawDots(shape, stroke) : [])];
  const unscaled = { ...stroke, paint: moveToSpace(stroke.paint, context.matrix) };
  return withTransform(
    [{ type: 'stroke', shape: transformPath(toPath(shape), context.matrix), stroke: unscaled }],
    inverse,
  );
}

export function drawShape(subject: Subject): Commands {
  const { node, context } = subject;
  const shape = shapeOf(node, context.viewport);
  if (!shape) return [];
  const weight = weighShape(shape);
  if (weight > 0 && !node.source.services.allowance.admits(weight, context.isCopy)) return [];
  return node.style.paintOrder.flatMap((part) => {
    if (part === 'markers') return isPath(shape) ? drawMarkers(shape, subject) : [];
    return part === 'fill' ? drawFill(shape, subject) : drawStroke(shape, subject);
  });
}
