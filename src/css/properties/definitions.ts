import { cssNameOf } from './aliases.ts';
import { type Definition, sameValue } from './definition.ts';
import { LONGHAND_KEYS } from './longhands.ts';
import { ANIMATION_SHORTHANDS } from './shorthands/animation.ts';
import { BACKGROUND_SHORTHANDS } from './shorthands/background.ts';
import { BOX_SHORTHANDS } from './shorthands/box.ts';
import { GRID_SHORTHANDS } from './shorthands/grid.ts';
import { LAYOUT_MODE_SHORTHANDS } from './shorthands/layout-modes.ts';
import { LOGICAL_PROPERTIES } from './shorthands/logical.ts';
import { TEXT_SHORTHANDS } from './shorthands/text.ts';

/** https://drafts.csswg.org/css-cascade/#all-shorthand takes only the CSS-wide keywords. */
const all: Definition = {
  targets: LONGHAND_KEYS.filter((key) => key !== 'direction' && key !== 'unicodeBidi').map((property) => ({
    property,
  })),
  parse: () => undefined,
};

/** Every supported property, by its standard name. */
export const DEFINITIONS: ReadonlyMap<string, Definition> = new Map([
  ...LONGHAND_KEYS.map((key) => [cssNameOf(key), sameValue(key)] as const),
  ...Object.entries({
    all,
    ...BOX_SHORTHANDS,
    ...BACKGROUND_SHORTHANDS,
    ...TEXT_SHORTHANDS,
    ...LAYOUT_MODE_SHORTHANDS,
    ...GRID_SHORTHANDS,
    ...ANIMATION_SHORTHANDS,
    ...LOGICAL_PROPERTIES,
  }),
]);
