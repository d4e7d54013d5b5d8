import type { Warn } from '../diagnostics/warnings.ts';

const SHOWN_CHARACTERS = 8;

/** A family to suggest, for the scripts that are too large to bundle. */
const SUGGESTIONS: readonly (readonly [characters: RegExp, family: string])[] = [
  [/[\p{sc=Hiragana}\p{sc=Katakana}]/u, 'Noto Sans JP'],
  [/\p{sc=Hangul}/u, 'Noto Sans KR'],
  [/\p{scx=Han}/u, 'Noto Sans SC'],
];

export function reportMissingGlyphs(clusters: ReadonlySet<string>, warn: Warn, line: number | undefined): void {
  const all = [...clusters];
  const shown = all.slice(0, SHOWN_CHARACTERS).join('') + (all.length > SHOWN_CHARACTERS ? '…' : '');
  const code = (shown.codePointAt(0) ?? 0).toString(16).toUpperCase().padStart(4, '0');
  const family = SUGGESTIONS.find(([characters]) => characters.test(all.join('')))?.[1] ?? '…';
  const codes = `U+${code}${all.length > 1 ? ' and more' : ''}`;
  warn('missing-glyph', `No font has ${shown} (${codes}). Add one: fonts: [{ family: '${family}', src: … }]`, line);
}
