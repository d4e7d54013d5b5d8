// Noto Sans for Chinese, Japanese and Korean, in slices that the site serves when a character needs them.
import type { FontOptions } from 'pagewright';

const RANGES = import.meta.glob<Record<string, string>>(
  '../../../node_modules/@fontsource-variable/noto-sans-{sc,tc,jp,kr}/unicode.json',
  { eager: true, import: 'default' },
);
const ADDRESSES = import.meta.glob<string>(
  '../../../node_modules/@fontsource-variable/noto-sans-{sc,tc,jp,kr}/files/*.woff2',
  { eager: true, import: 'default', query: '?url' },
);

function slicesOf(region: string): FontOptions[] {
  const folder = `../../../node_modules/@fontsource-variable/noto-sans-${region}`;
  return Object.entries(RANGES[`${folder}/unicode.json`]).map(([subset, unicodeRange]) => {
    const file = `noto-sans-${region}-${subset.replace(/[[\]]/g, '')}-wght-normal.woff2`;
    const src = new URL(ADDRESSES[`${folder}/files/${file}`], location.href).href;
    return { family: `Noto Sans ${region.toUpperCase()}`, src, weight: '100 900', unicodeRange };
  });
}

const SLICES = new Map(['sc', 'tc', 'jp', 'kr'].map((region) => [region, slicesOf(region)]));
const IS_SLICE = new Set([...SLICES.values()].flat().map(({ src }) => src));
const loaded = new Map<string, Uint8Array>();

/** The regions draw the same characters differently. The declared language decides, or else the script. */
function regionOf(source: string): string {
  const language = /\blang(?:uage)?[=:]\s*["']?([\w-]+)/i.exec(source)?.[1].toLowerCase() ?? '';
  if (/^(zh-(tw|hk|mo|hant)|yue)\b/.test(language)) return 'tc';
  if (/^zh\b/.test(language)) return 'sc';
  if (/^ko\b/.test(language)) return 'kr';
  if (/^ja\b/.test(language) || /[\p{sc=Hiragana}\p{sc=Katakana}]/u.test(source)) return 'jp';
  return /\p{sc=Hangul}/u.test(source) ? 'kr' : 'sc';
}

/** Pagewright falls back on families in the order that they are given. */
export const fontsFor = (source: string): FontOptions[] =>
  [...new Set([regionOf(source), ...SLICES.keys()])].flatMap((region) => SLICES.get(region) ?? []);

async function download(address: string): Promise<Uint8Array> {
  const response = await fetch(address);
  if (!response.ok) throw new Error(`the site answered ${response.status}`);
  const bytes = new Uint8Array(await response.arrayBuffer());
  loaded.set(address, bytes);
  return bytes;
}

/** Gives nothing for an address that is not a slice's. */
export function loadSlice({ href }: URL): Promise<Uint8Array> | undefined {
  const bytes = loaded.get(href);
  if (bytes) return Promise.resolve(bytes);
  return IS_SLICE.has(href) ? download(href) : undefined;
}
