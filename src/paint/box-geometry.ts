import type { ComputedStyle } from '../css/computed-style.ts';
import type { VisualBox } from '../css/values/computed.ts';
import { withRadii } from '../graphics/basic-shapes.ts';
import { inset, type Rectangle } from '../graphics/geometry.ts';
import { insetRounded, type RoundedRectangle } from '../graphics/rounded-rectangle.ts';
import type { Edges } from '../layout/fragment.ts';
import { traitsOf } from './style-traits.ts';

/** A border box before snapping, and what lies inside it. */
export interface BoxGeometry {
  readonly area: Rectangle;
  readonly border: Edges;
  readonly padding: Edges;
  /** The snapped border box, with its corners. */
  readonly outline: RoundedRectangle;
}

/** Chromium keeps a sliver from vanishing, unless it is thinner than this. */
const THINNEST = 4 / 64;

function snapLength(start: number, length: number): number {
  return Math.round(start + length) - Math.round(start) || (length > THINNEST ? 1 : 0);
}

/** Moves each edge to the nearest whole px, as Chromium does when it paints a box. */
export function snapRectangle({ x, y, width, height }: Rectangle): Rectangle {
  return { x: Math.round(x), y: Math.round(y), width: snapLength(x, width), height: snapLength(y, height) };
}

export function boxGeometry(area: Rectangle, border: Edges, padding: Edges, style?: ComputedStyle): BoxGeometry {
  const radii = style && traitsOf(style).radii;
  const snapped = snapRectangle(area);
  return { area, border, padding, outline: radii ? withRadii(snapped, radii) : snapped };
}

export function visualBox({ area, border, padding }: Omit<BoxGeometry, 'outline'>, box: VisualBox): Rectangle {
  if (box === 'border-box') return area;
  return box === 'padding-box' ? inset(area, border) : inset(inset(area, border), padding);
}

/** Snapped, and with corners that follow those of the border box. */
export function roundedBox(geometry: BoxGeometry, box: VisualBox): RoundedRectangle {
  const { outline } = geometry;
  if (box === 'border-box') return outline;
  const inner = snapRectangle(visualBox(geometry, box));
  if (!outline.radii) return inner;
  return insetRounded(outline, {
    top: inner.y - outline.y,
    right: outline.x + outline.width - inner.x - inner.width,
    bottom: outline.y + outline.height - inner.y - inner.height,
    left: inner.x - outline.x,
  });
}

export const borderWidths = (style: ComputedStyle): Edges => ({
  top: style.borderTopWidth,
  right: style.borderRightWidth,
  bottom: style.borderBottomWidth,
  left: style.borderLeftWidth,
});
