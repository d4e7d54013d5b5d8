// https://drafts.csswg.org/css-counter-styles/#predefined-counters
import type { CounterStyleRule } from '../../css/at-rules.ts';
import { spellChinese, spellEthiopic } from './spelled-numbers.ts';

export interface CounterStyle extends Omit<CounterStyleRule, 'name'> {
  /** Stands in for the system, where a style has rules of its own. */
  readonly spell?: (value: number) => string;
}
type Weighted = readonly [weight: number, symbol: string];

const IDEOGRAPHIC_COMMA = '、';

const sequence = (first: number, length: number): string[] =>
  Array.from({ length }, (_, index) => String.fromCodePoint(first + index));
const numeric = (zero: number): CounterStyle => ({ system: 'numeric', symbols: sequence(zero, 10) });
const bullet = (symbol: string): CounterStyle => ({ system: 'cyclic', symbols: [symbol], suffix: ' ' });
const alphabetic = (letters: Iterable<string>, suffix?: string): CounterStyle => ({
  system: 'alphabetic',
  symbols: [...letters],
  suffix,
});
const cycleOfYears = (symbols: string): CounterStyle => ({
  system: 'fixed',
  symbols: [...symbols],
  suffix: IDEOGRAPHIC_COMMA,
  fallback: 'cjk-decimal',
});

function additive(symbols: Weighted[], maximum: number, minimum = 1): CounterStyle {
  const additiveSymbols = symbols.sort(([first], [second]) => second - first);
  return { system: 'additive', additiveSymbols, range: [[minimum, maximum]] };
}

/** Weighs symbols that stand for 1 to 9, then 10 to 90, and so on. */
const byDecades = (symbols: Iterable<string>): Weighted[] =>
  [...symbols].map((symbol, index) => [((index % 9) + 1) * 10 ** Math.floor(index / 9), symbol]);

function roman(numerals: string): CounterStyle {
  const weights = [1000, 900, 500, 400, 100, 90, 50, 40, 10, 9, 5, 4, 1];
  return additive(
    numerals.split(' ').map((symbol, index) => [weights[index], symbol]),
    3999,
  );
}

function hebrew(): CounterStyle {
  const letters = [...'אבגדהוזחטיכלמנסעפצקרשת'];
  const thousands = letters.slice(0, 10).map((letter, index): Weighted => [(index + 1) * 1000, `${letter}׳`]);
  const teens = ['טו', 'טז', 'יז', 'יח', 'יט'].map((symbol, index): Weighted => [15 + index, symbol]);
  return additive([...byDecades(letters), ...thousands, ...teens], 10_999);
}

/** Japanese and Korean. `digits` run from 0 to 9, and `markers` stand for 10, 100 and 1000. */
function longhand(digits: string, markers: string, writesOne: boolean, minus: string, suffix: string): CounterStyle {
  const [zero, ...units] = digits;
  const multiples = [...markers].flatMap((marker) =>
    units.map((digit, index) => (index === 0 && !writesOne ? marker : digit + marker)),
  );
  const symbols: Weighted[] = [[0, zero], ...byDecades([...units, ...multiples])];
  return { ...additive(symbols, 9999, -9999), negative: [minus, ''], suffix, fallback: 'cjk-decimal' };
}

function chinese(digits: string, markers: string, isInformal: boolean, minus: string): CounterStyle {
  return {
    spell: (value) => spellChinese(value, digits, markers, isInformal),
    range: [[-9999, 9999]],
    negative: [minus, ''],
    suffix: IDEOGRAPHIC_COMMA,
    fallback: 'cjk-decimal',
  };
}

export const DECIMAL = numeric(0x30);

/** Scripts whose digits follow each other from this zero. */
const ZEROS: Readonly<Record<string, number>> = {
  decimal: 0x30,
  'arabic-indic': 0x660,
  persian: 0x6f0,
  urdu: 0x6f0,
  devanagari: 0x966,
  bengali: 0x9e6,
  gurmukhi: 0xa66,
  gujarati: 0xae6,
  oriya: 0xb66,
  tamil: 0xbe6,
  telugu: 0xc66,
  kannada: 0xce6,
  malayalam: 0xd66,
  thai: 0xe50,
  lao: 0xed0,
  tibetan: 0xf20,
  myanmar: 0x1040,
  khmer: 0x17e0,
  cambodian: 0x17e0,
  mongolian: 0x1810,
};

const ALIASES: Readonly<Record<string, string>> = {
  'lower-latin': 'lower-alpha',
  'upper-latin': 'upper-alpha',
  armenian: 'upper-armenian',
  'cjk-ideographic': 'trad-chinese-informal',
};

const HIRAGANA = 'あいうえおかきくけこさしすせそたちつてとなにぬねのはひふへほまみむめもやゆよらりるれろわゐゑをん';
const IROHA = 'いろはにほへとちりぬるをわかよたれそつねならむうゐのおくやまけふこえてあさきゆめみしゑひもせす';
const toKatakana = (hiragana: string): string[] =>
  [...hiragana].map((letter) => String.fromCharCode(letter.charCodeAt(0) + 0x60));

/** Each is built only when a document asks for it. */
const STYLES: Readonly<Record<string, () => CounterStyle>> = {
  disc: () => bullet('•'),
  circle: () => bullet('◦'),
  square: () => bullet('■'),
  'disclosure-open': () => bullet('▾'),
  'disclosure-closed': () => bullet('▸'),
  'decimal-leading-zero': () => ({ ...DECIMAL, pad: [2, '0'] }),
  'lower-roman': () => roman('m cm d cd c xc l xl x ix v iv i'),
  'upper-roman': () => roman('M CM D CD C XC L XL X IX V IV I'),
  'lower-alpha': () => alphabetic(sequence(0x61, 26)),
  'upper-alpha': () => alphabetic(sequence(0x41, 26)),
  'lower-greek': () => alphabetic('αβγδεζηθικλμνξοπρστυφχψω'),
  'lower-armenian': () => additive(byDecades(sequence(0x561, 36)), 9999),
  'upper-armenian': () => additive(byDecades(sequence(0x531, 36)), 9999),
  georgian: () => additive(byDecades('აბგდევზჱთიკლმნჲოპჟრსტჳფქღყშჩცძწჭხჴჯჰჵ'), 19_999),
  hebrew,
  hiragana: () => alphabetic(HIRAGANA, IDEOGRAPHIC_COMMA),
  'hiragana-iroha': () => alphabetic(IROHA, IDEOGRAPHIC_COMMA),
  katakana: () => alphabetic(toKatakana(HIRAGANA), IDEOGRAPHIC_COMMA),
  'katakana-iroha': () => alphabetic(toKatakana(IROHA), IDEOGRAPHIC_COMMA),
  hangul: () => alphabetic('가나다라마바사아자차카타파하'),
  'hangul-consonant': () => alphabetic('ㄱㄴㄷㄹㅁㅂㅅㅇㅈㅊㅋㅌㅍㅎ'),
  'cjk-decimal': () => ({
    system: 'numeric',
    symbols: [...'〇一二三四五六七八九'],
    range: [[0, Infinity]],
    suffix: IDEOGRAPHIC_COMMA,
  }),
  'cjk-earthly-branch': () => cycleOfYears('子丑寅卯辰巳午未申酉戌亥'),
  'cjk-heavenly-stem': () => cycleOfYears('甲乙丙丁戊己庚辛壬癸'),
  'japanese-informal': () => longhand('〇一二三四五六七八九', '十百千', false, 'マイナス', IDEOGRAPHIC_COMMA),
  'japanese-formal': () => longhand('零壱弐参四伍六七八九', '拾百阡', true, 'マイナス', IDEOGRAPHIC_COMMA),
  'korean-hangul-formal': () => longhand('영일이삼사오육칠팔구', '십백천', true, '마이너스 ', ', '),
  'korean-hanja-informal': () => longhand('零一二三四五六七八九', '十百千', false, '마이너스 ', ', '),
  'korean-hanja-formal': () => longhand('零壹貳參四五六七八九', '拾百仟', true, '마이너스 ', ', '),
  'simp-chinese-informal': () => chinese('零一二三四五六七八九', '十百千', true, '负'),
  'simp-chinese-formal': () => chinese('零壹贰叁肆伍陆柒捌玖', '拾佰仟', false, '负'),
  'trad-chinese-informal': () => chinese('零一二三四五六七八九', '十百千', true, '負'),
  'trad-chinese-formal': () => chinese('零壹貳參肆伍陸柒捌玖', '拾佰仟', false, '負'),
  'ethiopic-numeric': () => ({ spell: spellEthiopic, range: [[1, Infinity]], suffix: '/ ' }),
};

export function predefinedCounterStyle(name: string): CounterStyle | undefined {
  if (Object.hasOwn(ZEROS, name)) return numeric(ZEROS[name]);
  if (Object.hasOwn(ALIASES, name)) return STYLES[ALIASES[name]]();
  return Object.hasOwn(STYLES, name) ? STYLES[name]() : undefined;
}
