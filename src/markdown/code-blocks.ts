import type { Tokens } from 'marked';
import { escapeHtml } from '../common/escape-html.ts';
import { describeError } from '../diagnostics/errors.ts';
import type { Conversion } from './conversion.ts';
import { withAttributes } from './markup.ts';
import { splitAttributes } from './syntax/attributes.ts';
import { blockFormula } from './syntax/blocks.ts';

const TAB_SIZE = 4;
/** Up to this many lines, a block is not broken across pages. */
const SHORT_BLOCK = 8;
const DEEPEST_HANGING_INDENT = 32;

const expandTabs = (line: string): string =>
  line.split('\t').reduce((done, next) => done + ' '.repeat(TAB_SIZE - (done.length % TAB_SIZE)) + next);

/** Makes each line a box that knows its indent, so that it wraps below that. Spans that cross lines are cut. */
function wrapLines(html: string, lines: readonly string[]): string {
  const open: string[] = [];
  const boxes = html.split('\n').map((line, index) => {
    const reopened = open.join('');
    for (const [tag] of line.matchAll(/<\/?span[^>]*>/g)) {
      if (tag[1] === '/') open.pop();
      else open.push(tag);
    }
    const indent = Math.min(DEEPEST_HANGING_INDENT, lines[index].search(/\S/));
    const style = indent > 0 ? ` style="--indent:${indent}"` : '';
    return `<span class="line"${style}>${reopened}${line}${'</span>'.repeat(open.length)}\n</span>`;
  });
  return boxes.join('');
}

async function runHook(
  source: string,
  language: string,
  { options, job }: Conversion,
  line?: number,
): Promise<string | undefined> {
  if (!options.codeBlocks || !Object.hasOwn(options.codeBlocks, language)) return undefined;
  try {
    const html = await options.codeBlocks[language](source);
    if (typeof html !== 'string') return undefined;
    return `<figure class="code-block language-${escapeHtml(language)}">${html}</figure>\n`;
  } catch (error) {
    job.warn('hook-failed', `codeBlocks.${language} threw, so the block prints as code: ${describeError(error)}`, line);
    return undefined;
  }
}

async function renderCode({ text, escaped }: Tokens.Code, language: string): Promise<string> {
  const lines = text.replace(/\n$/, '').split('\n').map(expandTabs);
  const code = lines.join('\n');
  // An extension that has escaped the text has highlighted it too.
  const highlighted = language && !escaped ? (await import('./highlight.ts')).highlight(code, language) : undefined;
  const content = wrapLines(highlighted ?? (escaped ? code : escapeHtml(code)), lines);
  const name = language && ` class="language-${escapeHtml(language)}"`;
  return `<pre${lines.length <= SHORT_BLOCK ? ' class="short"' : ''}><code${name}>${content}</code></pre>\n`;
}

/** What a hook makes of a block, if there is one for its language. Otherwise, a formula or highlighted code. */
export async function renderCodeBlock(token: Tokens.Code, conversion: Conversion, line?: number): Promise<string> {
  const { text: information, attributes } = splitAttributes(token.lang ?? '', conversion.options.html !== false);
  const language = /^[^\s,{]*/.exec(information)?.[0] || (attributes?.class?.split(' ')[0] ?? '');
  const html =
    (await runHook(token.text, language, conversion, line)) ??
    (language === 'math' ? blockFormula(token.text) : await renderCode(token, language));
  return withAttributes(html, attributes);
}
