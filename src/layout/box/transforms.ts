import type { ComputedStyle } from '../../css/computed-style.ts';
import { resolveLength } from '../../css/values/computed.ts';
import { inset, isTranslation, type Matrix, multiply, type Rectangle, translation } from '../../graphics/geometry.ts';
import type { BoxFragment } from '../fragment.ts';

function referenceBox({ style, width, height, border, padding }: BoxFragment): Rectangle {
  const borderBox = { x: 0, y: 0, width, height };
  const isContentBox = style.transformBox === 'content-box' || style.transformBox === 'fill-box';
  return isContentBox ? inset(inset(borderBox, border), padding) : borderBox;
}

export const hasTransform = ({ translate, rotate, scale, transform }: ComputedStyle): boolean =>
  translate.length + rotate.length + scale.length + transform.length > 0;

/** https://drafts.csswg.org/css-transforms-2/#ctm, in the coordinates of the border box. */
export function transformOf(fragment: BoxFragment): Matrix | undefined {
  const { type, style } = fragment;
  const { translate, rotate, scale, transform, transformOrigin } = style;
  if (type === 'inline' || !hasTransform(style)) return undefined;
  const { x: left, y: top, width, height } = referenceBox(fragment);
  const [x, y] = [left + resolveLength(transformOrigin.x, width), top + resolveLength(transformOrigin.y, height)];
  let matrix = translation(x, y);
  for (const step of [...translate, ...rotate, ...scale, ...transform]) {
    const next =
      step.type === 'matrix' ? step.matrix : translation(resolveLength(step.x, width), resolveLength(step.y, height));
    matrix = multiply(matrix, next);
  }
  return multiply(matrix, translation(-x, -y));
}

/** How far a box's transform moves it down, where that is all it does. */
export function translationOf(fragment: BoxFragment): number {
  const matrix = transformOf(fragment);
  return matrix && isTranslation(matrix) ? matrix[5] : 0;
}
