import { shapeClip } from '../../graphics/basic-shapes.ts';
import type { Clip } from '../../graphics/display-list.ts';
import { EVERYWHERE } from '../../graphics/geometry.ts';
import { insetRounded, type RoundedRectangle, roundedShape } from '../../graphics/rounded-rectangle.ts';
import { marginOf } from '../../layout/box/box-model.ts';
import { boxGeometry, roundedBox, snapRectangle, visualBox } from '../box-geometry.ts';
import { addClip, type ClipChain } from '../clip-chain.ts';
import type { PaintContext, PlacedBox } from '../context.ts';
import { unbrokenGeometry } from '../slices.ts';
import { traitsOf } from '../style-traits.ts';

function overflowEdge(box: PlacedBox, { document }: PaintContext): RoundedRectangle {
  const { node, style, border, padding, details } = box.fragment;
  // Captions, legends and a table's collapsed borders lie outside the padding box.
  if (details?.decoratedArea || (node.kind === 'table' && details?.hasCollapsedBorders)) {
    return boxGeometry(box, border, padding, style).outline;
  }
  return roundedBox(
    traitsOf(style).radii ? unbrokenGeometry(box, document) : boxGeometry(box, border, padding),
    'padding-box',
  );
}

/** https://drafts.csswg.org/css-overflow/#overflow-properties */
export function clipOverflow(chain: ClipChain, box: PlacedBox, context: PaintContext): ClipChain {
  const { style } = box.fragment;
  let area = overflowEdge(box, context);
  if (!style.contain.includes('paint')) {
    if (style.overflowX === 'visible')
      area = { x: EVERYWHERE.x, width: EVERYWHERE.width, y: area.y, height: area.height };
    if (style.overflowY === 'visible')
      area = { x: area.x, width: area.width, y: EVERYWHERE.y, height: EVERYWHERE.height };
  }
  const scrolls = [style.overflowX, style.overflowY].some((overflow) => overflow === 'auto' || overflow === 'scroll');
  return addClip(chain, { shape: roundedShape(area) }, scrolls);
}

/** https://drafts.fxtf.org/css-masking/#clip-property */
export function legacyClip({ x, y, width, height, fragment }: PlacedBox): Clip | undefined {
  const { clip } = fragment.style;
  if (clip === 'auto' || fragment.node.placement !== 'positioned') return undefined;
  const orElse = (edge: number | 'auto', fallback: number): number => (edge === 'auto' ? fallback : edge);
  const [left, top] = [orElse(clip.left, 0), orElse(clip.top, 0)];
  const size = {
    width: Math.max(0, orElse(clip.right, width) - left),
    height: Math.max(0, orElse(clip.bottom, height) - top),
  };
  return { shape: snapRectangle({ x: x + left, y: y + top, ...size }) };
}

/** https://drafts.fxtf.org/css-masking/#the-clip-path */
export function clipPathOf(box: PlacedBox, { job }: PaintContext): Clip | undefined {
  const { style, border, padding } = box.fragment;
  const { clipPath } = style;
  if (clipPath === 'none') return undefined;
  if (clipPath.type === 'url') {
    job.warn('unsupported-css', 'clip-path: url() works only inside SVG, and is skipped. Use path() or polygon().');
    return undefined;
  }
  const geometry = boxGeometry(box, border, padding, style);
  if (clipPath.box !== 'margin-box') {
    if (clipPath.shape) return shapeClip(clipPath.shape, visualBox(geometry, clipPath.box));
    return { shape: roundedShape(roundedBox(geometry, clipPath.box)) };
  }
  const { top, right, bottom, left } = marginOf(style, box.width);
  const marginBox = insetRounded(geometry.outline, { top: -top, right: -right, bottom: -bottom, left: -left });
  return clipPath.shape ? shapeClip(clipPath.shape, marginBox) : { shape: roundedShape(marginBox) };
}
