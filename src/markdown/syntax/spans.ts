// `H~2~O`, `x^2^`, `==marked==`, `++ctrl+c++` and `:emoji:`. Their signs are common in plain text, which must stay plain.
import type { TokenizerAndRendererExtension as Extension } from 'marked';
import { escapeHtml } from '../../common/escape-html.ts';
import { BLANK_LINE, type Passage, passageOf, startsAt } from './passage.ts';

/** `read` gives the text between the signs, if they are a pair. */
const span = (tag: string, sign: string, read: (rest: string, passage: Passage) => string | undefined): Extension => ({
  name: tag,
  level: 'inline',
  start: startsAt(new RegExp(sign.replace('^', '\\^'), 'g')),
  tokenizer(rest) {
    const text = rest.startsWith(sign) && read(rest, passageOf(this.lexer, rest));
    return text ? { type: tag, raw: sign + text + sign, tokens: this.lexer.inlineTokens(text) } : undefined;
  },
  renderer({ tokens = [] }) {
    return `<${tag}>${this.parser.parseInline(tokens)}</${tag}>`;
  },
});

/** A tilde before a number means "about" or "up to", and Chinese, Japanese and Korean end phrases with one. */
const SUBSCRIPT = /^~([^\s~/\\\u2e80-\ud7ff\uff00-\uffef]+)~(?![~\d]|[$€£]\d)/;

export const subscript = span('sub', '~', (rest, passage) => {
  const text = SUBSCRIPT.exec(rest)?.[1] ?? '';
  const before = passage.before(rest);
  // A word that leans on nothing is struck out on GitHub.
  const isWord = !/[^\s(]/.test(before) && /^\p{L}{2}/u.test(text);
  return isWord || before === '~' || !/[\p{L}\p{N}+−-]/u.test(text) ? undefined : text;
});

const EXPONENT = /^[+−-]?[\da-z\u0370-\u03ff({]/i;

export const superscript = span('sup', '^', (rest, passage) => {
  const [raw, text] = /^\^([^\s^[\]]+|\[[\d,–-]+\])\^(?![\d^])/.exec(rest) ?? [];
  // As in ^_^.
  if (!raw || (!/[\p{L}\p{N}®™©*†‡]/u.test(text) && !/[\w~)\]]/.test(passage.before(rest)))) return undefined;
  const after = rest.slice(raw.length, raw.length + 3);
  if (!EXPONENT.test(after) || /^\d+[+−-]?$|^[+−-]\d*$/.test(text)) return text;
  // The second caret may well start an exponent of its own, as in a^n+b^n and a^b^c.
  return /^\p{L}+$/u.test(text) && /^(?:[+−-]|\p{L}\^|\p{Lu}\p{Ll})/u.test(after) ? text : undefined;
});

const MARK_END = /(?<![\s=])==(?![=\w"'([-])|(?<![\s=])==(?=['"-]\B|'s\b|-[a-z]|\[\^)/g;

export const mark = span('mark', '==', (rest, passage) => {
  // As in a==b.
  if (/[a-z\d)\]=!<]/i.test(passage.before(rest)) || !/^==[^\s=>]/.test(rest)) return undefined;
  const end = passage.find(MARK_END, rest, 3);
  return end < passage.find(BLANK_LINE, rest) ? rest.slice(2, end) : undefined;
});

const KEYS =
  /\+\+((?:ctrl|control|alt|shift|cmd|command|option|meta|win|enter|return|tab|esc|escape|space|delete|backspace|f\d\d?)(?:\+[\w-]+){0,4})\+\+/;

/** As in MkDocs. Only the name of a key starts one, so C++ is safe. */
export const keys: Extension = {
  name: 'keys',
  level: 'inline',
  start: startsAt(new RegExp(KEYS, 'g')),
  tokenizer(rest) {
    const match = rest.startsWith('++') && new RegExp(KEYS, 'y').exec(rest);
    return match ? { type: 'keys', raw: match[0], text: match[1] } : undefined;
  },
  renderer: ({ text }) =>
    escapeHtml(text).replace(/([^+])([^+]*)/g, (_, first: string, rest) => `<kbd>${first.toUpperCase()}${rest}</kbd>`),
};

const ROLE =
  /\{(?:py:)?(ref|doc|term|download|abbr|math|kbd|file|command|mod|func|class|meth|attr|obj|pypi|pep)\}`([^`]+)`/;
const LEADING_ROLE = new RegExp(`^${ROLE.source}`);

/** MyST's roles lead into a site that we do not have, so they print their text. */
export const role: Extension = {
  name: 'role',
  level: 'inline',
  start: startsAt(new RegExp(ROLE, 'g')),
  tokenizer(rest) {
    const [raw, name, content] = (rest[0] === '{' && LEADING_ROLE.exec(rest)) || [];
    if (!raw) return undefined;
    if (name === 'math') return { type: 'inlineMath', raw, text: content, isDisplay: false };
    const text = (name === 'pep' ? 'PEP ' : '') + content.replace(/\s<[^<>]*>$|^~/g, '');
    return { type: /^(?:ref|doc|term|download|abbr|pep)$/.test(name) ? 'text' : 'codespan', raw, text };
  },
};

/** The icons of Material for MkDocs only adorn the words beside them. */
const ICON = /^(?:material|fontawesome|octicons|simple)-/;

export const emoji = (names: Readonly<Record<string, string>>): Extension => ({
  name: 'emoji',
  level: 'inline',
  start: startsAt(/:[\w+-]+:/g),
  tokenizer(rest) {
    const [raw, name] = /^:([\w+-]+):/.exec(rest) ?? [];
    // As in "12:100:30".
    if (!raw || /[^\W_]/.test(passageOf(this.lexer, rest).before(rest))) return undefined;
    if (Object.hasOwn(names, name)) return { type: 'emoji', raw, text: names[name] };
    return ICON.test(name) ? { type: 'emoji', raw, text: '' } : undefined;
  },
  renderer: ({ text }) => text,
});
