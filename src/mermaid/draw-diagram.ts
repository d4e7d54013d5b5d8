import { render } from '#mermaid';
import { startJob } from '../api/run.ts';
import { describeError, PagewrightError } from '../diagnostics/errors.ts';
import type { HookSetting } from '../resources/conversion-hook.ts';
import { createLoader } from '../resources/loader.ts';
import { LONGEST_SOURCE } from './library.ts';
import { pictureOf } from './picture.ts';

const LONGEST_MESSAGE = 2_000;
const LONGEST_CAUSE = 300;

/** All but the message came with Mermaid 13. */
interface MermaidError {
  readonly message?: string;
  readonly shortMessage?: string;
  readonly line?: number;
}

/** Before version 13, Mermaid counts the lines of what is left without front matter, comments and the empty lines at the start. */
function linesIn(source: string): number[] {
  const lines = source.split('\n').map((text, index) => ({ text: text.trim(), number: index + 1 }));
  const start = lines[0].text === '---' ? lines.findIndex(({ text }, index) => index > 0 && text === '---') + 1 : 0;
  const read = lines.slice(start).filter(({ text }) => !/^%%[^{]/.test(text));
  const first = read.findIndex(({ text }) => text && !text.startsWith('%%'));
  return read.slice(first).map(({ number }) => number);
}

/** In one line, and with the line of the diagram where Mermaid names one. */
function explain(error: unknown, source: string): { cause: string; offset: number } {
  const { message = describeError(error), shortMessage, line: exactLine = 0 } = Object(error) as MermaidError;
  if (message.startsWith('No diagram type detected'))
    return { cause: 'its first word must name a kind that Mermaid knows, such as flowchart', offset: 0 };
  if (shortMessage) return { cause: shortMessage.slice(0, LONGEST_CAUSE).replace(/\.$/, ''), offset: exactLine };
  const [place = '', line] = / on line (\d+)(?:, column \d+)?/.exec(message) ?? [];
  const cause = message
    .slice(0, LONGEST_MESSAGE)
    .replace(place, '')
    .replace(/\n-*\^(\n|$)/, ' ← ')
    .replace(/\s+/g, ' ')
    .replace(/ Initialize mermaid with .*/, ' Split it up')
    // The list of what was expected names the parser's own tokens.
    .replace(/Expecting .*, got /, 'unexpected ');
  return {
    cause: cause.slice(0, LONGEST_CAUSE).replace(/[.\s←]+$/, ''),
    offset: linesIn(source)[Number(line) - 1] ?? 0,
  };
}

/** The HTML of a diagram, or nothing after a warning. */
export async function drawDiagram(
  source: string,
  setting: HookSetting,
  line: number | undefined,
): Promise<string | undefined> {
  const { job } = setting;
  await job.checkpoint({ stage: 'parse' });
  try {
    if (source.length > LONGEST_SOURCE) throw new Error(`it has more than ${LONGEST_SOURCE} characters. Split it up`);
    const svg = await render(source, setting);
    if (svg !== undefined) return pictureOf(svg, source, job);
    job.warn('missing-plugin', 'Mermaid diagrams are printed as their source. To draw them: npm install mermaid', line);
  } catch (error) {
    if (error instanceof PagewrightError && error.code === 'aborted') throw error;
    const { cause, offset } = explain(error, source);
    const kind = source.split('\n')[(linesIn(source)[0] ?? 1) - 1].trim().slice(0, 40);
    job.warn('invalid-diagram', `The diagram "${kind}" is printed as its source: ${cause}.`, line && line + offset);
  }
  return undefined;
}

/** For a hook of the caller's own that calls ours. It knows no fonts of the options, and throws where we would warn. */
export function drawAlone(source: string): Promise<string | undefined> {
  const warn = (_: string, message: string): never => {
    throw new Error(message);
  };
  const job = { ...startJob({}), warn };
  return drawDiagram(source, { job, loader: createLoader(job) }, undefined);
}
