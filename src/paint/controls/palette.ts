// The colours of Chromium's own widgets.
import type { ComputedStyle } from '../../css/computed-style.ts';
import { type Color, usedColor } from '../../css/values/computed.ts';
import { luminance, rgb } from '../../graphics/colors.ts';
import type { FormControl } from '../../render-tree/form-control.ts';

export interface Palette {
  readonly border: Color;
  readonly field: Color;
  readonly button: Color;
  readonly track: Color;
  readonly trackBorder: Color;
  readonly accent: Color;
  /** Of a tick. */
  readonly onAccent: Color;
}

const LIGHT: Palette = {
  border: rgb(0x767676),
  field: rgb(0xffffff),
  button: rgb(0xefefef),
  track: rgb(0xefefef),
  trackBorder: rgb(0x767676, 0.5),
  accent: rgb(0x0075ff),
  onAccent: rgb(0xffffff),
};

const DARK: Palette = {
  border: rgb(0x858585),
  field: rgb(0x3b3b3b),
  button: rgb(0x6b6b6b),
  track: rgb(0x3b3b3b),
  trackBorder: rgb(0x858585, 0.5),
  accent: rgb(0x99c8ff),
  onAccent: rgb(0x3b3b3b),
};

const DISABLED_OPACITY = 0.3;
/** An accent that is brighter than this takes a dark tick. */
const BRIGHT = 0.3;

export function paletteOf(style: ComputedStyle, { isDisabled }: FormControl): Palette {
  const palette = style.colorScheme === 'dark' ? DARK : LIGHT;
  if (isDisabled) {
    const border = { ...palette.border, alpha: DISABLED_OPACITY };
    return { ...palette, border, trackBorder: border, accent: border, field: palette.button };
  }
  if (style.accentColor === 'auto') return palette;
  const accent = usedColor(style.accentColor, style);
  return { ...palette, accent, onAccent: (luminance(accent) > BRIGHT ? DARK : LIGHT).onAccent };
}
