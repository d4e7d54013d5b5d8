import {
  featureSettings,
  fontFamilies,
  fontStretch,
  fontStyle,
  fontWeight,
  variationSettings,
} from '../../values/font.ts';
import { fontSize, MEDIUM } from '../../values/font-size.ts';
import { keyword, keywordMap, keywordSet, oneOf } from '../../values/grammar.ts';
import { inherited, inheritedKeyword, type PropertyTable } from '../property.ts';

/** The groups of keywords that exclude each other, for each `font-variant-*` that takes several. */
export const LIGATURE_GROUPS = [
  ['common-ligatures', 'no-common-ligatures'],
  ['discretionary-ligatures', 'no-discretionary-ligatures'],
  ['historical-ligatures', 'no-historical-ligatures'],
  ['contextual', 'no-contextual'],
];
export const NUMERIC_GROUPS = [
  ['lining-nums', 'oldstyle-nums'],
  ['proportional-nums', 'tabular-nums'],
  ['diagonal-fractions', 'stacked-fractions'],
  ['ordinal'],
  ['slashed-zero'],
];
export const EAST_ASIAN_GROUPS = [
  ['jis78', 'jis83', 'jis90', 'jis04', 'simplified', 'traditional'],
  ['full-width', 'proportional-width'],
  ['ruby'],
];

export const capsVariant = keyword(
  'small-caps',
  'all-small-caps',
  'petite-caps',
  'all-petite-caps',
  'unicase',
  'titling-caps',
);

const normalAsEmpty = keywordMap({ normal: [] });

export const FONT_PROPERTIES = {
  fontFamily: inherited([{ name: 'serif', isGeneric: true }], fontFamilies),
  fontSize: inherited(MEDIUM, fontSize),
  fontWeight: inherited(400, fontWeight),
  fontStyle: inherited('normal', fontStyle),
  fontStretch: inherited(100, fontStretch),
  fontKerning: inheritedKeyword('auto', 'normal', 'none'),
  fontVariantCaps: inherited('normal', oneOf(keyword('normal'), capsVariant)),
  fontVariantLigatures: inherited(
    [],
    oneOf(keywordMap({ normal: [], none: ['none'] }), keywordSet(...LIGATURE_GROUPS)),
  ),
  fontVariantNumeric: inherited([], oneOf(normalAsEmpty, keywordSet(...NUMERIC_GROUPS))),
  fontVariantEastAsian: inherited([], oneOf(normalAsEmpty, keywordSet(...EAST_ASIAN_GROUPS))),
  fontVariantPosition: inheritedKeyword('normal', 'sub', 'super'),
  fontFeatureSettings: inherited({}, featureSettings),
  fontVariationSettings: inherited({}, variationSettings),
  fontSynthesisWeight: inheritedKeyword('auto', 'none'),
  fontSynthesisStyle: inheritedKeyword('auto', 'none'),
  textRendering: inheritedKeyword('auto', 'optimizespeed', 'optimizelegibility', 'geometricprecision'),
} satisfies Partial<PropertyTable>;
