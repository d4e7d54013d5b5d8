import { platform } from '#platform';
import type { Warn } from '../diagnostics/warnings.ts';
import { HAN_REGIONS, languageTag } from './shaping/features.ts';

const SHOWN_CHARACTERS = 8;

/** Scripts in use today, each of which has a Noto Sans of its name. */
const SCRIPTS =
  'Adlam Arabic Armenian Balinese Bengali Canadian_Aboriginal Cherokee Devanagari Ethiopic Georgian Gujarati Gurmukhi ' +
  'Hebrew Javanese Kannada Khmer Lao Malayalam Meetei_Mayek Mongolian Myanmar Nko Ol_Chiki Oriya Sinhala Sundanese ' +
  'Syriac Tamil Telugu Thaana Tifinagh Vai Yi';

function suggestFamily(text: string, language: string): string | undefined {
  const has = (property: string): boolean => new RegExp(`\\p{${property}}`, 'u').test(text);
  if (has('sc=Hiragana') || has('sc=Katakana')) return 'Noto Sans JP';
  if (has('sc=Hangul')) return 'Noto Sans KR';
  if (has('scx=Han')) return `Noto Sans ${(HAN_REGIONS[languageTag(language) ?? ''] ?? 'sc').toUpperCase()}`;
  if (has('sc=Tibetan')) return 'Noto Serif Tibetan';
  const script = SCRIPTS.split(' ').find((name) => has(`sc=${name}`));
  if (script) return `Noto Sans ${script.replace('_', ' ')}`;
  if (has('Math')) return 'Noto Sans Math';
  return has('sc=Latin') || has('sc=Cyrillic') ? 'Noto Sans' : undefined;
}

export function reportMissingGlyphs(
  clusters: ReadonlySet<string>,
  language: string,
  warn: Warn,
  line: number | undefined,
): void {
  const all = [...clusters];
  const shown = all.slice(0, SHOWN_CHARACTERS).join('') + (all.length > SHOWN_CHARACTERS ? '…' : '');
  const code = (shown.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const codes = `U+${code}${all.length > 1 ? ' and more' : ''}`;
  const family = suggestFamily(all.join(''), language);
  const id = platform.files && family?.toLowerCase().replaceAll(' ', '-');
  const remedy = id ? `Run npm install @fontsource/${id}, or add one` : 'Add one';
  const option = `fonts: [{ family: '${family ?? '…'}', src: … }]`;
  warn('missing-glyph', `No font has ${shown} (${codes}). ${remedy}: ${option}`, line);
}
