// Turns one Markdown file into the HTML of its blocks.
import { type Lexer, Marked, type MarkedExtension, type TokenizerAndRendererExtension } from 'marked';
import { describeError, PagewrightError } from '../diagnostics/errors.ts';
import type { Conversion, Finish, SourceFile } from './conversion.ts';
import { uniqueId } from './headings.ts';
import { withAttributes } from './markup.ts';
import { Preparation } from './preparation.ts';
import { createRenderer } from './renderer.ts';
import { syntaxFor } from './syntax/all-syntax.ts';
import { Footnotes } from './syntax/footnotes.ts';
import { PassageLexer } from './syntax/passage.ts';

/** Wraps a top-level block, to tell warnings and editors the line that it came from. */
const located: TokenizerAndRendererExtension = {
  name: 'located',
  renderer({ tokens = [], line }) {
    return withAttributes(this.parser.parse(tokens), { 'data-source-line': String(line) });
  },
};

/** Waits for `pause` between reading the file and rendering it. */
async function renderFile(file: SourceFile, conversion: Conversion, pause: () => Promise<void>): Promise<string> {
  const { job, options, ids } = conversion;
  const footnotes = new Footnotes((wanted) => uniqueId(wanted, ids), job.limits.depth);
  let lexer: Lexer | undefined;
  const marked = new Marked(...(await syntaxFor(file.text, conversion, footnotes, () => lexer)));
  const hooks: MarkedExtension['hooks'] = {
    provideLexer: () => (source, settings) => {
      lexer = new PassageLexer(settings, job.limits.depth);
      return lexer.lex(source);
    },
    async processAllTokens(tokens) {
      const preparation = new Preparation(file, conversion, (included) => prepareFile(included, conversion));
      await preparation.read(tokens, marked.defaults.extensions?.childTokens ?? {});
      await pause();
      await preparation.finish();
      return tokens;
    },
  };
  try {
    const renderer = createRenderer(options.html !== false);
    marked.use({ async: true, hooks, renderer, extensions: [located] }, ...(options.extensions ?? []));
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

/** Reads a file. marked parses and renders in one call, which is held up in the middle. */
export function prepareFile(file: SourceFile, conversion: Conversion): Promise<Finish> {
  return new Promise((resolve, reject) => {
    let goOn = (): void => {};
    const finish: Finish = () => {
      goOn();
      return html;
    };
    const pause = (): Promise<void> =>
      new Promise((resume) => {
        goOn = resume;
        resolve(finish);
      });
    const html = renderFile(file, conversion, pause);
    html.then(() => resolve(finish), reject);
  });
}
