// https://drafts.csswg.org/css-transforms-2/#ctm
import { resolveLength } from '../../css/values/computed.ts';
import { type Matrix, multiply, translation } from '../../graphics/geometry.ts';
import { visualBox } from '../box-geometry.ts';
import type { PlacedBox } from '../context.ts';

export function transformOf(box: PlacedBox): Matrix {
  const { style, border, padding } = box.fragment;
  const isContentBox = style.transformBox === 'content-box' || style.transformBox === 'fill-box';
  const { x, y, width, height } = visualBox(
    { area: box, border, padding },
    isContentBox ? 'content-box' : 'border-box',
  );
  const originX = x + resolveLength(style.transformOrigin.x, width);
  const originY = y + resolveLength(style.transformOrigin.y, height);
  const steps = [...style.translate, ...style.rotate, ...style.scale, ...style.transform].map((step) =>
    step.type === 'matrix' ? step.matrix : translation(resolveLength(step.x, width), resolveLength(step.y, height)),
  );
  return [...steps, translation(-originX, -originY)].reduce(multiply, translation(originX, originY));
}

export const isTranslation = ([a, b, c, d]: Matrix): boolean => a === 1 && b === 0 && c === 0 && d === 1;
