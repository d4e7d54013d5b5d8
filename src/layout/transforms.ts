import { resolveLength } from '../css/values/computed.ts';
import { type Matrix, multiply, translation } from '../graphics/geometry.ts';
import type { BoxFragment } from './fragment.ts';

/** https://drafts.csswg.org/css-transforms-2/#ctm, in the coordinates of the border box. */
export function transformOf({ type, style, width, height }: BoxFragment): Matrix | undefined {
  const { translate, rotate, scale, transform, transformOrigin } = style;
  if (type === 'inline' || translate.length + rotate.length + scale.length + transform.length === 0) return undefined;
  const [x, y] = [resolveLength(transformOrigin.x, width), resolveLength(transformOrigin.y, height)];
  let matrix = translation(x, y);
  for (const step of [...translate, ...rotate, ...scale, ...transform]) {
    const next =
      step.type === 'matrix' ? step.matrix : translation(resolveLength(step.x, width), resolveLength(step.y, height));
    matrix = multiply(matrix, next);
  }
  return multiply(matrix, translation(-x, -y));
}
