import { color } from '../../values/color.ts';
import { afterSlash, anyOrder, commaSeparated, map, optional, sequence } from '../../values/grammar.ts';
import { imageOrNone } from '../../values/image.ts';
import { backgroundPosition, position } from '../../values/position.ts';
import { paintBox, visualBox } from '../../values/shape.ts';
import { list } from '../../values/specified.ts';
import type { ValueStream } from '../../values/value-stream.ts';
import { type Definitions, shorthand } from '../definition.ts';
import { BACKGROUND_PROPERTIES, layerAttachment, layerClip, layerRepeat, layerSize } from '../longhands/backgrounds.ts';
import { MASK_PROPERTIES, maskClip, maskComposite, maskMode } from '../longhands/masks.ts';

const sizeAfterSlash = afterSlash(layerSize);

/** https://drafts.csswg.org/css-backgrounds/#typedef-final-bg-layer */
const layer = map(
  anyOrder(
    imageOrNone,
    (input: ValueStream) => {
      const position = backgroundPosition(input);
      return position && { ...position, size: input.read(sizeAfterSlash) };
    },
    layerRepeat,
    layerAttachment,
    visualBox,
    layerClip,
    color,
  ),
  ([image, placement, repeat, attachment, origin, clip, layerColor]) => ({
    image: image ?? 'none',
    x: placement?.x ?? BACKGROUND_PROPERTIES.backgroundPositionX.initial[0],
    y: placement?.y ?? BACKGROUND_PROPERTIES.backgroundPositionY.initial[0],
    size: placement?.size ?? BACKGROUND_PROPERTIES.backgroundSize.initial[0],
    repeat: repeat ?? BACKGROUND_PROPERTIES.backgroundRepeat.initial[0],
    attachment: attachment ?? 'scroll',
    origin: origin ?? 'padding-box',
    clip: clip ?? origin ?? 'border-box',
    color: layerColor,
  }),
);

/** https://drafts.fxtf.org/css-masking/#typedef-mask-layer */
const maskLayer = anyOrder(
  imageOrNone,
  sequence(position, optional(sizeAfterSlash, MASK_PROPERTIES.maskSize.initial[0])),
  layerRepeat,
  paintBox,
  maskClip,
  maskComposite,
  maskMode,
);

export const BACKGROUND_SHORTHANDS: Definitions = {
  background: shorthand(
    [
      'backgroundImage',
      'backgroundPositionX',
      'backgroundPositionY',
      'backgroundSize',
      'backgroundRepeat',
      'backgroundAttachment',
      'backgroundOrigin',
      'backgroundClip',
      'backgroundColor',
    ],
    map(commaSeparated(layer), (layers) => {
      if (layers.slice(0, -1).some((upper) => upper.color)) return undefined;
      return [
        list(layers.map(({ image }) => image)),
        list(layers.map(({ x }) => x)),
        list(layers.map(({ y }) => y)),
        list(layers.map(({ size }) => size)),
        layers.map(({ repeat }) => repeat),
        layers.map(({ attachment }) => attachment),
        layers.map(({ origin }) => origin),
        layers.map(({ clip }) => clip),
        layers.at(-1)?.color,
      ];
    }),
  ),
  'background-position': shorthand(
    ['backgroundPositionX', 'backgroundPositionY'],
    map(commaSeparated(backgroundPosition), (all) => [list(all.map(({ x }) => x)), list(all.map(({ y }) => y))]),
  ),
  mask: shorthand(
    ['maskImage', 'maskPosition', 'maskSize', 'maskRepeat', 'maskOrigin', 'maskClip', 'maskComposite', 'maskMode'],
    map(commaSeparated(maskLayer), (layers) => [
      list(layers.map(([image]) => image ?? 'none')),
      list(layers.map(([, placement]) => placement?.[0] ?? MASK_PROPERTIES.maskPosition.initial[0])),
      list(layers.map(([, placement]) => placement?.[1] ?? MASK_PROPERTIES.maskSize.initial[0])),
      layers.map(([, , repeat]) => repeat ?? MASK_PROPERTIES.maskRepeat.initial[0]),
      layers.map(([, , , origin]) => origin ?? 'border-box'),
      layers.map(([, , , origin, clip]) => clip ?? origin ?? 'border-box'),
      layers.map(([, , , , , composite]) => composite ?? 'add'),
      layers.map(([, , , , , , mode]) => mode ?? 'match-source'),
    ]),
  ),
};
