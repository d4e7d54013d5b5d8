import type { ComputeEnvironment } from '../compute-environment.ts';
import type { ComputedStyle } from '../computed-style.ts';
import type { ComputeContext, Deferred, Specified } from './specified.ts';

const ABSOLUTE_LENGTHS = { px: 1, in: 96, cm: 96 / 2.54, mm: 96 / 25.4, q: 96 / 101.6, pt: 96 / 72, pc: 16 };

export const DEGREES_PER_UNIT: ReadonlyMap<string, number> = new Map(
  Object.entries({ deg: 1, grad: 0.9, rad: 180 / Math.PI, turn: 360 }),
);

export const DOTS_PER_PIXEL_PER_UNIT: ReadonlyMap<string, number> = new Map(
  Object.entries({ dppx: 1, x: 1, dpi: 1 / 96, dpcm: 2.54 / 96 }),
);

function lineHeightOf(style: ComputedStyle, environment: ComputeEnvironment): number {
  const { lineHeight } = style;
  if (lineHeight === 'normal') return environment.unitMetrics(style).normalLineHeight;
  return typeof lineHeight === 'number' ? lineHeight : lineHeight.factor * style.fontSize;
}

const FONT_UNITS: Record<string, (style: ComputedStyle, environment: ComputeEnvironment) => number> = {
  em: (style) => style.fontSize,
  ex: (style, environment) => environment.unitMetrics(style).xHeight,
  cap: (style, environment) => environment.unitMetrics(style).capHeight,
  ch: (style, environment) => environment.unitMetrics(style).zeroWidth,
  ic: (style) => style.fontSize,
  lh: lineHeightOf,
};

const AXES: Record<string, (area: ComputeEnvironment['viewport']) => number> = {
  w: (area) => area.width,
  h: (area) => area.height,
  i: (area) => area.width,
  b: (area) => area.height,
  min: (area) => Math.min(area.width, area.height),
  max: (area) => Math.max(area.width, area.height),
};

function relativeLengths(): [string, Deferred<number>][] {
  const units: [string, Deferred<number>][] = [];
  for (const [name, measure] of Object.entries(FONT_UNITS)) {
    units.push([name, ({ style, environment }) => measure(style, environment)]);
    units.push([`r${name}`, ({ style, environment }) => measure(environment.rootStyle ?? style, environment)]);
  }
  for (const [axis, measure] of Object.entries(AXES)) {
    const ofViewport = ({ environment }: ComputeContext): number => measure(environment.viewport) / 100;
    for (const prefix of ['v', 'sv', 'lv', 'dv']) units.push([prefix + axis, ofViewport]);
    units.push([
      `cq${axis}`,
      ({ environment }) => measure(environment.containerSize?.() ?? environment.viewport) / 100,
    ]);
  }
  return units;
}

export const PIXELS_PER_UNIT: ReadonlyMap<string, Specified<number>> = new Map<string, Specified<number>>([
  ...Object.entries(ABSOLUTE_LENGTHS),
  ...relativeLengths(),
]);
