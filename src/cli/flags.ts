import { parseArgs } from 'node:util';
import { describeError } from '../diagnostics/errors.ts';

export const HELP = `Usage: pagewright [flags] <file.html | file.md | URL | ->…

  pagewright report.md --toc                  writes report.pdf beside it
  pagewright page.html -o - --size letter     writes to standard output
  pagewright docs/*.md --out-dir pdf          converts each, in parallel
  pagewright 1.md 2.md --merge -o book.pdf    makes one PDF of all

  -o, --output FILE   or - for standard output  --from html|markdown
  --out-dir DIR       with --jobs N threads     --watch   --merge
  --size A5           --landscape               --margin 2cm   --scale fit
  --header HTML       --footer HTML             --watermark TEXT
  --toc               --pages 1-3,7             --media screen
  --css FILE          --font FAMILY=FILE        --theme github|academic|none
  --title TEXT        --author TEXT             --language en-GB
  --standard PDF/A-2b --forms                   --no-tags   --no-outline
  --base-url URL      --allow-files DIR         --allow-network any|none|HOST
  --config FILE       a module whose default export holds any other options
  --strict            fails on a warning        --json   reports as JSON lines
  -h, --help          -v, --version

Exit codes: 0 done, 1 a conversion failed, 2 wrong usage.
`;

/** The command was called wrongly. */
export class UsageError extends Error {}

const text = { type: 'string' } as const;
const list = { type: 'string', multiple: true } as const;
const toggle = { type: 'boolean' } as const;
const FLAGS = {
  output: { ...text, short: 'o' },
  'out-dir': text,
  from: text,
  jobs: text,
  watch: toggle,
  merge: toggle,
  size: text,
  landscape: toggle,
  margin: text,
  scale: text,
  header: text,
  footer: text,
  watermark: text,
  toc: toggle,
  pages: text,
  media: text,
  css: list,
  font: list,
  theme: text,
  title: text,
  author: text,
  language: text,
  standard: list,
  forms: toggle,
  'no-tags': toggle,
  'no-outline': toggle,
  'base-url': text,
  'allow-files': list,
  'allow-network': list,
  config: text,
  strict: toggle,
  json: toggle,
  help: { ...toggle, short: 'h' },
  version: { ...toggle, short: 'v' },
} as const;

type Parsed = ReturnType<typeof parseArgs<{ options: typeof FLAGS; allowPositionals: true }>>;
export type Flags = Parsed['values'];

export function parseFlags(args: readonly string[]): { flags: Flags; inputs: string[] } {
  let parsed: Parsed;
  try {
    parsed = parseArgs({ args: [...args], options: FLAGS, allowPositionals: true });
  } catch (error) {
    throw new UsageError(`${describeError(error).split(/\.\s/)[0]}.`);
  }
  const { values: flags, positionals: inputs } = parsed;
  if (flags.from !== undefined && flags.from !== 'html' && flags.from !== 'markdown') {
    throw new UsageError(`--from takes html or markdown, not "${flags.from}".`);
  }
  if (flags.jobs !== undefined && !/^[1-9]\d*$/.test(flags.jobs)) {
    throw new UsageError(`--jobs takes a whole number above 0, not "${flags.jobs}".`);
  }
  return { flags: { ...flags }, inputs };
}
