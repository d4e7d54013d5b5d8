import { color, type InterpolationMethod, interpolationMethod, isLegacyColor } from './color.ts';
import type { ColorStop, Gradient, LengthPercentage, LinearGradient, RadialGradient } from './computed.ts';
import {
  afterComma,
  afterKeyword,
  anyOrder,
  commaSeparated,
  functions,
  keyword,
  keywordMap,
  map,
  mapComputed,
  oneOf,
  repeated,
  sequence,
  unsupported,
} from './grammar.ts';
import {
  angleOrZero,
  anglePercentage,
  lengthPercentage,
  nonNegativeLength,
  nonNegativeLengthPercentage,
  number,
  numberOrPercentage,
  percent,
  percentage,
} from './numeric.ts';
import { CENTER, position, sideOrCorner } from './position.ts';
import { derive, list, record, type Specified } from './specified.ts';
import type { Parser, Reader } from './value-stream.ts';

interface StopList {
  readonly stops: Specified<readonly ColorStop[]>;
  readonly space: 'srgb' | 'oklab';
}

/** https://drafts.csswg.org/css-images-4/#color-stop-syntax */
function stopList(offset: Parser<LengthPercentage>): Reader<StopList> {
  const offsets = repeated(offset, 2);
  return (input) => {
    const stops: Specified<ColorStop>[] = [];
    let isLegacy = true;
    let needsColor = true;
    do {
      isLegacy &&= isLegacyColor(input.peek());
      const stopColor = input.read(color);
      const positions = input.read(offsets);
      if (!stopColor && (needsColor || positions?.length !== 1)) return undefined;
      for (const position of positions ?? [undefined]) stops.push(record({ color: stopColor, position }));
      needsColor = !stopColor;
    } while (input.takeComma());
    return needsColor ? undefined : { stops: list(stops), space: isLegacy ? 'srgb' : 'oklab' };
  };
}

const lengthStops = stopList(lengthPercentage);
const angularStops = stopList(map(anglePercentage, (degrees) => percent(degrees / 3.6)));

type Geometry<G = Gradient> = G extends Gradient ? Omit<G, 'repeating' | 'stops' | 'space' | 'hue'> : never;
type GradientParser = (repeating: boolean) => Parser<Gradient>;

/** `[geometry || interpolation method]? , stops` */
function gradientOf(geometry: Parser<Geometry>, initial: Geometry, stops: Reader<StopList>): GradientParser {
  const prelude = anyOrder(geometry, interpolationMethod);
  return (repeating) => (input) => {
    const given = input.read(prelude);
    const colors = given && !input.takeComma() ? undefined : stops(input);
    if (!colors) return undefined;
    const method: InterpolationMethod = given?.[1] ?? { space: colors.space };
    const parts = record({ geometry: given?.[0] ?? initial, stops: colors.stops });
    return derive(parts, (known) => ({ ...known.geometry, ...method, repeating, stops: known.stops }));
  };
}

const linear = (direction: LinearGradient['direction']): Geometry => ({ type: 'linear-gradient', direction });

function towards(x: number, y: number): Geometry {
  if (x === 0) return linear(y < 0 ? 0 : 180);
  return linear(y === 0 ? (x < 0 ? 270 : 90) : { x: x < 0 ? -1 : 1, y: y < 0 ? -1 : 1 });
}

const linearGeometry = oneOf(
  map(angleOrZero, linear),
  map(afterKeyword('to', sideOrCorner), ({ x, y }) => towards(x, y)),
);

/** The prefixed form names where the line starts, and its angles run anticlockwise from the right. */
const prefixedLinearGeometry = oneOf(
  map(angleOrZero, (degrees) => linear(90 - degrees)),
  map(sideOrCorner, ({ x, y }) => towards(-x, -y)),
);

type EndingShape = Pick<RadialGradient, 'shape' | 'size'>;

const ELLIPSE: EndingShape = { shape: 'ellipse', size: 'farthest-corner' };
const shapeKeyword = keyword('circle', 'ellipse');
const extent = keyword('closest-side', 'closest-corner', 'farthest-side', 'farthest-corner');
const ellipseSize = map(sequence(nonNegativeLengthPercentage, nonNegativeLengthPercentage), ([x, y]) =>
  record({ x, y }),
);
const circleSize = mapComputed(nonNegativeLength, (radius) => ({ x: radius, y: radius }));
const atPosition = afterKeyword('at', position);

const endingShape: Parser<EndingShape> = map(
  anyOrder(shapeKeyword, extent, ellipseSize, circleSize),
  ([shape, keywordSize, radii, radius]) => {
    if ([keywordSize, radii, radius].filter(Boolean).length > 1) return undefined;
    if ((shape === 'circle' && radii) || (shape === 'ellipse' && radius)) return undefined;
    return record({
      shape: shape ?? (radius ? 'circle' : 'ellipse'),
      size: keywordSize ?? radii ?? radius ?? ELLIPSE.size,
    });
  },
);

const INITIAL_RADIAL: Geometry = { type: 'radial-gradient', ...ELLIPSE, position: CENTER };

function radialGeometry(
  ending: Parser<EndingShape>,
  center: typeof position,
  isCenterFirst: boolean,
): Parser<Geometry> {
  return (input) => {
    let at = isCenterFirst ? input.read(center) : undefined;
    const shape = input.read(at ? afterComma(ending) : ending);
    if (!isCenterFirst) at = input.read(center);
    if (!shape && !at) return undefined;
    const parts = record({ shape: shape ?? ELLIPSE, position: at ?? CENTER });
    return derive(parts, (known): Geometry => ({ type: 'radial-gradient', ...known.shape, position: known.position }));
  };
}

const prefixedEndingShape: Parser<EndingShape> = oneOf(
  map(
    anyOrder(shapeKeyword, oneOf(extent, keywordMap({ contain: 'closest-side', cover: 'farthest-corner' }))),
    ([shape, size]) => ({ shape: shape ?? ELLIPSE.shape, size: size ?? ELLIPSE.size }),
  ),
  mapComputed(ellipseSize, (size) => ({ shape: 'ellipse', size })),
);

const fromAngle = afterKeyword('from', angleOrZero);

const conicGeometry: Parser<Geometry> = (input) => {
  const from = input.read(fromAngle);
  const at = input.read(atPosition);
  if (from === undefined && !at) return undefined;
  return record({ type: 'conic-gradient', from: from ?? 0, position: at ?? CENTER });
};

const pointOffset = (near: string, far: string): Reader<number> =>
  oneOf(keywordMap({ [near]: 0, center: 50, [far]: 100 }), percentage, number);
const point = sequence(pointOffset('left', 'right'), pointOffset('top', 'bottom'));
const originalStop = functions({
  from: map(color, (value) => ({ offset: 0, value })),
  to: map(color, (value) => ({ offset: 100, value })),
  'color-stop': map(sequence(numberOrPercentage(1), afterComma(color)), ([at, value]) => ({ offset: at * 100, value })),
});

/** `-webkit-gradient(linear, …)`, taken to run across the whole box, as it does wherever tools wrote it. */
const originalLinearGradient: Parser<Gradient> = map(
  sequence(keyword('linear'), afterComma(point), afterComma(point), afterComma(commaSeparated(originalStop))),
  ([, start, end, stops]) => {
    const sorted = stops.toSorted((a, b) => a.offset - b.offset);
    return derive(
      list(sorted.map(({ offset, value }) => record({ color: value, position: percent(offset) }))),
      (known): Gradient => ({
        ...towards(end[0] - start[0], end[1] - start[1]),
        repeating: false,
        space: 'srgb',
        stops: known,
      }),
    );
  },
);

const linearGradient = gradientOf(linearGeometry, linear(180), lengthStops);
const radialGradient = gradientOf(radialGeometry(endingShape, atPosition, false), INITIAL_RADIAL, lengthStops);
const conicGradient = gradientOf(conicGeometry, { type: 'conic-gradient', from: 0, position: CENTER }, angularStops);
const prefixedLinear = gradientOf(prefixedLinearGeometry, linear(180), lengthStops);
const prefixedRadial = gradientOf(radialGeometry(prefixedEndingShape, position, true), INITIAL_RADIAL, lengthStops);

/** https://drafts.csswg.org/css-images-4/#gradients */
export const gradient: Parser<Gradient> = functions({
  'linear-gradient': linearGradient(false),
  'radial-gradient': radialGradient(false),
  'conic-gradient': conicGradient(false),
  'repeating-linear-gradient': linearGradient(true),
  'repeating-radial-gradient': radialGradient(true),
  'repeating-conic-gradient': conicGradient(true),
  '-webkit-linear-gradient': prefixedLinear(false),
  '-webkit-radial-gradient': prefixedRadial(false),
  '-webkit-repeating-linear-gradient': prefixedLinear(true),
  '-webkit-repeating-radial-gradient': prefixedRadial(true),
  '-webkit-gradient': oneOf(originalLinearGradient, unsupported(keyword('radial'))),
});
