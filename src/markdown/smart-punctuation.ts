const OPENS_AFTER = /^$|[\s([{“‘—–/-]/;

/** Curls the quotes of a text that follows the character `before`, and joins dashes and dots. */
export function smarten(text: string, before: string): string {
  const joined = text
    .replaceAll('---', '—')
    .replace(/--(?![a-z])|(?<=\w)--/gi, '–')
    .replaceAll('...', '…');
  let previous = before;
  return joined.replace(/./gs, (character, index: number) => {
    const opens = OPENS_AFTER.test(previous);
    if (character === '"') previous = opens ? '“' : '”';
    // An apostrophe can start a word too, as in '90s.
    else if (character === "'") previous = opens && !/^\d\ds/.test(joined.slice(index + 1, index + 4)) ? '‘' : '’';
    else previous = character;
    return previous;
  });
}
