// GitHub's footnotes, and Pandoc's `^[inline]` ones.
// Each note is written where it is first called, and CSS floats it to the foot of that page.
import type { Token, TokenizerAndRendererExtension } from 'marked';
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

  constructor(uniqueId: (wanted: string) => string, depthLimit: number) {
    this.#depthLimit = depthLimit;
    this.#uniqueId = uniqueId;
  }

  /** The labels of the notes that nothing called. */
  get unused(): string[] {
    return [...this.#notes].filter(([, { id }]) => !id).map(([label]) => label);
  }

  get extensions(): TokenizerAndRendererExtension[] {
    const notes = this.#notes;
    const [uniqueId, depthLimit] = [this.#uniqueId, this.#depthLimit];
    let depth = 0;
    const definition: TokenizerAndRendererExtension = {
      name: 'footnoteDefinition',
      level: 'block',
      start: startsAt(/\n {0,3}\[\^[^\s[\]]+\]:/g),
      tokenizer(source) {
        const match = DEFINITION.exec(source);
        if (!match) return undefined;
        const tokens = innerBlocks(this.lexer, outdent(match[2]));
        const label = match[1].toLowerCase();
        if (!notes.has(label)) notes.set(label, { tokens });
        return { type: 'footnoteDefinition', raw: match[0], tokens };
      },
      renderer: () => '',
    };
    const call: TokenizerAndRendererExtension = {
      name: 'footnoteCall',
      level: 'inline',
      tokenizer(source) {
        const [raw, label] = /^\[\^([^\s[\]]+)\]/.exec(source) ?? [];
        return raw && notes.has(label.toLowerCase())
          ? { type: 'footnoteCall', raw, label: label.toLowerCase() }
          : undefined;
      },
      renderer({ label }) {
        const note = notes.get(label) as Note;
        if (note.id) return `<a class="footnote-call" href="#${note.id}"></a>`;
        note.id = uniqueId(`fn-${label.replace(/[^\w-]/g, '-')}`);
        if (++depth > depthLimit) throw tooDeep(depthLimit);
        const html = this.parser.parse(note.tokens).trim();
        depth--;
        const inline = /^<p>((?:(?!<\/p>).)*)<\/p>/s.exec(html);
        const rest = inline ? html.slice(inline[0].length) : html;
        if (!rest) return `<span class="footnote" id="${note.id}">${inline?.[1] ?? ''}</span>`;
        return `${BLOCK_NOTE} id="${note.id}">${inline?.[1] ?? ''}${rest}</div>`;
      },
    };
    return [definition, call, inlineNote];
  }
}
