// The functions that give a colour by its channels: rgb(), hsl(), hwb(), lab(), lch(), oklab(), oklch() and color().

import type { ComponentValue } from '../syntax/component-value.ts';
import { COLOR_SPACES, type ColorSpace, convertColor, PREDEFINED_SPACES, type SpaceColor } from './color-spaces.ts';
import { afterComma, afterSlash, keywordMap, map, oneOf, optional, sequence } from './grammar.ts';
import { alphaValue, angle, clamp, number, numberOrPercentage, percentage } from './numeric.ts';
import { type Reader, ValueStream } from './value-stream.ts';

interface Channel {
  readonly read: Reader<number>;
  /** What CSS writes for culori's 1. */
  readonly scale: number;
}

export interface ColorSyntax {
  readonly space: ColorSpace;
  readonly channels: readonly Channel[];
  /** The form with commas. */
  readonly legacy?: Reader<readonly number[]>;
}

const none = keywordMap({ none: Number.NaN });

function channel(whole: number, minimum = -Infinity, maximum = Infinity, scale = 1): Channel {
  const value = map(numberOrPercentage(whole), (amount) => clamp(amount, minimum, maximum) / scale);
  return { read: oneOf(value, none), scale };
}

const hueValue = map(oneOf(number, angle), (degrees) => ((degrees % 360) + 360) % 360);
const hue: Channel = { read: oneOf(hueValue, none), scale: 1 };
const byte = channel(255, 0, 255, 255);
const share = channel(100, 0, 100, 100);
const unbounded = channel(1);

const legacyByte = map(number, (value) => Math.round(clamp(value, 0, 255)) / 255);
const legacyShare = map(percentage, (value) => clamp(value, 0, 100) / 100);
const legacyAlpha = optional(afterComma(alphaValue), 1);
const withCommas = (first: Reader<number>, rest: Reader<number>): Reader<readonly number[]> =>
  sequence(first, afterComma(rest), afterComma(rest), legacyAlpha);

const rgb: ColorSyntax = {
  space: COLOR_SPACES.srgb,
  channels: [byte, byte, byte],
  legacy: oneOf(withCommas(legacyByte, legacyByte), withCommas(legacyShare, legacyShare)),
};
const hsl: ColorSyntax = {
  space: COLOR_SPACES.hsl,
  channels: [hue, share, share],
  legacy: withCommas(hueValue, legacyShare),
};

export const COLOR_FUNCTIONS: ReadonlyMap<string, ColorSyntax> = new Map(
  Object.entries({
    rgb,
    rgba: rgb,
    hsl,
    hsla: hsl,
    hwb: { space: COLOR_SPACES.hwb, channels: [hue, share, share] },
    lab: { space: COLOR_SPACES.lab, channels: [channel(100, 0, 100), channel(125), channel(125)] },
    lch: { space: COLOR_SPACES.lch, channels: [channel(100, 0, 100), channel(150, 0), hue] },
    oklab: { space: COLOR_SPACES.oklab, channels: [channel(1, 0, 1), channel(0.4), channel(0.4)] },
    oklch: { space: COLOR_SPACES.oklch, channels: [channel(1, 0, 1), channel(0.4, 0), hue] },
  }),
);

/** The name of a space inside `color()`. */
export const predefinedSyntax: Reader<ColorSyntax> = map(keywordMap(PREDEFINED_SPACES), (space) => ({
  space,
  channels: [unbounded, unbounded, unbounded],
}));

const modernAlpha = afterSlash(oneOf(alphaValue, none));

function readModern(input: ValueStream, { space, channels }: ColorSyntax, alpha: number): SpaceColor | undefined {
  const values = channels.map(({ read }) => read(input));
  if (!values.every((value) => value !== undefined)) return undefined;
  return { space, channels: values, alpha: input.read(modernAlpha) ?? alpha };
}

export function readChannels(input: ValueStream, syntax: ColorSyntax): SpaceColor | undefined {
  const legacy = syntax.legacy && input.read(syntax.legacy);
  return legacy
    ? { space: syntax.space, channels: legacy.slice(0, 3), alpha: legacy[3] }
    : readModern(input, syntax, 1);
}

function substituteChannels(values: readonly ComponentValue[], known: ReadonlyMap<string, number>): ComponentValue[] {
  return values.map((token) => {
    if ('values' in token) return { ...token, values: substituteChannels(token.values, known) };
    const value = token.type === 'ident' ? known.get(token.keyword) : undefined;
    return value === undefined ? token : { type: 'number', value, unit: '', isInteger: false, source: String(value) };
  });
}

/** https://drafts.csswg.org/css-color-5/#relative-colors */
export function relativeColor(
  origin: SpaceColor,
  syntax: ColorSyntax,
  values: readonly ComponentValue[],
): SpaceColor | undefined {
  const { channels, alpha } = convertColor(origin, syntax.space);
  const known = new Map(
    syntax.space.names.map((name, index) => [name, (channels[index] || 0) * syntax.channels[index].scale]),
  );
  known.set('alpha', alpha || 0);
  return new ValueStream(substituteChannels(values, known)).readAll((input) => readModern(input, syntax, alpha));
}
