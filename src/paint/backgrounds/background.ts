// https://drafts.csswg.org/css-backgrounds/#backgrounds
import type { ComputedStyle } from '../../css/computed-style.ts';
import { usedColor, type VisualBox } from '../../css/values/computed.ts';
import type { DrawCommand, Path } from '../../graphics/display-list.ts';
import { intersect, isEmpty } from '../../graphics/geometry.ts';
import type { RoundedRectangle } from '../../graphics/rounded-rectangle.ts';
import { type BoxGeometry, roundedBox, visualBox } from '../box-geometry.ts';
import { fillRounded, openClip } from '../commands.ts';
import type { Surface } from '../context.ts';
import { traitsOf } from '../style-traits.ts';
import { pictureOf } from './picture.ts';
import { placeTiles } from './place-tiles.ts';
import { paintTiles } from './tiles.ts';

interface BackgroundOptions {
  /** Takes the place of `background-clip`, for the canvas and for what lies behind a table cell. */
  readonly paintingArea?: RoundedRectangle;
  /** Takes the place of the border box in `background-clip`. */
  readonly outline?: RoundedRectangle;
  /** The shape for `background-clip: text`. */
  readonly textShape?: () => Path;
}

/** A list that is shorter than that of the images repeats. */
export const layerValue = <T>(values: readonly T[], index: number): T => values[index % values.length];

export function paintBackground(
  surface: Surface,
  style: ComputedStyle,
  geometry: BoxGeometry,
  { paintingArea, outline, textShape }: BackgroundOptions = {},
): void {
  const { hasBackground, hasBackgroundImage } = traitsOf(style);
  if (!hasBackground) return;
  const blends = hasBackgroundImage && style.backgroundBlendMode.some((mode) => mode !== 'normal');
  const commands: DrawCommand[] = blends ? [] : surface.commands;
  const enterLayer = (index: number, parent: DrawCommand[]): [DrawCommand[], RoundedRectangle] => {
    const clip = layerValue(style.backgroundClip, index);
    const box: VisualBox = clip === 'text' ? 'border-box' : clip;
    const target = clip === 'text' && textShape ? openClip(parent, { shape: textShape() }) : parent;
    return [target, paintingArea ?? (box === 'border-box' ? (outline ?? geometry.outline) : roundedBox(geometry, box))];
  };

  const bottom = style.backgroundImage.length - 1;
  const color = usedColor(style.backgroundColor, style);
  if (color.alpha > 0) {
    fillRounded(...enterLayer(bottom, commands), color);
  }
  for (let index = bottom; hasBackgroundImage && index >= 0; index--) {
    const picture = pictureOf(style.backgroundImage[index], style, surface.context);
    if (!picture) continue;
    const blendMode = layerValue(style.backgroundBlendMode, index);
    const children = blendMode === 'normal' ? commands : [];
    const [target, area] = enterLayer(index, children);
    if (isEmpty(intersect(area, surface.visible))) continue;
    const viewport = layerValue(style.backgroundAttachment, index) === 'fixed' ? surface.context.viewport : undefined;
    const origin = viewport ?? visualBox(geometry, layerValue(style.backgroundOrigin, index));
    const tiles = placeTiles(picture, origin, {
      size: layerValue(style.backgroundSize, index),
      position: { x: layerValue(style.backgroundPositionX, index), y: layerValue(style.backgroundPositionY, index) },
      repeat: layerValue(style.backgroundRepeat, index),
    });
    paintTiles({ ...surface, commands: target }, picture, tiles, area);
    if (children !== commands) commands.push({ type: 'group', blendMode, children });
  }
  if (blends) surface.commands.push({ type: 'group', isolate: true, children: commands });
}
