// Turns one Markdown file into the HTML of its blocks.
import { Marked, type MarkedExtension, Tokenizer, type TokenizerAndRendererExtension } from 'marked';
import { describeError, PagewrightError } from '../diagnostics/errors.ts';
import type { Conversion, SourceFile } from './conversion.ts';
import { uniqueId } from './headings.ts';
import { BoundedLexer, checkTableSize } from './limits.ts';
import { withAttributes } from './markup.ts';
import { Preparation } from './preparation.ts';
import { createRenderer } from './renderer.ts';
import { inlineAttributes, splitAttributes } from './syntax/attributes.ts';
import { blockMath, container, definitionList, include, pageBreak, toc } from './syntax/blocks.ts';
import { Footnotes } from './syntax/footnotes.ts';
import { emoji, inlineMath, mark, openLinks, subscript, superscript } from './syntax/inline.ts';

/** Wraps a top-level block, to tell warnings and editors the line that it came from. */
const located: TokenizerAndRendererExtension = {
  name: 'located',
  renderer({ tokens = [], line }) {
    return withAttributes(this.parser.parse(tokens), { 'data-source-line': String(line) });
  },
};

async function syntaxFor(text: string, conversion: Conversion, footnotes: Footnotes): Promise<MarkedExtension> {
  const allowsHtml = conversion.options.html !== false;
  const blocks = [definitionList, blockMath, pageBreak, toc(conversion), include, container(allowsHtml), located];
  const links = openLinks(conversion.options.resolveLink !== undefined);
  const inlines = [subscript, superscript, mark, inlineMath, links, inlineAttributes(allowsHtml)];
  if (/:[a-z+-][\w+-]*:|:100:/.test(text)) inlines.push(emoji((await import('./emoji-names.ts')).nameToEmoji));
  return {
    extensions: [...blocks, ...inlines, ...footnotes.extensions],
    renderer: createRenderer(allowsHtml),
    tokenizer: {
      table(source) {
        checkTableSize(source, conversion.job.limits.elements);
        return false;
      },
      heading(source) {
        const [line] = /^ {0,3}#{1,6}\s.*\}[ \t]*(?:\n+|$)/.exec(source) ?? [''];
        const { text: plain, attributes } = splitAttributes(line.trimEnd(), allowsHtml);
        const heading =
          attributes && /\s$/.test(line.slice(0, plain.length + 1)) && Tokenizer.prototype.heading.call(this, plain);
        return heading ? { ...heading, raw: line, attributes } : false;
      },
    },
  };
}

export async function renderFile(file: SourceFile, conversion: Conversion): Promise<string> {
  const { job, options } = conversion;
  const footnotes = new Footnotes((wanted) => uniqueId(wanted, conversion), job.limits.depth);
  const marked = new Marked(await syntaxFor(file.text, conversion, footnotes));
  const hooks: MarkedExtension['hooks'] = {
    provideLexer: () => (source, settings) => new BoundedLexer(settings, job.limits.depth).lex(source),
    async processAllTokens(tokens) {
      await new Preparation(file, conversion, (included) => renderFile(included, conversion)).run(tokens, marked);
      return tokens;
    },
  };
  try {
    marked.use({ async: true, hooks }, ...(options.extensions ?? []));
    const html = await marked.parse(file.text, { async: true });
    for (const label of footnotes.unused) {
      job.warn('broken-link', `Nothing calls the footnote [^${label}], so it is not printed. Call it in the text.`);
    }
    return html;
  } catch (error) {
    // marked adds a line that asks for a report to its own makers.
    if (error instanceof Error) error.message = error.message.replace(/\nPlease report this.*/g, '');
    if (error instanceof PagewrightError) throw error;
    const code = options.extensions?.length ? 'hook-failed' : 'invalid-input';
    throw new PagewrightError(code, `The Markdown could not be converted: ${describeError(error)}`, { cause: error });
  }
}
