// The scripts that need more than kerning and ligatures.
import { once, remember } from '../../common/remember.ts';

/** The blocks that hold them. */
const COMPLEX_BLOCKS =
  /[\u0590-\u109f\u1100-\u11ff\u1700-\u1c4f\u2d30-\u2d7f\ua800-\uab00\uabc0-\uabff\ud7b0-\ud7ff\ufb1d-\ufdff\ufe70-\ufefc\u{10800}-\u{11fff}\u{16100}-\u{16fff}\u{1bc00}-\u{1bcaf}\u{1e100}-\u{1e95f}]/u;
const FIRST_COMPLEX = 0x590;

/** Those in use today, by their codes in ISO 15924. */
const KNOWN_SCRIPTS =
  'Arab Hebr Deva Beng Thai Taml Telu Gujr Guru Knda Mlym Orya Sinh Khmr Mymr Laoo Tibt Hang Thaa Syrc Nkoo Mong Adlm ' +
  'Rohg Mand Java Bali Sund Bugi Batk Cakm Cham Lana Tavt Mtei Limb Lepc Newa Sylo Tfng Olck Tglg';

/** Any other, which HarfBuzz tells from the characters. */
export const OTHER_SCRIPT = 'Zzzz';

const tests = once((): [script: string, characters: RegExp][] => [
  // A currency sign is no reason to load a shaper.
  ['', /[\p{sc=Common}\p{sc=Inherited}\p{Sc}\p{Cn}]/u],
  ...KNOWN_SCRIPTS.split(' ').map((code): [string, RegExp] => [code, new RegExp(`\\p{sc=${code}}`, 'u')]),
]);
const scripts = new Map<string, string>();

const scriptOf = (character: string): string =>
  remember(scripts, character, () => tests().find(([, characters]) => characters.test(character))?.[0] ?? OTHER_SCRIPT);

/** The code of the first complex script in a part of a text. Unlike the tag of a simple one, it starts with a capital. */
export function complexScriptOf(text: string, start = 0, end = text.length): string | undefined {
  for (let index = start; index < end; index++) {
    if (text.charCodeAt(index) < FIRST_COMPLEX) continue;
    const character = String.fromCodePoint(text.codePointAt(index) ?? 0);
    const script = COMPLEX_BLOCKS.test(character) && scriptOf(character);
    if (script) return script;
  }
  return undefined;
}

export const isComplexScript = (script: string): boolean => script < 'a';
