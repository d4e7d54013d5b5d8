// Few documents hyphenate, so all of it loads on demand.
let words: typeof import('./words.ts') | undefined;

/** Resolves to false where a language that is hyphenated has no patterns. */
export async function loadHyphenation(language: string): Promise<boolean> {
  words ??= await import('./words.ts');
  return words.loadPatterns(language);
}

/** Whether the word round `offset` may be hyphenated there. `overflows`: it is wider than a line of its own. */
export function isHyphenationPoint(text: string, offset: number, language: string, overflows = false): boolean {
  const word = words?.hyphenateWordAt(text, offset, language);
  return !!word && (overflows || !word.prefersToStayWhole) && word.points.includes(offset);
}
