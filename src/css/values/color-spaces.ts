import {
  convertA98ToXyz65,
  convertHslToRgb,
  convertHwbToRgb,
  convertLabToLch,
  convertLabToRgb,
  convertLchToLab,
  convertLrgbToRgb,
  convertOklabToRgb,
  convertP3ToXyz65,
  convertProphotoToXyz50,
  convertRec2020ToXyz65,
  convertRgbToHsl,
  convertRgbToHwb,
  convertRgbToLab,
  convertRgbToLrgb,
  convertRgbToOklab,
  convertRgbToXyz50,
  convertRgbToXyz65,
  convertXyz50ToProphoto,
  convertXyz50ToRgb,
  convertXyz65ToA98,
  convertXyz65ToP3,
  convertXyz65ToRec2020,
  convertXyz65ToRgb,
} from 'culori/fn';
import type { Color } from './computed.ts';
import { clamp } from './numeric.ts';

/** A colour before it is clipped to sRGB. A missing channel (`none`) is NaN. */
export interface SpaceColor {
  readonly space: ColorSpace;
  readonly channels: readonly number[];
  readonly alpha: number;
}

type Channels = Readonly<Record<string, number | undefined>>;
/** One of culori's converters. They are called directly, because its registry of modes would bundle all of it. */
type Converter = (color: never) => object;

export interface ColorSpace {
  /** One letter for each channel, as in both CSS and culori. `h` is a hue. */
  readonly names: readonly string[];
  readonly toRgb: readonly Converter[];
  readonly fromRgb: readonly Converter[];
}

const define = (names: string, toRgb: Converter[], fromRgb: Converter[]): ColorSpace => ({
  names: [...names],
  toRgb,
  fromRgb,
});

const xyz = define('xyz', [convertXyz65ToRgb], [convertRgbToXyz65]);
const throughXyz = (toXyz: Converter, fromXyz: Converter): ColorSpace =>
  define('rgb', [toXyz, convertXyz65ToRgb], [convertRgbToXyz65, fromXyz]);
const p3 = throughXyz(convertP3ToXyz65, convertXyz65ToP3);

/** The spaces that `color()` can name. */
export const PREDEFINED_SPACES = {
  srgb: define('rgb', [], []),
  'srgb-linear': define('rgb', [convertLrgbToRgb], [convertRgbToLrgb]),
  'display-p3': p3,
  'display-p3-linear': define('rgb', [convertLrgbToRgb, ...p3.toRgb], [...p3.fromRgb, convertRgbToLrgb]),
  'a98-rgb': throughXyz(convertA98ToXyz65, convertXyz65ToA98),
  'prophoto-rgb': define(
    'rgb',
    [convertProphotoToXyz50, convertXyz50ToRgb],
    [convertRgbToXyz50, convertXyz50ToProphoto],
  ),
  rec2020: throughXyz(convertRec2020ToXyz65, convertXyz65ToRec2020),
  xyz,
  'xyz-d65': xyz,
  'xyz-d50': define('xyz', [convertXyz50ToRgb], [convertRgbToXyz50]),
};

export const COLOR_SPACES = {
  ...PREDEFINED_SPACES,
  hsl: define('hsl', [convertHslToRgb], [convertRgbToHsl]),
  hwb: define('hwb', [convertHwbToRgb], [convertRgbToHwb]),
  lab: define('lab', [convertLabToRgb], [convertRgbToLab]),
  lch: define('lch', [convertLchToLab, convertLabToRgb], [convertRgbToLab, convertLabToLch]),
  oklab: define('lab', [convertOklabToRgb], [convertRgbToOklab]),
  oklch: define('lch', [convertLchToLab, convertOklabToRgb], [convertRgbToOklab, convertLabToLch]),
};
export type ColorSpaceName = keyof typeof COLOR_SPACES;

/** Below this chroma or saturation, a hue is only rounding noise. */
const ACHROMATIC = 1e-5;

export function convertColor(color: SpaceColor, space: ColorSpace): SpaceColor {
  if (color.space === space) return color;
  let channels: Channels = Object.fromEntries(
    color.space.names.map((name, index) => [name, color.channels[index] || 0]),
  );
  for (const convert of [...color.space.toRgb, ...space.fromRgb]) channels = convert(channels as never) as Channels;
  const isGray = (channels.c ?? channels.s ?? 1) < ACHROMATIC;
  const converted = space.names.map((name) => (name === 'h' && isGray ? undefined : channels[name]) ?? Number.NaN);
  return { space, channels: converted, alpha: color.alpha };
}

export function fromSrgb({ red, green, blue, alpha }: Color): SpaceColor {
  return { space: COLOR_SPACES.srgb, channels: [red, green, blue], alpha };
}

/** Chromium clips each channel instead of mapping the colour into the gamut. */
export function toSrgb(color: SpaceColor): Color {
  const [red, green, blue] = convertColor(color, COLOR_SPACES.srgb).channels;
  return { red: clamp(red, 0, 1), green: clamp(green, 0, 1), blue: clamp(blue, 0, 1), alpha: color.alpha || 0 };
}
