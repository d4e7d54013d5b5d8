import type { ComputedStyle } from '../../css/computed-style.ts';
import type { ImageValue } from '../../css/values/computed.ts';
import type { DrawCommand } from '../../graphics/display-list.ts';
import type { Dimensions } from '../../graphics/geometry.ts';
import type { NaturalSize } from '../../images/image.ts';
import { atDensity } from '../../images/image.ts';
import type { PaintContext } from '../context.ts';
import { gradientPaint } from './gradient.ts';

/** An `<image>` value, ready to be drawn. */
export interface Picture extends NaturalSize {
  /** Whether it is the same all along an axis, so that one long tile can stand for a row. */
  isUniformAlong?(axis: 'x' | 'y'): boolean;
  /** Draws into a box of this size at (0, 0). */
  draw(size: Dimensions): readonly DrawCommand[];
}

/** `undefined` where there is none, or it did not load. */
export function pictureOf(
  value: ImageValue | 'none',
  style: ComputedStyle,
  context: PaintContext,
): Picture | undefined {
  if (value === 'none') return undefined;
  if (value.type !== 'url') {
    const draw = ({ width, height }: Dimensions): DrawCommand[] => {
      const shape = { x: 0, y: 0, width, height };
      return [{ type: 'fill', shape, paint: gradientPaint(value, shape, style) }];
    };
    const angle = value.type === 'linear-gradient' && typeof value.direction === 'number' ? value.direction : NaN;
    const isUniformAlong = (axis: 'x' | 'y'): boolean => Math.abs(angle) % 180 === (axis === 'x' ? 0 : 90);
    return { width: undefined, height: undefined, ratio: undefined, isUniformAlong, draw };
  }
  const image = context.document.tree.images.get(value.url);
  if (!image) return undefined;
  const { width, height, ratio } = atDensity(image, value.density ?? 1);
  return {
    width,
    height,
    ratio,
    isUniformAlong: (axis) => !image.isVector && (axis === 'x' ? image.width : image.height) === 1,
    draw: (size) => image.draw(size),
  };
}

/** The largest size of this ratio inside `area`, or the smallest that covers it. */
export function fitRatio(ratio: number | undefined, area: Dimensions, fit: 'contain' | 'cover'): Dimensions {
  const { width, height } = area;
  if (!ratio) return { width, height };
  return width / ratio <= height === (fit === 'contain')
    ? { width, height: width / ratio }
    : { width: height * ratio, height };
}

/** https://drafts.csswg.org/css-images/#default-sizing */
export function concreteSize(natural: NaturalSize, area: Dimensions, specified: Partial<Dimensions> = {}): Dimensions {
  const { ratio } = natural;
  const { width, height } = (specified.width ?? specified.height) === undefined ? natural : specified;
  if (width !== undefined)
    return { width, height: height ?? (ratio ? width / ratio : (natural.height ?? area.height)) };
  if (height !== undefined) return { width: ratio ? height * ratio : (natural.width ?? area.width), height };
  return fitRatio(ratio, area, 'contain');
}
