// https://drafts.csswg.org/css-logical/, for horizontal writing.

import { type Definition, type Definitions, oppositeValues, sameValue, together } from '../definition.ts';
import type { LonghandKey } from '../property.ts';
import { borderSide, type Side } from './box.ts';

function byDirection(leftToRight: Definition, rightToLeft: Definition): Definition {
  const targets = leftToRight.targets.map(({ property }, index) => ({
    property,
    rightToLeftProperty: rightToLeft.targets[index].property,
  }));
  return { targets, parse: leftToRight.parse };
}

/** The six properties of a group, such as `margin-block`, `margin-block-start` and so on. `*` marks where the side goes. */
function group(
  pattern: string,
  one: (side: Side) => Definition,
  both: (start: Side, end: Side) => Definition,
): Definitions {
  const name = (side: string): string => pattern.replace('*', side);
  return {
    [name('block')]: both('Top', 'Bottom'),
    [name('block-start')]: one('Top'),
    [name('block-end')]: one('Bottom'),
    [name('inline')]: byDirection(both('Left', 'Right'), both('Right', 'Left')),
    [name('inline-start')]: byDirection(one('Left'), one('Right')),
    [name('inline-end')]: byDirection(one('Right'), one('Left')),
  };
}

const longhandGroup = (pattern: string, keyOf: (side: Side) => LonghandKey): Definitions =>
  group(
    pattern,
    (side) => sameValue(keyOf(side)),
    (start, end) => oppositeValues(keyOf(start), keyOf(end)),
  );

const corner = (edge: 'Top' | 'Bottom', side: 'Left' | 'Right'): Definition =>
  byDirection(
    sameValue(`border${edge}${side}Radius`),
    sameValue(`border${edge}${side === 'Left' ? 'Right' : 'Left'}Radius`),
  );

export const LOGICAL_PROPERTIES: Definitions = {
  'inline-size': sameValue('width'),
  'block-size': sameValue('height'),
  'min-inline-size': sameValue('minWidth'),
  'min-block-size': sameValue('minHeight'),
  'max-inline-size': sameValue('maxWidth'),
  'max-block-size': sameValue('maxHeight'),
  'overflow-inline': sameValue('overflowX'),
  'overflow-block': sameValue('overflowY'),
  ...longhandGroup('margin-*', (side) => `margin${side}`),
  ...longhandGroup('padding-*', (side) => `padding${side}`),
  ...longhandGroup('inset-*', (side) => side.toLowerCase() as Lowercase<Side>),
  ...longhandGroup('border-*-width', (side) => `border${side}Width`),
  ...longhandGroup('border-*-style', (side) => `border${side}Style`),
  ...longhandGroup('border-*-color', (side) => `border${side}Color`),
  ...group('border-*', borderSide, (start, end) => together(borderSide(start), borderSide(end))),
  'border-start-start-radius': corner('Top', 'Left'),
  'border-start-end-radius': corner('Top', 'Right'),
  'border-end-start-radius': corner('Bottom', 'Left'),
  'border-end-end-radius': corner('Bottom', 'Right'),
};
