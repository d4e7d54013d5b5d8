// https://drafts.csswg.org/css-backgrounds/#box-shadow
import type { ComputedStyle } from '../css/computed-style.ts';
import { type Color, type Shadow, usedColor } from '../css/values/computed.ts';
import { blurredBox } from '../graphics/blur.ts';
import type { DrawCommand, Shape } from '../graphics/display-list.ts';
import {
  allSides,
  contains,
  intersect,
  isEmpty,
  moveBy,
  outset,
  overlaps,
  type Rectangle,
  union,
} from '../graphics/geometry.ts';
import { toPath } from '../graphics/path.ts';
import {
  insetRounded,
  type RoundedRectangle,
  ringPath,
  roundCorners,
  roundedShape,
} from '../graphics/rounded-rectangle.ts';
import { type BoxGeometry, roundedBox } from './box-geometry.ts';
import { fillRounded, openClip } from './commands.ts';
import type { Surface } from './context.ts';

/** How far a blur shows, in blur radii: three standard deviations. */
const BLUR_REACH = 1.5;
/** A thinner one is an error of rounding. */
const THINNEST_STRIP = 1e-6;

export function paintBoxShadows(
  surface: Surface,
  style: ComputedStyle,
  geometry: BoxGeometry,
  kind: 'outer' | 'inset',
): void {
  for (let index = style.boxShadow.length - 1; index >= 0; index--) {
    const shadow = style.boxShadow[index];
    const color = usedColor(shadow.color, style);
    const isHidden = color.alpha === 0 || !(shadow.x || shadow.y || shadow.blur || shadow.spread);
    if (isHidden || shadow.inset !== (kind === 'inset')) continue;
    if (shadow.inset) paintInset(surface, shadow, color, roundedBox(geometry, 'padding-box'));
    else paintOuter(surface, shadow, color, geometry.outline);
  }
}

/** A small radius grows less than the spread, so that a nearly square corner stays nearly square. */
function spreadOut(box: RoundedRectangle, spread: number): RoundedRectangle {
  if (spread <= 0 || !box.radii) return insetRounded(box, allSides(-spread));
  const grow = (radius: number): number => radius + spread * (radius < spread ? 1 + (radius / spread - 1) ** 3 : 1);
  return roundCorners(
    outset(box, spread),
    box.radii.map(({ x, y }) => ({ x: grow(x), y: grow(y) })),
  );
}

function shadowShape(box: RoundedRectangle, shadow: Shadow): RoundedRectangle {
  const spread = spreadOut(box, shadow.inset ? -shadow.spread : shadow.spread);
  return { ...moveBy(spread, shadow), radii: spread.radii };
}

/** Cuts off what is too far from `visible` to matter, so that a box of many pages costs no more than a short one. */
function nearPart(box: RoundedRectangle, visible: Rectangle, reach: number): RoundedRectangle {
  const margin = 2 * reach + Math.max(0, ...(box.radii ?? []).map(({ y }) => y));
  const top = Math.max(box.y, visible.y - margin);
  const bottom = Math.min(box.y + box.height, visible.y + visible.height + margin);
  return bottom - top > 2 * margin ? { ...box, y: top, height: bottom - top } : box;
}

function paintOuter(
  { context, commands, visible }: Surface,
  shadow: Shadow,
  color: Color,
  box: RoundedRectangle,
): void {
  const shape = shadowShape(box, shadow);
  const reach = shadow.blur * BLUR_REACH;
  const bounds = outset(shape, reach + 1);
  if (isEmpty(shape) || !overlaps(bounds, visible)) return;
  const children: DrawCommand[] =
    shadow.blur > 0
      ? context.blurs.spend(() => blurredBox(nearPart(shape, visible, reach), shadow.blur / 2, color))
      : [{ type: 'fill', shape: roundedShape(shape), paint: color }];
  commands.push({
    type: 'group',
    clip: { shape: ringPath(outset(union(bounds, box), 1), box), rule: 'evenodd' },
    children,
  });
}

/** The part of a box that is outside a hole in it. */
function stripsAround(hole: Rectangle, box: Rectangle): Shape {
  if (isEmpty(hole)) return box;
  const [right, bottom] = [hole.x + hole.width, hole.y + hole.height];
  const strips = [
    { ...box, height: hole.y - box.y },
    { ...box, y: bottom, height: box.y + box.height - bottom },
    { ...hole, x: box.x, width: hole.x - box.x },
    { ...hole, x: right, width: box.x + box.width - right },
  ];
  return strips.filter(({ width, height }) => Math.min(width, height) > THINNEST_STRIP).flatMap(toPath);
}

function paintInset(
  { context, commands, visible }: Surface,
  shadow: Shadow,
  color: Color,
  box: RoundedRectangle,
): void {
  const hole = shadowShape(box, shadow);
  if (isEmpty(box) || isEmpty(hole)) {
    fillRounded(commands, box, color);
    return;
  }
  // Readers round a clip outwards, so that a fill which only touches it would show as a hairline.
  if (shadow.blur === 0 && !box.radii) {
    commands.push({ type: 'fill', shape: stripsAround(intersect(hole, box), box), paint: color });
    return;
  }
  const inside = openClip(commands, { shape: roundedShape(box) });
  const fillAround = (inner: RoundedRectangle): void => {
    inside.push({ type: 'fill', shape: ringPath(outset(union(box, inner), 1), inner), paint: color, rule: 'evenodd' });
  };
  if (shadow.blur === 0) {
    fillAround(hole);
    return;
  }
  const near = nearPart(hole, visible, shadow.blur * BLUR_REACH);
  for (const picture of context.blurs.spend(() => blurredBox(near, shadow.blur / 2, color, 'outside'))) {
    inside.push(picture);
    if (!contains(picture.area, box)) fillAround(picture.area);
  }
}
