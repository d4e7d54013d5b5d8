// https://www.w3.org/TR/SVG2/painting.html
import { type Color, usedColor } from '../../../css/values/computed.ts';
import { isColor, type Paint, type Stroke } from '../../../graphics/display-list.ts';
import { IDENTITY, invert, isEmpty, type Matrix, multiply, outset } from '../../../graphics/geometry.ts';
import { toUserUnits } from '../scene/lengths.ts';
import { GRADIENTS } from '../scene/node.ts';
import { shade } from './colors.ts';
import type { Context, PaintTarget, Subject } from './context.ts';
import { gradientPaint, type ServedPaint } from './gradient.ts';
import { patternPaint } from './pattern.ts';
import { RESOURCE_WEIGHT } from './weight.ts';

const OPAQUE: Color = { red: 1, green: 1, blue: 1, alpha: 1 };

/** The same paint, for a command in a space that `matrix` leads to. */
export function moveToSpace(paint: Paint, matrix: Matrix | undefined): Paint {
  return !matrix || isColor(paint) ? paint : { ...paint, transform: multiply(matrix, paint.transform ?? IDENTITY) };
}

export const strokeWidthOf = ({ node, context }: Subject): number =>
  toUserUnits(node.style.strokeWidth, 'diagonal', context.viewport);

function servedPaint(url: string, subject: Subject, opacity: number): ServedPaint {
  const { node, context } = subject;
  const resource = node.source.resourceAt(url);
  const serve = resource?.tag === 'pattern' ? patternPaint : GRADIENTS.has(resource?.tag ?? '') && gradientPaint;
  const bounds = subject.bounds();
  if (!resource || !serve || !bounds) return 'invalid';
  const { allowance } = node.source.services;
  if (!allowance.admits(RESOURCE_WEIGHT, true) || !allowance.admitsElement(resource.element, true)) return undefined;
  const reach = outset(bounds, node.style.stroke === 'none' ? 0 : 2 * strokeWidthOf(subject));
  return serve(resource, { context, opacity, box: isEmpty(bounds) ? undefined : bounds, reach });
}

function hostPaint(target: PaintTarget, context: Context, opacity: number): Paint | undefined {
  const paint = context.host?.paint(target);
  if (!paint || !context.host) return undefined;
  if (isColor(paint)) return shade(paint, opacity, context);
  const inverse = invert(context.matrix);
  return inverse && moveToSpace(paint, multiply(inverse, context.host.matrix));
}

export function paintOf(
  target: PaintTarget,
  subject: Subject,
  opacity = subject.node.style[`${target}Opacity`],
): Paint | undefined {
  const { node, context } = subject;
  if (context.purpose === 'clip') return target === 'fill' ? OPAQUE : undefined;
  let value = node.style[target];
  if (value === 'context-fill' || value === 'context-stroke') {
    return hostPaint(value === 'context-fill' ? 'fill' : 'stroke', context, opacity);
  }
  if (typeof value === 'object' && 'url' in value) {
    const paint = servedPaint(value.url, subject, opacity);
    if (paint !== 'invalid') return paint;
    value = value.fallback;
  }
  if (value === 'none') return undefined;
  const color = shade(usedColor(value, node.style), opacity, context);
  return color.alpha > 0 ? color : undefined;
}

/** Makes a subject the one whose paint its markers, or the content of a `use`, can take. */
export const hostedBy = (subject: Subject): Context => ({
  ...subject.context,
  host: { matrix: subject.context.matrix, paint: (target) => paintOf(target, subject, 1) },
});

/** `dashScale` is asked only for a dashed stroke. */
export function strokeOf(subject: Subject, dashScale = (): number => 1): Stroke | undefined {
  const { style } = subject.node;
  const width = style.stroke === 'none' ? 0 : strokeWidthOf(subject);
  const paint = width > 0 && paintOf('stroke', subject);
  if (!paint) return undefined;
  const stroke = {
    paint,
    width,
    cap: style.strokeLinecap,
    join: style.strokeLinejoin,
    miterLimit: style.strokeMiterlimit,
  };
  if (style.strokeDasharray.length === 0) return stroke;
  const scale = dashScale();
  const [dashOffset, ...dashes] = [style.strokeDashoffset, ...style.strokeDasharray].map(
    (length) => scale * toUserUnits(length, 'diagonal', subject.context.viewport),
  );
  return { ...stroke, dashes, dashOffset };
}
