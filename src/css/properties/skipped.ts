// Properties that a browser knows and Pagewright skips.

const onlyHarmless = (values: string, ...names: readonly string[]): [string, readonly string[]][] =>
  names.map((name) => [name, values.split('|')]);

const CORNERS = ['top-left', 'top-right', 'bottom-right', 'bottom-left'];

/** Properties that would change the page, each with the values that would not. */
export const UNSUPPORTED_PROPERTIES: ReadonlyMap<string, readonly string[]> = new Map([
  ...onlyHarmless('none', 'backdrop-filter', 'perspective', 'shape-outside', 'offset', 'offset-path', 'd'),
  ...onlyHarmless(
    'none',
    'font-size-adjust',
    'text-emphasis',
    'text-emphasis-style',
    'text-box-trim',
    'object-view-box',
  ),
  ...onlyHarmless(
    'none',
    'position-area',
    'margin-trim',
    '-webkit-box-reflect',
    '-webkit-mask-box-image',
    '-webkit-text-security',
  ),
  ...onlyHarmless(
    'normal',
    'font-palette',
    'font-variant-alternates',
    'font-variant-emoji',
    'initial-letter',
    'text-box',
  ),
  ...onlyHarmless('auto', 'baseline-source', 'hyphenate-character', 'hyphenate-limit-chars'),
  ...onlyHarmless('0|0px', 'overflow-clip-margin'),
  ...onlyHarmless('visible|auto', 'content-visibility'),
  ...onlyHarmless('auto|inter-word', 'text-justify'),
  ...onlyHarmless('normal|no-autospace', 'text-autospace'),
  ...onlyHarmless('space-around', 'ruby-align'),
  ...onlyHarmless('from-image', 'image-orientation'),
  ...onlyHarmless('round', 'corner-shape', ...CORNERS.map((corner) => `corner-${corner}-shape`)),
  ...onlyHarmless('none', 'border-shape', 'row-rule', 'row-rule-style', 'rule', 'rule-style', 'text-fit'),
  ...onlyHarmless('auto', 'column-height', 'column-wrap'),
  ...onlyHarmless('fixed', 'field-sizing'),
  ...onlyHarmless('upright', 'page-orientation'),
  ...onlyHarmless('horizontal-tb|lr|lr-tb|rl|rl-tb', 'writing-mode'),
]);

/** Families of properties with no meaning on paper, or none without an unsupported property that has its own warning. */
const SILENT_FAMILIES: readonly string[] = [
  'anchor',
  'animation',
  'app-region',
  'backface-visibility',
  'caret',
  'color-interpolation',
  'color-rendering',
  'contain-intrinsic',
  'cursor',
  'flood',
  'font-optical-sizing',
  'font-synthesis-small-caps',
  'forced-color-adjust',
  'interactivity',
  'interpolate-size',
  'lighting-color',
  'math',
  'offset',
  'overflow-anchor',
  'overscroll-behavior',
  'perspective-origin',
  'pointer-events',
  'position-anchor',
  'position-try',
  'position-visibility',
  'print-color-adjust',
  'reading',
  'resize',
  'scroll',
  'scrollbar',
  'shape',
  'speak',
  'text-box-edge',
  'text-combine-upright',
  'text-emphasis',
  'text-orientation',
  'text-size-adjust',
  'text-spacing-trim',
  'timeline-scope',
  'touch-action',
  'transform-style',
  'transition',
  'user-select',
  'view',
  '-webkit-font-smoothing',
  '-webkit-locale',
  '-webkit-tap-highlight-color',
  '-webkit-user',
];

export const isSilentProperty = (name: string): boolean =>
  SILENT_FAMILIES.some((family) => name === family || name.startsWith(`${family}-`));
