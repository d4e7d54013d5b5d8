import { ANIMATION_PROPERTIES } from './longhands/animations.ts';
import { BACKGROUND_PROPERTIES } from './longhands/backgrounds.ts';
import { BORDER_PROPERTIES } from './longhands/borders.ts';
import { BOX_PROPERTIES } from './longhands/box.ts';
import { EFFECT_PROPERTIES } from './longhands/effects.ts';
import { FONT_PROPERTIES } from './longhands/fonts.ts';
import { GENERATED_CONTENT_PROPERTIES } from './longhands/generated-content.ts';
import { LAYOUT_MODE_PROPERTIES } from './longhands/layout-modes.ts';
import { MASK_PROPERTIES } from './longhands/masks.ts';
import { PAGE_PROPERTIES } from './longhands/pages.ts';
import { SVG_PROPERTIES } from './longhands/svg.ts';
import { TEXT_PROPERTIES } from './longhands/text.ts';
import type { LonghandKey, PropertyTable } from './property.ts';

/** One row for each field of `ComputedValues`; the type checker holds the two together. */
export const LONGHANDS: PropertyTable = {
  ...BOX_PROPERTIES,
  ...BORDER_PROPERTIES,
  ...BACKGROUND_PROPERTIES,
  ...EFFECT_PROPERTIES,
  ...MASK_PROPERTIES,
  ...ANIMATION_PROPERTIES,
  ...FONT_PROPERTIES,
  ...TEXT_PROPERTIES,
  ...GENERATED_CONTENT_PROPERTIES,
  ...LAYOUT_MODE_PROPERTIES,
  ...PAGE_PROPERTIES,
  ...SVG_PROPERTIES,
};

export const LONGHAND_KEYS = Object.keys(LONGHANDS) as readonly LonghandKey[];
