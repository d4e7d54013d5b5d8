// Finds the block of data at the top of a file.
import { countBreaks } from '../source-lines.ts';

export interface Block {
  /** `title` is Pandoc's three lines that start with a percent sign. */
  readonly format: 'YAML' | 'TOML' | 'title';
  readonly source: string;
  /** That of the first line of `source`. */
  readonly line: number;
}

/** The first line must be a key, or two rules with a heading between them would be taken for front matter. */
const PATTERNS: readonly (readonly [Block['format'], RegExp])[] = [
  [
    'YAML',
    /^(\n*---[ \t]*\n)((?:(?:#.*|[ \t]*)\n)*["']?[\p{L}\d_$-][\p{L}\d_. -]*["']?:(?:[ \t].*)?\n(?:.*\n)*?)(?:---|\.\.\.)[ \t]*(?:\n|$)/u,
  ],
  // Jekyll asks for one, even if it is empty.
  ['YAML', /^(---\n)()---\n(?=\s*\S)/],
  ['TOML', /^(\n*\+\+\+[ \t]*\n)((?:(?:#.*|[ \t]*)\n)*(?:[\w."-]+ *=|\[).*\n(?:.*\n)*?)\+\+\+[ \t]*(?:\n|$)/],
  ['title', /^()(% \S.*\n(?:%(?: .*)?\n){0,2})(?=\n|$)/],
];

/** After an empty line, "Note: a sentence." between two rules is text. */
const isProse = (source: string): boolean =>
  /^[ \t]*\n/.test(source) && /^(?![\s#-]|(?:[a-z_][\w.-]*|Title|Authors?|Date):)./m.test(source);

export function splitFrontMatter(source: string): { block: Block | undefined; text: string; skippedLines: number } {
  const text = source.replace(/\r\n?/g, '\n');
  for (const [format, pattern] of PATTERNS) {
    const [whole, opening, data] = pattern.exec(text) ?? [];
    if (!whole || (format === 'YAML' && isProse(data))) continue;
    const block = { format, source: data, line: countBreaks(opening) + 1 };
    return { block, text: text.slice(whole.length), skippedLines: countBreaks(whole) };
  }
  return { block: undefined, text, skippedLines: 0 };
}
