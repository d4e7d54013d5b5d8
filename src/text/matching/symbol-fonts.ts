// Fonts from before Unicode, which put their pictures at the codes of letters. Word writes its bullets and ticks in them.
import type { Warn } from '../../diagnostics/warnings.ts';
import type { StandIn } from './fallback-chain.ts';

/** From a code on, the nearest characters that the bundled fonts have. A blank is a picture that has none. */
type Rows = readonly (readonly [code: number, symbols: string])[];

const SYMBOL: Rows = [
  [0x21, '!∀#∃%&∋()∗+,−./0123456789:;<=>?'],
  [0x40, '≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_'],
  [0x60, '‾αβχδεφγηιϕκλμνοπθρστυϖωξψζ{|}∼'],
  [0xa1, 'ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…│─↵'],
  [0xc0, 'ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓'],
  [0xe0, '◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ ⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭'],
];

const WINGDINGS: Rows = [
  [0x21, '✏✂✁    ☎✆✉✉'],
  [0x37, '⌨'],
  [0x3e, '✇✍✍✌   ☜☞☝☟✋☺ ☹ ☠⚐'],
  [0x50, '⚐✈☼ ❄✝✞✝✠✡☪☯ॐ☸♈♉♊♋♌♍♎♏♐♑♒♓&&●❍■□'],
  [0x70, '◻❑❒♦⧫◆❖♦☒ ⌘❀✿❝❞'],
  [0x80, '⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿'],
  [0x9e, '·•▪○○◯◉◎❍▪◻ ✦★✶✴✹✵ ⊕✧✧ ✪✰'],
  [0xd5, '⌫⌦◄➢▲▼ ➲'],
  [0xdf, '←→↑↓↖↗↙↘⬅➔⬆⬇⬉⬈⬋⬊⇦⇨⇧⇩⬄⇳⬁⬀⬃⬂▭▫✗✓☒☑'],
];

const WINGDINGS_2: Rows = [
  [0x4f, '✗✓☒☑☒☒☒☒⊘⊘'],
  [0x69, '⓪①②③④⑤⑥⑦⑧⑨⑩⓿❶❷❸❹❺❻❼❽❾❿'],
  [0x95, '⋅••●○○○◉⊙◉▪▪■■□□□□▣▣▣▣♦♦◆◆◇◈◈◈◈♦♦♦⧫◊'],
  [0xe8, '★★★✶✶✴✴✹✹'],
];

const WINGDINGS_3: Rows = [
  [0x21, '←→↑↓↖↗↙↘⇤⇥'],
  [0x66, '←→↑↓↖↗↙↘↔↕▲▼△▽◀▶◁▷◣◢◤◥◂▸▴'],
  [0x80, '▾▲▼◀▶◄➤▲▼'],
];

const WEBDINGS: Rows = [
  [0x33, '◂▸▴▾'],
  [0x3c, '■●'],
  [0x61, '✔ □   ■'],
  [0x6e, '●'],
  [0x72, '✕'],
];

const FONTS: Readonly<Record<string, Rows>> = {
  symbol: SYMBOL,
  wingdings: WINGDINGS,
  'wingdings 2': WINGDINGS_2,
  'wingdings 3': WINGDINGS_3,
  webdings: WEBDINGS,
};

/** The codes from 0x80 to 0x9f reach us as the characters of Windows-1252. */
const WINDOWS_CHARACTERS = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ';
/** Word also writes a code with 0xf000 added. */
const CODED = new RegExp(`[!-~\\xa1-\\xff\\uf020-\\uf0ff${WINDOWS_CHARACTERS}]`, 'g');
const UNKNOWN = '□';

function codeOf(character: string): number {
  const index = WINDOWS_CHARACTERS.indexOf(character);
  return index < 0 ? character.charCodeAt(0) & 0xff : 0x80 + index;
}

/** `family` is one of `FONTS`, in any case. */
export function symbolStandIn(family: string, warn: Warn): StandIn {
  const rows = FONTS[family.toLowerCase()];
  const symbols = new Map([[0x20, '\xa0']]);
  for (const [start, row] of rows) {
    for (const [index, symbol] of [...row].entries()) if (symbol !== ' ') symbols.set(start + index, symbol);
  }
  // Symbol has nothing at those codes, so a dash or a bullet in it means itself.
  const symbolOf = (character: string): string | undefined =>
    rows === SYMBOL && WINDOWS_CHARACTERS.includes(character) ? character : symbols.get(codeOf(character));
  return {
    decode: (text) => text.replace(CODED, (character) => symbolOf(character) ?? UNKNOWN),
    report(text, line) {
      const unknown = text.match(CODED)?.find((character) => !symbolOf(character));
      if (!unknown) return;
      const cause = `The font "${family}" was not found, and no other has its picture 0x${codeOf(unknown).toString(16)}.`;
      const remedy = `Write a Unicode character in its place, or add the font: fonts: [{ family: '${family}', src: … }]`;
      warn('missing-glyph', `${cause} ${remedy}`, line?.());
    },
  };
}
