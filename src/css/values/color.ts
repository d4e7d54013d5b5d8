import type { ComponentValue } from '../syntax/component-value.ts';
import { COLOR_FUNCTIONS, type ColorSyntax, predefinedSyntax, readChannels, relativeColor } from './color-functions.ts';
import { type HueMethod, interpolateColors } from './color-mixing.ts';
import { COLOR_SPACES, type ColorSpaceName, convertColor, fromSrgb, type SpaceColor, toSrgb } from './color-spaces.ts';
import type { Color, ColorValue } from './computed.ts';
import { afterComma, afterKeyword, anyOrder, keyword, map, repeated, sequence } from './grammar.ts';
import { BLACK, hexColor, namedColor } from './named-colors.ts';
import { nonNegativePercentage } from './numeric.ts';
import { compute, derive, record, type Specified } from './specified.ts';
import type { Parser, Reader, ValueStream } from './value-stream.ts';

export interface InterpolationMethod {
  readonly space: ColorSpaceName;
  readonly hue?: HueMethod;
}

/** https://drafts.csswg.org/css-color-5/#typedef-color */
export function color(input: ValueStream): Specified<ColorValue> | undefined {
  const token = input.next();
  if (token?.type === 'hash') return hexColor(token.value);
  if (token?.type === 'ident') {
    if (token.keyword === 'currentcolor') return 'currentcolor';
    return namedColor(token.keyword) ?? (input.allowsQuirks ? hashlessColor(token) : undefined);
  }
  if (token?.type !== 'function') return token && input.allowsQuirks ? hashlessColor(token) : undefined;
  if (token.name === 'light-dark') return input.readNested(token.values, lightDark(color));
  const value = input.readNested(token.values, (inner) => readColorFunction(inner, token.name));
  return value && derive(value, toSrgb);
}

/** Whether a token, if it is a colour, is one of those that a gradient mixes in sRGB. */
export function isLegacyColor(token: ComponentValue | undefined): boolean {
  if (token?.type !== 'function') return true;
  if (token.name === 'light-dark') return token.values.every(isLegacyColor);
  if (token.values.some((value) => value.type === 'ident' && value.keyword === 'from')) return false;
  return !/^(?:(?:ok)?l(?:ab|ch)|color(?:-mix)?)$/.test(token.name);
}

/** https://quirks.spec.whatwg.org/#the-hashless-hex-color-quirk */
function hashlessColor(token: ComponentValue): Color | undefined {
  let digits = '';
  if (token.type === 'ident') digits = token.value;
  else if ((token.type === 'number' || token.type === 'dimension') && token.isInteger) {
    digits = `${token.value}${token.unit}`.padStart(6, '0');
  }
  return digits.length === 3 || digits.length === 6 ? hexColor(digits) : undefined;
}

function lightDark<T>(parser: Parser<T>): Parser<T> {
  return map(
    sequence(parser, afterComma(parser)),
    ([light, dark]): Specified<T> =>
      (context) =>
        compute(context.style.colorScheme === 'dark' ? dark : light, context) as T,
  );
}

/** A colour inside another, which is not yet clipped to sRGB. */
function nestedColor(input: ValueStream): Specified<SpaceColor> | undefined {
  const token = input.peek();
  if (token?.type === 'function') {
    input.next();
    return input.readNested(token.values, (inner) => readColorFunction(inner, token.name));
  }
  const simple = color(input);
  if (simple === undefined) return undefined;
  if (typeof simple === 'object') return fromSrgb(simple);
  return (context) => {
    const value = compute(simple, context);
    return fromSrgb(value === 'currentcolor' ? context.style.color : value);
  };
}

const originColor = afterKeyword('from', nestedColor);
const remainder = repeated((input) => input.next());

function readColorFunction(input: ValueStream, name: string): Specified<SpaceColor> | undefined {
  if (name === 'color-mix') return readColorMix(input);
  if (name === 'light-dark') return lightDark(nestedColor)(input);
  if (name === 'contrast-color') return map(nestedColor, (base) => derive(base, contrastingColor))(input);
  if (name !== 'color' && !COLOR_FUNCTIONS.has(name)) return undefined;
  const origin = input.read(originColor);
  const syntax = COLOR_FUNCTIONS.get(name) ?? predefinedSyntax(input);
  if (!syntax) return undefined;
  return origin ? readRelativeColor(input, origin, syntax) : readChannels(input, syntax);
}

function readRelativeColor(
  input: ValueStream,
  origin: Specified<SpaceColor>,
  syntax: ColorSyntax,
): Specified<SpaceColor> | undefined {
  const values = remainder(input);
  // Whether the channels are valid does not depend on the origin, so any colour can stand in for it.
  const sample = values && relativeColor(fromSrgb(BLACK), syntax, values);
  return sample && derive(origin, (known) => relativeColor(known, syntax, values) ?? sample);
}

/** Black or white, whichever has the higher WCAG 2 contrast. */
function contrastingColor(base: SpaceColor): SpaceColor {
  const [, luminance] = convertColor(base, COLOR_SPACES.xyz).channels;
  const level = (luminance + 0.05) ** 2 > 1.05 * 0.05 ? 0 : 1;
  return fromSrgb({ red: level, green: level, blue: level, alpha: 1 });
}

const spaceName = afterKeyword('in', keyword(...(Object.keys(COLOR_SPACES) as ColorSpaceName[])));
const hueMethod = sequence(keyword('shorter', 'longer', 'increasing', 'decreasing'), keyword('hue'));

/** https://drafts.csswg.org/css-color-4/#color-interpolation-method */
export const interpolationMethod: Reader<InterpolationMethod> = (input) => {
  const space = spaceName(input);
  const hue = space && COLOR_SPACES[space].names.includes('h') ? input.read(hueMethod) : undefined;
  return space && (hue ? { space, hue: hue[0] } : { space });
};

const mixShare = map(nonNegativePercentage, (share) => (share <= 100 ? share : undefined));
const mixItem = anyOrder(nestedColor, mixShare);
const mixItems = sequence(mixItem, afterComma(mixItem));

/** https://drafts.csswg.org/css-color-5/#color-mix */
function readColorMix(input: ValueStream): Specified<SpaceColor> | undefined {
  const method = input.read(interpolationMethod);
  const items = method && !input.takeComma() ? undefined : mixItems(input);
  if (!items) return undefined;
  const [[from, givenFirst], [to, givenSecond]] = items;
  if (!from || !to) return undefined;
  const first = givenFirst ?? 100 - (givenSecond ?? 50);
  const second = givenSecond ?? 100 - first;
  const total = first + second;
  return derive(record({ from, to }), (ends) => {
    const mixed = interpolateColors(
      ends.from,
      ends.to,
      total ? second / total : 0.5,
      method?.space ?? 'oklab',
      method?.hue,
    );
    return { ...mixed, alpha: mixed.alpha * Math.min(total / 100, 1) };
  });
}
