import { commaList, keyword, keywordMap, oneOf } from '../../values/grammar.ts';
import { imageOrNone } from '../../values/image.ts';
import { percent } from '../../values/numeric.ts';
import { position } from '../../values/position.ts';
import { paintBox } from '../../values/shape.ts';
import { type PropertyTable, reset } from '../property.ts';
import { layerRepeat, layerSize } from './backgrounds.ts';

export const maskClip = oneOf(paintBox, keyword('no-clip'));
export const maskMode = keyword('match-source', 'alpha', 'luminance');
/** The other names are those of `-webkit-mask-composite`. */
export const maskComposite = oneOf(
  keyword('add', 'subtract', 'intersect', 'exclude'),
  keywordMap({
    'source-over': 'add',
    'source-out': 'subtract',
    'source-in': 'intersect',
    'destination-in': 'intersect',
    xor: 'exclude',
  }),
);

export const MASK_PROPERTIES = {
  maskImage: reset(['none'], commaList(imageOrNone)),
  maskPosition: reset([{ x: percent(0), y: percent(0) }], commaList(position)),
  maskSize: reset([{ x: 'auto', y: 'auto' }], commaList(layerSize)),
  maskRepeat: reset([{ x: 'repeat', y: 'repeat' }], commaList(layerRepeat)),
  maskOrigin: reset(['border-box'], commaList(paintBox)),
  maskClip: reset(['border-box'], commaList(maskClip)),
  maskMode: reset(['match-source'], commaList(maskMode)),
  maskComposite: reset(['add'], commaList(maskComposite)),
} satisfies Partial<PropertyTable>;
