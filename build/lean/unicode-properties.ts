import { pathToFileURL } from 'node:url';

/** No later plane has a combining class. */
const END = 0x20000;

/**
 * The source of what fontkit uses of unicode-properties, at `path`. Its table weighs 14 kB and is unpacked at each
 * start, though regular expressions know all of it but the combining classes.
 */
export async function unicodeProperties(path: string): Promise<string> {
  const url = pathToFileURL(path);
  const { getCombiningClass } = await import(url.href);
  const { categories, scripts, combiningClasses } = (await import(new URL('data.js', url).href)).default;
  const [lengths, classes]: number[][] = [[], []];
  for (let codePoint = 0, last = ''; codePoint < END; codePoint++) {
    const name = getCombiningClass(codePoint);
    if (name !== last) classes.push(combiningClasses.indexOf(name));
    lengths[classes.length - 1] = (lengths[classes.length - 1] ?? 0) + 1;
    last = name;
  }
  return `
    const NAMES = ${JSON.stringify(combiningClasses)};
    const [LENGTHS, CLASSES] = ${JSON.stringify([lengths, classes])};
    let classes;
    export function getCombiningClass(codePoint) {
      if (!classes) {
        classes = new Uint8Array(${END});
        for (let run = 0, start = 0; run < LENGTHS.length; run++) classes.fill(CLASSES[run], start, (start += LENGTHS[run]));
      }
      return NAMES[classes[codePoint] ?? 0];
    }

    const characterOf = (codePoint) => String.fromCodePoint(codePoint ?? 0);
    function compile(property, value) {
      try {
        return new RegExp('\\\\p{' + property + '=' + value + '}', 'u');
      } catch {
        // The script is newer than this engine.
        return /[]/;
      }
    }
    function finder(property, values, otherwise) {
      const [patterns, found] = [[], new Map()];
      return (codePoint) => {
        if (!found.has(codePoint)) {
          const has = (value, index) => (patterns[index] ??= compile(property, value)).test(characterOf(codePoint));
          found.set(codePoint, values.find(has) ?? otherwise);
        }
        return found.get(codePoint);
      };
    }
    export const getScript = finder('Script', ${JSON.stringify(scripts)}, 'Unknown');
    export const getCategory = finder('General_Category', ${JSON.stringify(categories)}, 'Cn');
    export const isMark = (codePoint) => codePoint >= 0x300 && /\\p{M}/u.test(characterOf(codePoint));
    export const isDigit = (codePoint) => /\\p{Nd}/u.test(characterOf(codePoint));`;
}
