import { afterSlash, anyOrder, map, optional, sequence } from '../../values/grammar.ts';
import { cornerRadii } from '../../values/shape.ts';
import type { ValueStream } from '../../values/value-stream.ts';
import {
  type Definition,
  type Definitions,
  oppositeValues,
  resetting,
  shorthand,
  together,
  unorderedValues,
} from '../definition.ts';
import { LONGHANDS } from '../longhands.ts';

export type Side = 'Top' | 'Right' | 'Bottom' | 'Left';

const SIDES = ['Top', 'Right', 'Bottom', 'Left'] as const;
const BORDER_IMAGE = [
  'borderImageSource',
  'borderImageSlice',
  'borderImageWidth',
  'borderImageOutset',
  'borderImageRepeat',
] as const;

export const borderSide = (side: Side): Definition =>
  unorderedValues(`border${side}Width`, `border${side}Style`, `border${side}Color`);

const imageWidth = afterSlash(LONGHANDS.borderImageWidth.parse);
const imageOutset = afterSlash(LONGHANDS.borderImageOutset.parse);
const outsetAlone = afterSlash(imageOutset);

const borderImage = map(
  anyOrder(
    LONGHANDS.borderImageSource.parse,
    (input: ValueStream) => {
      const slice = LONGHANDS.borderImageSlice.parse(input);
      const width = slice && input.read(imageWidth);
      return slice && { slice, width, outset: input.read(width ? imageOutset : outsetAlone) };
    },
    LONGHANDS.borderImageRepeat.parse,
  ),
  ([source, geometry, repeat]) => [source, geometry?.slice, geometry?.width, geometry?.outset, repeat],
);

export const BOX_SHORTHANDS: Definitions = {
  margin: oppositeValues(...SIDES.map((side) => `margin${side}` as const)),
  padding: oppositeValues(...SIDES.map((side) => `padding${side}` as const)),
  inset: oppositeValues('top', 'right', 'bottom', 'left'),
  overflow: oppositeValues('overflowX', 'overflowY'),
  container: shorthand(
    ['containerName', 'containerType'],
    sequence(LONGHANDS.containerName.parse, optional(afterSlash(LONGHANDS.containerType.parse), 'normal')),
  ),
  border: resetting(together(...SIDES.map(borderSide)), ...BORDER_IMAGE),
  'border-top': borderSide('Top'),
  'border-right': borderSide('Right'),
  'border-bottom': borderSide('Bottom'),
  'border-left': borderSide('Left'),
  'border-width': oppositeValues(...SIDES.map((side) => `border${side}Width` as const)),
  'border-style': oppositeValues(...SIDES.map((side) => `border${side}Style` as const)),
  'border-color': oppositeValues(...SIDES.map((side) => `border${side}Color` as const)),
  'border-radius': shorthand(
    ['borderTopLeftRadius', 'borderTopRightRadius', 'borderBottomRightRadius', 'borderBottomLeftRadius'],
    map(cornerRadii, ([first, second, third, fourth]) => [first, second, third, fourth]),
  ),
  'border-image': shorthand(BORDER_IMAGE, borderImage),
  outline: unorderedValues('outlineWidth', 'outlineStyle', 'outlineColor'),
  'column-rule': unorderedValues('columnRuleWidth', 'columnRuleStyle', 'columnRuleColor'),
};
