// What the kinds of block have in common.
import type { Lexer, Token } from 'marked';

/** Takes one level of indent off each line but the first. */
export const outdent = (text: string): string => text.replace(/\n(?: {1,4}|\t)/g, '\n');

/** Takes off the indent of the first line that has text, as far as each line has it. */
export function unindent(text: string): string {
  const first = text.search(/\S/);
  const indent = first - text.lastIndexOf('\n', first) - 1;
  return indent > 0 ? text.replace(/^[ \t]+/gm, (spaces) => spaces.slice(indent)) : text;
}

/** marked makes paragraphs only at the top level, so the content of a block is read as if it stood there. */
export function innerBlocks(lexer: Lexer, text: string): Token[] {
  const { top } = lexer.state;
  lexer.state.top = true;
  const tokens = lexer.blockTokens(text, []);
  lexer.state.top = top;
  return tokens;
}

/**
 * The end of a block's content, and of its closing line. One that is never closed reaches to the end.
 * `step` says whether a line outside code opens another such block (1) or closes one (-1).
 */
export function findClosing(source: string, from: number, step: (line: string) => number): readonly [number, number] {
  const lines = /[ \t]*(`{3,}|~{3,})?([^\n]*)\n?/y;
  let depth = 1;
  let fence: string | undefined;
  for (lines.lastIndex = from; lines.lastIndex < source.length; ) {
    const { 1: ticks, 2: rest, index } = lines.exec(source) as RegExpExecArray;
    if (fence) fence = ticks?.startsWith(fence) && !rest.trim() ? undefined : fence;
    else if (ticks) fence = rest.includes('`') ? undefined : ticks;
    else depth += step(rest.trimEnd());
    if (depth <= 0) return [index, lines.lastIndex];
  }
  return [source.length, source.length];
}

/** The block before the one that is being read, past empty lines. */
export function previousBlock(tokens: readonly Token[]): Token | undefined {
  return tokens.at(tokens.at(-1)?.type === 'space' ? -2 : -1);
}
