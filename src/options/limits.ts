/** Bounds on what one document may ask for. They stand well above real use. */
export interface Limits {
  /** Bytes of the HTML or Markdown input. */
  inputBytes: number;
  /** Levels of nesting in HTML, CSS, Markdown and SVG. */
  depth: number;
  /** Elements of the HTML. */
  elements: number;
  /** Work of parsing CSS and applying it. Trying one selector on one element is a step. */
  styleSteps: number;
  /** Boxes and lines that are laid out, over all attempts and repeats. */
  layoutSteps: number;
  pages: number;
  /** Pixels of one picture. */
  imagePixels: number;
  /** Stylesheets, fonts, pictures and includes that one document loads. */
  resources: number;
  /** Bytes of one resource. */
  resourceBytes: number;
  /** Bytes of all resources together. */
  totalResourceBytes: number;
  /** Milliseconds that one resource may take to load. */
  resourceTime: number;
  /** Pieces that one construct may multiply into: `var()`, `use`, spans, grid tracks, counters and tiles. */
  expansion: number;
}

export const DEFAULT_LIMITS: Readonly<Limits> = {
  inputBytes: 32 * 2 ** 20,
  depth: 256,
  elements: 300_000,
  styleSteps: 200_000_000,
  layoutSteps: 2_000_000,
  pages: 10_000,
  imagePixels: 64_000_000,
  resources: 2_000,
  resourceBytes: 64 * 2 ** 20,
  totalResourceBytes: 1024 * 2 ** 20,
  resourceTime: 20_000,
  expansion: 100_000,
};

/** `undefined` counts as left out. */
export function withDefaultLimits(given: Partial<Limits> = {}): Limits {
  return { ...DEFAULT_LIMITS, ...Object.fromEntries(Object.entries(given).filter(([, limit]) => limit !== undefined)) };
}
