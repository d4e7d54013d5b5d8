import { oncePer } from '../../common/remember.ts';
import type { ComputeEnvironment } from '../compute-environment.ts';
import type { ComputedStyle, Display } from '../computed-style.ts';
import type { Longhand } from '../declaration.ts';
import type { SpecifiedDisplay } from '../values/display.ts';
import { type FontSize, MEDIUM, sizeForFamily } from '../values/font-size.ts';
import { canvasText } from '../values/named-colors.ts';
import { type ComputeContext, compute } from '../values/specified.ts';
import { adjustStyle, type DraftStyle, hideLinesWithoutStyle, setDisplay } from './adjust-style.ts';
import { LONGHAND_KEYS, LONGHANDS } from './longhands.ts';
import type { LonghandKey } from './property.ts';

type Fields = Record<keyof ComputedStyle, unknown>;

const INHERITED_KEYS = [
  ...LONGHAND_KEYS.filter((key) => LONGHANDS[key].inherited),
  'fontSizeOrigin',
  'language',
  'variables',
  'effectiveZoom',
] as const;

/** What other values can depend on, in the order in which they depend on each other. */
const EARLY_KEYS: readonly LonghandKey[] = [
  'direction',
  'colorScheme',
  'fontSize',
  'fontFamily',
  'fontWeight',
  'fontStyle',
  'fontStretch',
  'lineHeight',
  'color',
];
const EARLY_RANKS: ReadonlyMap<LonghandKey, number> = new Map(EARLY_KEYS.map((key, rank) => [key, rank]));

/** The initial colour follows the colour scheme, so the root cannot inherit it from `INITIAL_STYLE`. */
const ROOT_COLOR: Longhand = { property: 'color', keyword: 'initial' };

function createTemplate(): ComputedStyle {
  const others: Omit<ComputedStyle, Exclude<LonghandKey, 'fontSize'>> = {
    fontSize: MEDIUM.size,
    fontSizeOrigin: MEDIUM.origin,
    language: '',
    variables: undefined,
    effectiveZoom: 1,
    hasDefaultMarginTop: false,
    hasDefaultMarginBottom: false,
    originalDisplay: 'inline',
    childRole: 'flow',
  };
  const entries = [...LONGHAND_KEYS.map((key) => [key, LONGHANDS[key].initial] as const), ...Object.entries(others)];
  // V8 keeps an object of this size out of dictionary mode only if it is made in one go. Starting each field as
  // `undefined` lets it hold any type, so the hidden class never changes when a number gives way to a keyword.
  const template = Object.fromEntries(entries.map(([key]): [string, unknown] => [key, undefined]));
  for (const [key, value] of entries) template[key] = value;
  return template as unknown as ComputedStyle;
}

const TEMPLATE = createTemplate();

/** Every style comes from this one expression, and so shares its hidden class. */
const copy = (style: ComputedStyle): DraftStyle => ({ ...style });

/** Copying a whole style is much faster than setting its inherited fields one by one. */
const inheritanceOf = oncePer((parent: ComputedStyle) => {
  const style = copy(TEMPLATE);
  for (const key of INHERITED_KEYS) (style as Fields)[key] = parent[key];
  return style;
});

const inheritFrom = (parent: ComputedStyle): DraftStyle => copy(inheritanceOf(parent));

/** Inherits from `parent`, and is otherwise initial. */
export function anonymousStyle(parent: ComputedStyle, display: Display): ComputedStyle {
  const style = inheritFrom(parent);
  setDisplay(style, display, parent);
  hideLinesWithoutStyle(style);
  return style;
}

export const INITIAL_STYLE = anonymousStyle(TEMPLATE, 'inline');

/** A copy with some computed values replaced. Nothing is recomputed. */
export function deriveStyle(style: ComputedStyle, changes: Partial<ComputedStyle>): ComputedStyle {
  return Object.assign(copy(style), changes);
}

/** https://drafts.csswg.org/css-cascade/#defaulting */
function computeValue(key: LonghandKey, { keyword, specified }: Longhand, context: ComputeContext): unknown {
  if (!keyword) return compute(specified, context);
  const { parent } = context;
  const inherits = keyword === 'inherit' || (keyword !== 'initial' && LONGHANDS[key].inherited);
  if (!inherits) return key === 'color' ? canvasText(context) : LONGHANDS[key].initial;
  return key === 'fontSize' ? { size: parent.fontSize, origin: parent.fontSizeOrigin } : parent[key];
}

/** While a value is computed, the draft still holds the inherited one, which is what `em` means in `font-size`. */
function applyEarly(style: DraftStyle, winners: readonly (Longhand | undefined)[], context: ComputeContext): void {
  let fontSize: FontSize = { size: style.fontSize, origin: style.fontSizeOrigin };
  for (let rank = 0; rank < EARLY_KEYS.length; rank++) {
    const key = EARLY_KEYS[rank];
    const winner = winners[rank];
    if (winner && key === 'fontSize') fontSize = computeValue(key, winner, context) as FontSize;
    else if (winner) (style as Fields)[key] = computeValue(key, winner, context);
    if (key !== 'fontFamily') continue;
    style.fontSize = sizeForFamily(fontSize, style.fontFamily, context.parent.fontFamily, style.effectiveZoom);
    style.fontSizeOrigin = fontSize.origin;
  }
}

/** `longhands` are in ascending cascade order, so the last for a property wins. `parent` is missing for the root. */
export function computeStyle(
  longhands: Iterable<Longhand>,
  parent: ComputedStyle | undefined,
  environment: ComputeEnvironment,
  variables = parent?.variables,
  inherited = parent ?? INITIAL_STYLE,
): ComputedStyle {
  const style = inheritFrom(inherited);
  style.language = environment.language;
  style.variables = variables;
  const context: ComputeContext = { style, parent: inherited, environment };
  const early: (Longhand | undefined)[] = EARLY_KEYS.map((key) =>
    key === 'color' && !parent ? ROOT_COLOR : undefined,
  );
  const late: Longhand[] = [];
  for (const longhand of longhands) {
    const rank = EARLY_RANKS.get(longhand.property);
    if (rank === undefined) late.push(longhand);
    else early[rank] = longhand;
  }
  applyEarly(style, early, context);
  let display: SpecifiedDisplay = 'inline';
  for (const longhand of late) {
    const key = (style.direction === 'rtl' && longhand.rightToLeftProperty) || longhand.property;
    const value = computeValue(key, longhand, context);
    if (key === 'display') display = value as SpecifiedDisplay;
    else (style as Fields)[key] = value;
  }
  adjustStyle(style, display, parent);
  return style;
}
