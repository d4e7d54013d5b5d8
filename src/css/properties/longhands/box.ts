import { display } from '../../values/display.ts';
import {
  anyOrder,
  customIdentifier,
  functions,
  keyword,
  keywordMap,
  keywordSet,
  map,
  noneAsEmpty,
  oneOf,
  optional,
  repeated,
  unsupported,
} from '../../values/grammar.ts';
import { integer, lengthPercentageAuto, nonNegativeLengthPercentage, ratio, zoomFactor } from '../../values/numeric.ts';
import { CENTER, position } from '../../values/position.ts';
import type { ComputeContext } from '../../values/specified.ts';
import type { ValueStream } from '../../values/value-stream.ts';
import { inheritedKeyword, type PropertyTable, reset, resetKeyword } from '../property.ts';

const anything = optional(
  repeated((input: ValueStream) => input.next()),
  [],
);
const anchored = unsupported(functions({ anchor: anything, 'anchor-size': anything, 'calc-size': anything }));

const definiteSize = oneOf(
  nonNegativeLengthPercentage,
  keyword('min-content', 'max-content', 'fit-content', 'stretch'),
  keywordMap({
    '-webkit-min-content': 'min-content',
    '-webkit-max-content': 'max-content',
    '-webkit-fit-content': 'fit-content',
    '-webkit-fill-available': 'stretch',
  }),
  anchored,
);
export const sizeValue = oneOf(definiteSize, keyword('auto'));

const size = reset('auto', sizeValue);
const maximumSize = reset('none', oneOf(definiteSize, keyword('none')));
const margin = reset(0, lengthPercentageAuto);
const padding = reset(0, nonNegativeLengthPercentage);
const inset = reset('auto', oneOf(lengthPercentageAuto, anchored));
const overflow = reset(
  'visible',
  oneOf(keyword('visible', 'hidden', 'clip', 'scroll', 'auto'), keywordMap({ overlay: 'auto' })),
);

const aspectRatio = map(anyOrder(keyword('auto'), ratio), ([auto, [width, height] = [0, 0]]) =>
  width > 0 && height > 0 ? { auto: auto !== undefined, ratio: width / height } : { auto: true, ratio: undefined },
);

const contain = oneOf(
  keywordMap({ none: [], strict: ['size', 'layout', 'style', 'paint'], content: ['layout', 'style', 'paint'] }),
  keywordSet(['size', 'inline-size'], ['layout'], ['style'], ['paint']),
);

const containerType = oneOf(
  keyword('normal'),
  map(anyOrder(keyword('size', 'inline-size'), keyword('scroll-state')), ([type]) => type ?? 'normal'),
);

const controlAppearance = oneOf(
  keyword('auto', 'base-select', 'button', 'checkbox', 'radio', 'listbox', 'menulist', 'menulist-button'),
  keyword('meter', 'progress-bar', 'searchfield', 'textarea', 'textfield'),
);

const logicalSide = keywordMap({
  'inline-start': ({ style }: ComputeContext) => (style.direction === 'ltr' ? 'left' : 'right'),
  'inline-end': ({ style }: ComputeContext) => (style.direction === 'ltr' ? 'right' : 'left'),
});

export const BOX_PROPERTIES = {
  display: reset('inline', display),
  boxSizing: resetKeyword('content-box', 'border-box'),
  width: size,
  height: size,
  minWidth: size,
  minHeight: size,
  maxWidth: maximumSize,
  maxHeight: maximumSize,
  aspectRatio: reset({ auto: true, ratio: undefined }, aspectRatio),
  marginTop: margin,
  marginRight: margin,
  marginBottom: margin,
  marginLeft: margin,
  paddingTop: padding,
  paddingRight: padding,
  paddingBottom: padding,
  paddingLeft: padding,
  overflowX: overflow,
  overflowY: overflow,
  visibility: inheritedKeyword('visible', 'hidden', 'collapse'),
  objectFit: resetKeyword('fill', 'contain', 'cover', 'none', 'scale-down'),
  objectPosition: reset(CENTER, position),
  contain: reset([], contain),
  containerType: reset('normal', containerType),
  containerName: reset([], oneOf(noneAsEmpty, repeated(customIdentifier('none', 'and', 'or', 'not')))),
  zoom: reset(1, zoomFactor),
  appearance: reset(
    'none',
    oneOf(
      keyword('none'),
      map(controlAppearance, () => 'auto'),
    ),
  ),
  position: reset(
    'static',
    oneOf(
      keyword('static', 'relative', 'absolute', 'fixed', 'sticky'),
      functions({ running: map(customIdentifier(), (running) => ({ running })) }),
    ),
  ),
  top: inset,
  right: inset,
  bottom: inset,
  left: inset,
  zIndex: reset('auto', oneOf(integer, keyword('auto'))),
  float: reset('none', oneOf(keyword('none', 'left', 'right', 'top', 'bottom', 'footnote'), logicalSide)),
  clear: reset('none', oneOf(keyword('none', 'left', 'right', 'both'), logicalSide)),
} satisfies Partial<PropertyTable>;
