import { colorsNamed } from 'culori/fn';
import type { Color } from './computed.ts';
import type { Deferred, Specified } from './specified.ts';

function fromRgb(rgb: number, alpha = 1): Color {
  return { red: (rgb >> 16) / 255, green: ((rgb >> 8) & 255) / 255, blue: (rgb & 255) / 255, alpha };
}

export const BLACK = fromRgb(0);
export const TRANSPARENT = fromRgb(0, 0);

/** Chromium's system colours: the names, the colour in the light scheme, and that in the dark. */
const SYSTEM_COLORS: readonly (readonly [names: string, light: number, dark: number])[] = [
  ['canvas window background appworkspace menu infobackground scrollbar', 0xffffff, 0x121212],
  ['activecaption inactivecaption', 0xffffff, 0x121212],
  ['canvastext windowtext menutext infotext captiontext buttontext fieldtext', 0x000000, 0xffffff],
  ['buttonborder activeborder inactiveborder windowframe', 0x000000, 0xffffff],
  ['threeddarkshadow threedhighlight threedlightshadow threedshadow', 0x000000, 0xffffff],
  ['buttonface buttonhighlight buttonshadow threedface', 0xefefef, 0x6b6b6b],
  ['field', 0xffffff, 0x3b3b3b],
  ['linktext -webkit-link', 0x0000ee, 0x9e9eff],
  ['visitedtext', 0x551a8b, 0xd0adf0],
  ['activetext -webkit-activelink', 0xff0000, 0xff0000],
  ['graytext inactivecaptiontext', 0x808080, 0x808080],
  ['highlight selecteditem', 0x1967d2, 0x99c8ff],
  ['highlighttext selecteditemtext', 0xffffff, 0x3b3b3b],
  ['accentcolor', 0x0075ff, 0x0075ff],
  ['accentcolortext', 0xffffff, 0xffffff],
  ['mark', 0xffff00, 0xffff00],
  ['marktext', 0x000000, 0x000000],
  ['-webkit-focus-ring-color', 0x101010, 0xeeeeee],
];

const NAMED_COLORS = new Map<string, Specified<Color>>([['transparent', TRANSPARENT]]);
for (const [name, rgb] of Object.entries(colorsNamed)) NAMED_COLORS.set(name, fromRgb(rgb));
for (const [names, light, dark] of SYSTEM_COLORS) {
  for (const name of names.split(' ')) {
    NAMED_COLORS.set(name, ({ style }) => fromRgb(style.colorScheme === 'dark' ? dark : light));
  }
}

export const canvasText = NAMED_COLORS.get('canvastext') as Deferred<Color>;

export const namedColor = (name: string): Specified<Color> | undefined => NAMED_COLORS.get(name);

const HEX_COLOR = /^(?:[\da-f]{3,4}|[\da-f]{6}|[\da-f]{8})$/i;

export function hexColor(digits: string): Color | undefined {
  if (!HEX_COLOR.test(digits)) return undefined;
  const full = digits.length > 4 ? digits : digits.replace(/./g, '$&$&');
  const value = Number.parseInt(full, 16);
  return full.length === 6 ? fromRgb(value) : fromRgb(value >>> 8, (value & 255) / 255);
}
