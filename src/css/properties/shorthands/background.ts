import { color } from '../../values/color.ts';
import { afterSlash, anyOrder, commaSeparated, map } from '../../values/grammar.ts';
import { imageOrNone } from '../../values/image.ts';
import { backgroundPosition } from '../../values/position.ts';
import { visualBox } from '../../values/shape.ts';
import { list } from '../../values/specified.ts';
import type { ValueStream } from '../../values/value-stream.ts';
import { type Definitions, shorthand } from '../definition.ts';
import { BACKGROUND_PROPERTIES, layerAttachment, layerClip, layerRepeat, layerSize } from '../longhands/backgrounds.ts';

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

/** A mask is only its image. Placing or combining it is not supported. */
const mask = (input: ValueStream): ReturnType<typeof imageOrNone> => input.readAll(imageOrNone) ?? input.unsupported();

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
    ['maskImage'],
    map(mask, (source) => [source]),
  ),
};
