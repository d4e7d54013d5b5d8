// TeX between dollars, between `\( \)` and `\[ \]`, and in bare environments.
import type { TokenizerAndRendererExtension as Extension, Tokens } from 'marked';
import { escapeHtml } from '../../common/escape-html.ts';
import { remember } from '../../common/remember.ts';
import type { Annotated } from '../conversion.ts';
import { withAttributes } from '../markup.ts';
import { BLANK_LINE, type Passage, passageOf, startsAt } from './passage.ts';

export interface Formula {
  readonly raw: string;
  readonly text: string;
  readonly isDisplay: boolean;
}

export type FormulaToken = Annotated<Tokens.Generic & Formula>;

export function formulaHtml(tex: string, isDisplay: boolean): string {
  const source = escapeHtml(tex.trim());
  return `<math${isDisplay ? ' display="block"' : ''} data-tex="${source}"><mtext>${source}</mtext></math>`;
}

// Each pattern stops at the next opener of its kind, which keeps the time linear.
/** As in Pandoc: no space inside the dollars, and no digit after them, so that "$5 and $6" stays money. */
const DOLLARS = /^\$(?:`([^`]+)`\$|(?![\s$])((?:\\.|[^\\$`])*?(?:\\.|[^\s\\$`]))\$(?![a-z\d]|_\w))/is;
const SPACED_DOLLARS = /^\$ ([^$`\n]+) \$(?!\w)/;
const DOUBLE_DOLLARS = /^\$\$((?:\\.|[^\\$]|\$(?!\$))+)\$\$/s;
const PARENTHESES = /^\\\(((?:[^\\]|\\[^()])+)\\\)/;
const BRACKETS = /^\\\[((?:[^\\]|\\[^[\]])+)\\\]/;

/** An amount and words, up to a dollar sign that ends another, as in "$6, or US$ 7". */
const MONEY = /^\$\d[\d.,]*\s+[A-Za-z]{2,}[^\\^_={}]*$/;
const SURELY_TEX = /\\[a-zA-Z]{2}|[\w)}\]|]\^[\w{\\(*-]|[^\W_]_[{\\]|(?<![\w\\])[a-zA-Z]_[^\W_]\b/;

/** As in "\(see below\)". */
const WORDS = /\p{Ll}{3}(?![(\p{Ll}])|[\u2e80-\ud7ff]|^\w\.\w\./u;

const isCalculation = (text: string): boolean => !WORDS.test(text) && /\S ?[=<>+] ?\S|\|\w+\|/.test(text);

/** Whether a file has TeX between backslashed brackets, which are otherwise Markdown's way to write plain ones. */
export const writesTex = (text: string): boolean =>
  [...text.matchAll(/\\[([]((?:[^\\`]|\\[^()[\]])+)\\[)\]]/g)].some(
    ([, tex]) => SURELY_TEX.test(tex) || isCalculation(tex),
  );

function isFormula(text: string, isDisplay: boolean, before: string, isExpected: boolean): boolean {
  if (/`|\]\(|<\/\w+>/.test(text)) return false;
  if (SURELY_TEX.test(text) || (/^\s/.test(text) && /\s$/.test(text) && /\S/.test(text) && isExpected)) return true;
  if (/[a-z\d]/i.test(before) || !/[\p{L}\d]/u.test(text)) return false;
  if (isCalculation(text)) return true;
  if (isDisplay) return false;
  return isExpected ? !WORDS.test(text) || !/\s/.test(text) : /^ ?[a-z](?:\([a-z, ]+\))? ?$/i.test(text);
}

const ENVIRONMENTS =
  'equation align alignat flalign eqnarray gather multline aligned gathered split cases array CD [pbBvV]?matrix';
const BEGIN = String.raw`\\begin\{((?:${ENVIRONMENTS.replaceAll(' ', '|')})\*?)\}`;
const BEGINNING = new RegExp(`^${BEGIN}`);
const endings = new Map<string, RegExp>();

function readEnvironment(rest: string, passage: Passage): Formula | undefined {
  const name = BEGINNING.exec(rest)?.[1];
  if (!name) return undefined;
  const ending = remember(endings, name, () => new RegExp(String.raw`\\end\{${name.replace('*', '\\*')}\}`, 'g'));
  const end = passage.find(ending, rest) + `\\end{${name}}`.length;
  return end <= rest.length ? { raw: rest.slice(0, end), text: rest.slice(0, end), isDisplay: true } : undefined;
}

function readDollars(rest: string, before: string): Formula | undefined {
  if (rest[1] === '$') {
    const [raw, text] = DOUBLE_DOLLARS.exec(rest) ?? [];
    // As in a price guide's "$$ or $$$". A dollar sign in a formula starts another, inside `\text{}`.
    const isPlain = !raw || rest[raw.length] === '$' || (/(?<!\\)\$/.test(text) && !text.includes('{'));
    return isPlain ? undefined : { raw, text, isDisplay: true };
  }
  const [raw, quoted, text = quoted] = DOLLARS.exec(rest) ?? SPACED_DOLLARS.exec(rest) ?? [];
  if (!raw || MONEY.test(raw)) return undefined;
  // As in the variables ${a}/${b}, and the name a_$folder$.
  const isCode =
    (/[{(]/.test(rest[1]) && rest[raw.length] === rest[1]) || (/\w/.test(before) && /^[a-z]{3,}$/i.test(text));
  const isPlain = isCode || (rest[1] === ' ' && !SURELY_TEX.test(text));
  return isPlain ? undefined : { raw, text, isDisplay: false };
}

function readFormula(rest: string, passage: Passage, isExpected: boolean): Formula | undefined {
  if (rest[0] === '$') return readDollars(rest, passage.before(rest));
  if (rest[0] !== '\\') return undefined;
  const [raw, text] = PARENTHESES.exec(rest) ?? BRACKETS.exec(rest) ?? [];
  if (!raw) return readEnvironment(rest, passage);
  const isDisplay = raw[1] === '[';
  const fillsLine = /^\n?$/.test(passage.before(rest)) && /^[ \t]*(?:\n|$)/.test(rest.slice(raw.length));
  const standsApart = isDisplay && (/^[ \t]*\n/.test(text) || (fillsLine && /^ .* $/.test(text))) && /\S/.test(text);
  const isTex = standsApart || isFormula(text, isDisplay, passage.before(rest), isExpected);
  return isTex ? { raw, text, isDisplay } : undefined;
}

/** Hides formulas from the search for the end of emphasis. marked has hidden code and escapes in `masked`. */
export function maskFormulas(masked: string, passage: Passage, isExpected: boolean): string {
  const openers = /\$|\\[([]/g;
  let [result, end] = ['', 0];
  for (let match = openers.exec(passage.text); match; match = openers.exec(passage.text)) {
    const isOpen = masked[match.index] === (match[0] === '$' ? '$' : '+');
    const length = isOpen && readFormula(passage.text.slice(match.index), passage, isExpected)?.raw.length;
    if (!length) continue;
    result += masked.slice(end, match.index + 1) + 'a'.repeat(length - 2);
    end = match.index + length - 1;
    openers.lastIndex = end + 1;
  }
  return result + masked.slice(end);
}

/** As pandoc-crossref and Quarto name an equation. */
const LABEL = /^[ \t]*\{ ?#([^\s{}]+) ?\}/;
const LINE_END = new RegExp(String.raw`^(?:${LABEL.source.slice(1)})?[ \t]*(?:\n|$)`);

const labelled = (tex: string, id: string | undefined): string => (id ? `${tex}\\label{${id}}` : tex);

export const inlineMath = (isExpected: boolean): Extension => ({
  name: 'inlineMath',
  level: 'inline',
  start: startsAt(/\$/g),
  tokenizer(rest) {
    const formula = /^[$\\]/.test(rest) && readFormula(rest, passageOf(this.lexer, rest), isExpected);
    if (!formula) return undefined;
    const [label = '', id] = (formula.isDisplay && LABEL.exec(rest.slice(formula.raw.length))) || [];
    return { ...formula, type: 'inlineMath', raw: formula.raw + label, text: labelled(formula.text, id) };
  },
  renderer: ({ html, text, isDisplay, attributes }) => html ?? withAttributes(formulaHtml(text, isDisplay), attributes),
});

const OPENING = String.raw`(?:\$\$|\\\[|${BEGIN})`;
const BLOCK_OPENING = new RegExp(`^ {0,3}(?=${OPENING})`);
const OTHER_BLOCK = /\n {0,3}(?:#{1,6} |```|~~~)/g;

/** A display formula on lines of its own, which may look like anything to Markdown. */
function readBlock(source: string, passage: Passage, isExpected: boolean): FormulaToken | undefined {
  const indent = BLOCK_OPENING.exec(source)?.[0];
  const rest = source.slice(indent?.length);
  const formula = indent === undefined ? undefined : readFormula(rest, passage, isExpected);
  if (!formula) return undefined;
  const { length } = formula.raw;
  const [tail, id] = LINE_END.exec(rest.slice(length)) ?? [];
  // An opener that is never closed must not pair up with that of the next formula.
  const limit = /^(?:\$\$|\\\[)[ \t]*\n(?!\n)|^\\begin/.test(rest) ? OTHER_BLOCK : BLANK_LINE;
  if (tail === undefined || passage.find(limit, rest) < length || /\n[ \t]*\n\$\$$/.test(formula.raw)) return undefined;
  return { type: 'blockMath', raw: indent + formula.raw + tail, text: labelled(formula.text, id), isDisplay: true };
}

/** Ends a paragraph before a line that opens a formula and does not close it, or that holds one and nothing else. */
const FORMULA_LINE = String.raw`${BEGIN}|\$\$(?![^\n]*\$\$[ \t]*[^\s{])(?<!\$\$(?:[^\n$]|\n(?!\n)){1,500}\$\$)|\\\[(?![^\n]*\\\][ \t]*[^\s{])`;

export const blockMath = (isExpected: boolean): Extension => ({
  name: 'blockMath',
  level: 'block',
  start: startsAt(new RegExp(`\\n {0,3}(?:${FORMULA_LINE})`, 'g'), (rest, passage) =>
    readBlock(rest, passage, isExpected),
  ),
  tokenizer(source) {
    return readBlock(source, passageOf(this.lexer, source), isExpected);
  },
  renderer: ({ html, text, attributes }) =>
    withAttributes(`<div class="formula">${html ?? formulaHtml(text, true)}</div>\n`, attributes),
});

/** Pandoc takes the definitions of macros from lines of the text. */
export const MACRO_LINES = /(?:[ \t]*\\(?:(?:re)?newcommand|DeclareMathOperator|def)\*?[{\\].*\}[ \t]*(?:\n|$))+/;

export const macrosHtml = (tex: string): string => `<div class="definitions">${formulaHtml(tex, false)}</div>\n`;

const LEADING_MACROS = new RegExp(`^${MACRO_LINES.source}`);

export const macros: Extension = {
  name: 'macros',
  level: 'block',
  tokenizer(source) {
    const raw = LEADING_MACROS.exec(source)?.[0];
    return raw ? { type: 'macros', raw } : undefined;
  },
  renderer: ({ raw }) => macrosHtml(raw),
};
