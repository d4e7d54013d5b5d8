import { color } from '../../values/color.ts';
import { commaList, keyword, keywordMap, map, oneOf, optional, pair, sequence } from '../../values/grammar.ts';
import { imageOrNone } from '../../values/image.ts';
import { TRANSPARENT } from '../../values/named-colors.ts';
import { nonNegativeLengthPercentage, percent } from '../../values/numeric.ts';
import { horizontalPosition, verticalPosition } from '../../values/position.ts';
import { visualBox } from '../../values/shape.ts';
import { record } from '../../values/specified.ts';
import { type PropertyTable, reset } from '../property.ts';

const extent = oneOf(nonNegativeLengthPercentage, keyword('auto'));

export const layerSize = oneOf(
  keyword('cover', 'contain'),
  map(sequence(extent, optional(extent, 'auto')), ([x, y]) => record({ x, y })),
);

export const layerRepeat = oneOf(
  keywordMap({ 'repeat-x': { x: 'repeat', y: 'no-repeat' }, 'repeat-y': { x: 'no-repeat', y: 'repeat' } }),
  pair(keyword('repeat', 'no-repeat', 'space', 'round')),
);

export const layerClip = oneOf(visualBox, keyword('text'));
export const layerAttachment = keyword('scroll', 'fixed', 'local');

export const blendMode = oneOf(
  keyword('normal', 'multiply', 'screen', 'overlay', 'darken', 'lighten', 'color-dodge', 'color-burn'),
  keyword('hard-light', 'soft-light', 'difference', 'exclusion', 'hue', 'saturation', 'color', 'luminosity'),
);

export const BACKGROUND_PROPERTIES = {
  backgroundColor: reset(TRANSPARENT, color),
  backgroundImage: reset(['none'], commaList(imageOrNone)),
  backgroundPositionX: reset([percent(0)], commaList(horizontalPosition)),
  backgroundPositionY: reset([percent(0)], commaList(verticalPosition)),
  backgroundSize: reset([{ x: 'auto', y: 'auto' }], commaList(layerSize)),
  backgroundRepeat: reset([{ x: 'repeat', y: 'repeat' }], commaList(layerRepeat)),
  backgroundOrigin: reset(['padding-box'], commaList(visualBox)),
  backgroundClip: reset(['border-box'], commaList(layerClip)),
  backgroundAttachment: reset(['scroll'], commaList(layerAttachment)),
  backgroundBlendMode: reset(['normal'], commaList(blendMode)),
} satisfies Partial<PropertyTable>;
