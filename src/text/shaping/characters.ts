// What font fallback and shaping need to know of a character.

const CLUSTER =
  /\p{RI}{2}|.(?:[\p{M}\p{Emoji_Modifier}\u1160-\u11ff\u200c\uff9e\uff9f\u{e0020}-\u{e007f}]|\u200d\p{Extended_Pictographic}?){0,31}/suy;
const INVISIBLE = /^[\p{Cc}\p{Default_Ignorable_Code_Point}\u2028\u2029\ufffc]+$/u;
const EMOJI = /^(?:\p{Emoji_Presentation}(?!\ufe0e)|\p{Emoji}[\ufe0f\p{Emoji_Modifier}])/u;

/** The characters that stand alone and take one glyph each, unless the font says otherwise. */
export function isSimple(code: number): boolean {
  if (code < 0x300) return code < 0x7f ? code >= 0x20 : code >= 0xa0 && code !== 0xad;
  if (code < 0x2000) return (code >= 0x370 && code < 0x483) || (code >= 0x48a && code < 0x530) || code >= 0x1e00;
  if (code < 0x2100) {
    return (code >= 0x2010 && code < 0x2028) || (code >= 0x2030 && code < 0x205f && code !== 0x2044) || isSign(code);
  }
  if (code < 0x3200) return code < 0x2c00 || (code > 0x3000 && code < 0x302a) || isKana(code);
  return code < 0xa000 || (code >= 0xac00 && code < 0xd7a4) || (code >= 0xe000 && code < 0xf900) || isFullWidth(code);
}

const isSign = (code: number): boolean => code >= 0x2070 && code < 0x20d0;
const isKana = (code: number): boolean => code >= 0x3041 && code < 0x3100 && code !== 0x3099 && code !== 0x309a;
const isFullWidth = (code: number): boolean => code > 0xff00 && code < 0xff9e;

/** The end of the character at `start`, with all that must come from the same font: marks, selectors, jamo and joined emoji. */
export function clusterEnd(text: string, start: number): number {
  const next = start + 1 < text.length ? text.charCodeAt(start + 1) : 0;
  if (next < 0x300 || isSimple(next)) return start + 1;
  CLUSTER.lastIndex = start;
  CLUSTER.test(text);
  return CLUSTER.lastIndex;
}

export const isInvisible = (characters: string): boolean => INVISIBLE.test(characters);

export const prefersEmoji = (cluster: string): boolean => EMOJI.test(cluster);

/** The OpenType script of a simple character, or nothing for one that takes its neighbours'. */
export function simpleScriptOf(code: number): string | undefined {
  if (code < 0xc0) return (code | 0x20) >= 0x61 && (code | 0x20) <= 0x7a ? 'latn' : undefined;
  if (code < 0x2b0) return code === 0xd7 || code === 0xf7 ? undefined : 'latn';
  if (code < 0x370) return undefined;
  if (code < 0x530) return code < 0x400 ? 'grek' : 'cyrl';
  if (code >= 0x1e00 && code < 0x2000) return code < 0x1f00 ? 'latn' : 'grek';
  if (isKana(code)) return 'kana';
  if (code >= 0x3400 && code < 0xa000) return 'hani';
  return code >= 0xac00 && code < 0xd7a4 ? 'hang' : undefined;
}

/** The spaces that can be made from any font: a width in em, or the character whose width they take. */
export const SPACE_WIDTHS: ReadonlyMap<number, number | string> = new Map<number, number | string>([
  [0xa0, ' '],
  [0x2000, 1 / 2],
  [0x2001, 1],
  [0x2002, 1 / 2],
  [0x2003, 1],
  [0x2004, 1 / 3],
  [0x2005, 1 / 4],
  [0x2006, 1 / 6],
  [0x2007, '0'],
  [0x2008, '.'],
  [0x2009, 1 / 5],
  [0x200a, 1 / 16],
  [0x202f, 1 / 8],
  [0x205f, 4 / 18],
  [0x3000, 1],
]);
