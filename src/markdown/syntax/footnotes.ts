// GitHub's footnotes, and Pandoc's `^[inline]` ones.
// Each note is written where it is first called, and CSS floats it to the foot of that page.
import type { Parser, Token, TokenizerAndRendererExtension } from 'marked';
import { remember } from '../../common/remember.ts';
import { tooDeep } from '../limits.ts';
import { innerBlocks, outdent } from './blocks.ts';
import { closingBracket, passageOf, startsAt } from './passage.ts';

interface Note {
  readonly tokens: Token[];
  id?: string;
}

/** Marks a note that holds blocks, which a `<p>` cannot. */
export const BLOCK_NOTE = '<div class="footnote"';

const DEFINITION =
  /^ {0,3}\[\^([^\s[\]]+)\]:[ \t]*(.*(?:\n(?! {0,3}(?:\[\^|#|>|```|[-*+] ))[ \t]*\S.*|\n+(?: {4}|\t).*)*)\n?/;

const inlineNote: TokenizerAndRendererExtension = {
  name: 'inlineNote',
  level: 'inline',
  tokenizer(source) {
    if (!source.startsWith('^[')) return undefined;
    const passage = passageOf(this.lexer, source);
    const end = closingBracket(passage, source.slice(1));
    if (!end || /[(^$+{]/.test(source.slice(end + 2, end + 3))) return undefined;
    const text = source.slice(2, end + 1);
    // As in the pattern ^[a-z], and the power x^[n].
    const hasWords =
      /\S\s+\S|:\/\//.test(text) || (/^\p{L}{2}[^-]*$/u.test(text) && /[^\s/]/.test(passage.before(source)));
    return hasWords && !/a-z|0-9/i.test(text)
      ? { type: 'inlineNote', raw: `^[${text}]`, tokens: this.lexer.inlineTokens(text) }
      : undefined;
  },
  renderer({ tokens = [] }) {
    return `<span class="footnote">${this.parser.parseInline(tokens)}</span>`;
  },
};

/** The notes of one file. */
export class Footnotes {
  readonly #notes = new Map<string, Note>();
  readonly #uniqueId: (wanted: string) => string;
  readonly #depthLimit: number;
  /** A note may call another. */
  #depth = 0;

  constructor(uniqueId: (wanted: string) => string, depthLimit: number) {
    this.#depthLimit = depthLimit;
    this.#uniqueId = uniqueId;
  }

  /** The labels of the notes that nothing called. */
  get unused(): string[] {
    return [...this.#notes].filter(([, { id }]) => !id).map(([label]) => label);
  }

  get extensions(): TokenizerAndRendererExtension[] {
    const footnotes = this;
    const definition: TokenizerAndRendererExtension = {
      name: 'footnoteDefinition',
      level: 'block',
      start: startsAt(/\n {0,3}\[\^[^\s[\]]+\]:/g),
      tokenizer(source) {
        const [raw, label, text] = DEFINITION.exec(source) ?? [];
        if (!raw) return undefined;
        const tokens = innerBlocks(this.lexer, outdent(text));
        remember(footnotes.#notes, label.toLowerCase(), () => ({ tokens }));
        return { type: 'footnoteDefinition', raw, tokens };
      },
      renderer: () => '',
    };
    const call: TokenizerAndRendererExtension = {
      name: 'footnoteCall',
      level: 'inline',
      tokenizer(source) {
        const [raw = '', written = ''] = /^\[\^([^\s[\]]+)\]/.exec(source) ?? [];
        const label = written.toLowerCase();
        return footnotes.#notes.has(label) ? { type: 'footnoteCall', raw, label } : undefined;
      },
      renderer({ label }) {
        return footnotes.#render(label, this.parser);
      },
    };
    return [definition, call, inlineNote];
  }

  /** The note itself at its first call, and a link to it at each later one. */
  #render(label: string, parser: Parser): string {
    const note = this.#notes.get(label) as Note;
    if (note.id) return `<a class="footnote-call" href="#${note.id}"></a>`;
    note.id = this.#uniqueId(`fn-${label.replace(/[^\w-]/g, '-')}`);
    if (++this.#depth > this.#depthLimit) throw tooDeep(this.#depthLimit);
    const html = parser.parse(note.tokens).trim();
    this.#depth--;
    // The first paragraph runs on from the note's number.
    const [paragraph = '', first = ''] = /^<p>(.*?)<\/p>/s.exec(html) ?? [];
    const rest = html.slice(paragraph.length);
    return rest
      ? `${BLOCK_NOTE} id="${note.id}">${first}${rest}</div>`
      : `<span class="footnote" id="${note.id}">${first}</span>`;
  }
}
