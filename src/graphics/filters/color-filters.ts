// https://drafts.fxtf.org/filter-effects/#ShorthandEquivalents

import type { BlendMode, Color, ColorFilter } from '../../css/values/computed.ts';
import { toRadians } from '../geometry.ts';

type Row = readonly [number, number, number];
type ColorMatrix = readonly [Row, Row, Row];

const LUMINANCE: Row = [0.2126, 0.7152, 0.0722];
const GRAYSCALE: ColorMatrix = [LUMINANCE, LUMINANCE, LUMINANCE];
const SEPIA: ColorMatrix = [
  [0.393, 0.769, 0.189],
  [0.349, 0.686, 0.168],
  [0.272, 0.534, 0.131],
];
const QUARTER_TURN: ColorMatrix = [
  [-0.213, -0.715, 0.928],
  [0.143, 0.14, -0.283],
  [-0.787, 0.715, 0.072],
];

function filterChannel({ type, amount }: ColorFilter, channels: Row, index: number): number {
  const value = channels[index];
  const through = (matrix: ColorMatrix): number =>
    matrix[index].reduce((sum, weight, at) => sum + weight * channels[at], 0);
  const towards = (target: number, share: number): number => value + (target - value) * share;
  switch (type) {
    case 'brightness':
      return value * amount;
    case 'contrast':
      return towards(0.5, 1 - amount);
    case 'invert':
      return towards(1 - value, amount);
    case 'grayscale':
      return towards(through(GRAYSCALE), amount);
    case 'saturate':
      return towards(through(GRAYSCALE), 1 - amount);
    case 'sepia':
      return towards(through(SEPIA), amount);
    case 'hue-rotate': {
      const angle = toRadians(amount);
      return towards(through(GRAYSCALE), 1 - Math.cos(angle)) + Math.sin(angle) * through(QUARTER_TURN);
    }
  }
}

export function filterColor(filter: ColorFilter, { red, green, blue, alpha }: Color): Color {
  const channel = (index: number): number => Math.min(1, Math.max(0, filterChannel(filter, [red, green, blue], index)));
  return { red: channel(0), green: channel(1), blue: channel(2), alpha };
}

interface Overlay {
  readonly blendMode: BlendMode;
  readonly color: Color;
}

const gray = (blendMode: BlendMode, level: number, alpha = 1): Overlay => ({
  blendMode,
  color: { red: level, green: level, blue: level, alpha },
});

/** Flat colours that filter whatever they are laid over, such as a JPEG that is never decoded. Some filters have none. */
export function overlaysFor({ type, amount }: ColorFilter): Overlay[] | undefined {
  switch (type) {
    case 'brightness':
      return [amount <= 1 ? gray('multiply', amount) : gray('color-dodge', 1 - 1 / amount)];
    case 'contrast': {
      const white = 0.5 + 0.5 / amount;
      return amount <= 1
        ? [gray('normal', 0.5, 1 - amount)]
        : [gray('color-burn', white), gray('color-dodge', 1 / white - 1)];
    }
    case 'invert':
      return [gray('difference', 1, amount)];
    case 'grayscale':
      return [gray('saturation', 0.5, amount)];
    case 'saturate':
      return amount <= 1 ? [gray('saturation', 0.5, 1 - amount)] : undefined;
    case 'sepia': {
      const [red, green, blue] = SEPIA.map((row) => row[0] + row[1] + row[2]);
      return [
        gray('saturation', 0.5, amount),
        { blendMode: 'multiply', color: { red: 1, green: 1, blue, alpha: amount } },
        { blendMode: 'color-dodge', color: { red: 1 - 1 / red, green: 1 - 1 / green, blue: 0, alpha: amount } },
      ];
    }
    case 'hue-rotate':
      return amount % 360 === 0 ? [] : undefined;
  }
}
