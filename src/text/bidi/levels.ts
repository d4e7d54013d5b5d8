import type { Bidi, EmbeddingLevels } from 'bidi-js';

/** Right-to-left scripts, and the controls that can start such a run. The surrogates lead to the astral scripts. */
const RIGHT_TO_LEFT = /[\u0590-\u08ff\u200f\u202b\u202e\u2067\ufb1d-\ufdff\ufe70-\ufefe\ud802\ud803\ud83a\ud83b]/;
const ASTRAL = /[\u{10000}-\u{10ffff}]/gu;

let library: Bidi | undefined;

/** Most documents run from left to right, and do without the library. The font set loads it for the others. */
export async function loadBidi(): Promise<void> {
  library ??= (await import('bidi-js')).default();
}

function bidi(): Bidi {
  if (!library) throw new Error('Text from right to left was set before it was requested');
  return library;
}

export const mayBeRightToLeft = (text: string): boolean => RIGHT_TO_LEFT.test(text);

/** The library reads code units, so an astral character is shown to it as two others of its class. */
function standIn(character: string): string {
  if (mayBeRightToLeft(character)) return 'אא';
  return /\p{L}/u.test(character) ? 'aa' : '!!';
}

/** The level of each code unit by https://www.unicode.org/reports/tr9/. A line feed ends a paragraph. */
export function resolveLevels(text: string, direction: 'ltr' | 'rtl' | 'auto'): EmbeddingLevels {
  return bidi().getEmbeddingLevels(text.replace(ASTRAL, standIn), direction);
}

/** The character that shows in place of a bracket or the like, in text from right to left. */
export function mirrorOf(character: string): string | undefined {
  return bidi().getMirroredCharacter(character) ?? undefined;
}
