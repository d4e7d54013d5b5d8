// https://drafts.csswg.org/css-fonts/#font-feature-resolution

import { viewOf } from '../../common/bytes.ts';
import { oncePer } from '../../common/remember.ts';
import type { ComputedStyle } from '../../css/computed-style.ts';
import type { Face } from '../files/face.ts';
import { readFeatures } from './layout-table.ts';

type Settings = Readonly<Record<string, number>>;

export interface Features {
  /** The OpenType features that are not at their defaults. */
  readonly settings: Settings;
  /** An OpenType language tag. */
  readonly language: string | undefined;
  /** The language as the document gives it, from which HarfBuzz finds the tag by itself. */
  readonly locale: string;
}

const NO_LIGATURES = { liga: 0, clig: 0, calt: 0 };

const SETTINGS_OF_KEYWORD: Readonly<Record<string, Settings>> = {
  none: NO_LIGATURES,
  'no-common-ligatures': { liga: 0, clig: 0 },
  'discretionary-ligatures': { dlig: 1 },
  'historical-ligatures': { hlig: 1 },
  'no-contextual': { calt: 0 },
  'small-caps': { smcp: 1 },
  'all-small-caps': { smcp: 1, c2sc: 1 },
  'petite-caps': { pcap: 1 },
  'all-petite-caps': { pcap: 1, c2pc: 1 },
  unicase: { unic: 1 },
  'titling-caps': { titl: 1 },
  'lining-nums': { lnum: 1 },
  'oldstyle-nums': { onum: 1 },
  'proportional-nums': { pnum: 1 },
  'tabular-nums': { tnum: 1 },
  'diagonal-fractions': { frac: 1 },
  'stacked-fractions': { afrc: 1 },
  ordinal: { ordn: 1 },
  'slashed-zero': { zero: 1 },
  jis78: { jp78: 1 },
  jis83: { jp83: 1 },
  jis90: { jp90: 1 },
  jis04: { jp04: 1 },
  simplified: { smpl: 1 },
  traditional: { trad: 1 },
  'full-width': { fwid: 1 },
  'proportional-width': { pwid: 1 },
  ruby: { ruby: 1 },
  sub: { subs: 1 },
  super: { sups: 1 },
};

/** The languages for which fonts commonly have forms of their own. */
const LANGUAGE_TAGS = new Map(
  (
    'az:AZE bg:BGR ca:CAT crh:CRT cs:CSY de:DEU el:ELL es:ESP fa:FAR fr:FRA hi:HIN hu:HUN ja:JAN kk:KAZ ko:KOR ku:KUR ' +
    'mk:MKD mr:MAR ne:NEP nl:NLD pl:PLK ro:ROM ru:RUS sa:SAN sd:SND sr:SRB tr:TRK tt:TAT uk:UKR ur:URD vi:VIT'
  )
    .split(' ')
    .map((entry) => entry.split(':') as [string, string]),
);

export function languageTag(language: string): string | undefined {
  const [primary, ...subtags] = language.split(/[-_]/);
  if (primary !== 'zh' && primary !== 'yue') return LANGUAGE_TAGS.get(primary)?.padEnd(4);
  if (subtags.includes('hans')) return 'ZHS ';
  if (primary === 'yue' || subtags.includes('hk') || subtags.includes('mo')) return 'ZHH ';
  return subtags.includes('hant') || subtags.includes('tw') ? 'ZHT ' : 'ZHS ';
}

/** The Noto Sans CJK that has the Han forms of a language tag. */
export const HAN_REGIONS: Readonly<Record<string, string>> = {
  'JAN ': 'jp',
  'KOR ': 'kr',
  'ZHS ': 'sc',
  'ZHT ': 'tc',
  'ZHH ': 'tc',
};

const featuresOf = oncePer((table: Uint8Array) => readFeatures(viewOf(table), 'latn', undefined));

export function hasFeature({ tables }: Face, tableTag: 'GSUB' | 'GPOS', feature: string): boolean {
  const table = tables.get(tableTag);
  if (!table) return false;
  try {
    return featuresOf(table).has(feature);
  } catch {
    // Shaping meets the same damage, and reports it.
    return false;
  }
}

export const capsSettings = (caps: ComputedStyle['fontVariantCaps']): Settings => SETTINGS_OF_KEYWORD[caps] ?? {};

/** `ofFace` comes from the `@font-face` rule. `caps` is the variant that the face itself can give. */
export function resolveFeatures(
  style: ComputedStyle,
  ofFace: Settings | undefined,
  caps: ComputedStyle['fontVariantCaps'],
): Features {
  const { fontVariantLigatures, fontVariantNumeric, fontVariantEastAsian, fontVariantPosition } = style;
  const keywords = [...fontVariantLigatures, ...fontVariantNumeric, ...fontVariantEastAsian, fontVariantPosition, caps];
  const settings = Object.assign(
    { ...ofFace },
    ...keywords.map((keyword) => SETTINGS_OF_KEYWORD[keyword]),
    style.fontKerning === 'none' && { kern: 0 },
    style.letterSpacing !== 0 && { ...NO_LIGATURES, dlig: 0, hlig: 0 },
    style.fontFeatureSettings,
  );
  return { settings, language: languageTag(style.language), locale: style.language };
}
