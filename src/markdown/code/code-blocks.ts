import type { Tokens } from 'marked';
import { escapeHtml } from '../../common/escape-html.ts';
import { describeError } from '../../diagnostics/errors.ts';
import { isConversionHook } from '../../resources/conversion-hook.ts';
import type { Annotated, Conversion } from '../conversion.ts';
import { type Attributes, joinAttributes, withAttributes } from '../markup.ts';
import { splitAttributes } from '../syntax/attributes.ts';
import { highlight } from './highlight.ts';

const TAB_SIZE = 4;
/** Up to this many lines, a block is not broken across pages. */
const SHORT_BLOCK = 8;
const DEEPEST_HANGING_INDENT = 32;
/** In characters. A narrower drawing fits on any page, and a wider one would be illegible. */
const DRAWING = { narrowest: 40, widest: 150 };
const DRAWN_LINE = /[\u2500-\u257f]|\+-{3}|^ *\|.*\|$/;
const NO_MERMAID =
  'A Mermaid diagram prints as its source. Run "npm install mermaid": the command then draws it, and a program passes plugins: [mermaid] from "pagewright/mermaid".';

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

/** Boxes and tables that are drawn in characters fall apart if they wrap, so the theme is told their width in em. */
function measureDrawing(lines: readonly string[]): string {
  const lengths = lines.filter((line) => DRAWN_LINE.test(line)).map((line) => line.trimEnd().length);
  const width = lengths.reduce((most, length) => Math.max(most, length), 0);
  const isMeasured = lengths.length > 2 && width >= DRAWING.narrowest && width <= DRAWING.widest;
  return isMeasured ? ` style="--least-width:${(0.61 * width).toFixed(1)}"` : '';
}

async function runHook(
  source: string,
  language: string,
  { options, job, loader }: Conversion,
  line?: number,
): Promise<string | undefined> {
  if (!options.codeBlocks || !Object.hasOwn(options.codeBlocks, language)) {
    if (language === 'mermaid') job.warn('missing-plugin', NO_MERMAID, line);
    return undefined;
  }
  try {
    const hook = options.codeBlocks[language];
    const html = await (isConversionHook(hook) ? hook.inConversion(source, { job, loader }, line) : hook(source));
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
  const highlighted = language && !escaped ? await highlight(code, language) : undefined;
  const content = wrapLines(highlighted ?? (escaped ? code : escapeHtml(code)), lines);
  const name = language && ` class="language-${escapeHtml(language)}"`;
  return `<pre${lines.length <= SHORT_BLOCK ? ' class="short"' : ''}><code${name}${measureDrawing(lines)}>${content}</code></pre>\n`;
}

/** What follows the opening fence: `js`, `js title="a.js"`, `js:a.js`, `{.js #id}`, or R Markdown's `{r, echo=FALSE}`. */
export function readFence(
  { lang = '' }: Tokens.Code,
  allowsHtml: boolean,
): { language: string; title?: string; attributes?: Attributes } {
  const { text, attributes } = splitAttributes(lang, allowsHtml);
  const [, name, file] = /^\{?([^\s,:{}]*)(?::([\w./-]+\.\w+))?/.exec(text) ?? [];
  const title = /\b(?:title|filename)=(["'])([^"']+)\1/.exec(lang)?.[2] ?? file;
  return { language: name || (attributes?.class?.split(' ')[0] ?? ''), title, attributes };
}

/** What a hook makes of a block, if there is one for its language. Otherwise, highlighted code. */
export async function renderCodeBlock(
  token: Annotated<Tokens.Code>,
  conversion: Conversion,
  line: number,
): Promise<string> {
  const allowsHtml = conversion.options.html !== false;
  const { language, title, attributes } = readFence(token, allowsHtml);
  const hooked = await runHook(token.text, language, conversion, line);
  // Pandoc's way to pass something to one output format alone.
  if (language === '=html' && allowsHtml) return hooked ?? `${token.text}\n`;
  const html = withAttributes(
    hooked ?? (await renderCode(token, language)),
    joinAttributes(attributes, token.attributes),
  );
  return title ? `<div class="titled-code">\n<p class="code-title">${escapeHtml(title)}</p>\n${html}</div>\n` : html;
}
