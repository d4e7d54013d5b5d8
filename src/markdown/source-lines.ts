// The lines of the input that tokens came from, for warnings and editors.
import type { Node } from './tree.ts';

/** What a warning may be about. */
const LOCATED = new Set(['code', 'include', 'inlineMath', 'blockMath', 'reference']);

export const countBreaks = (text: string): number => text.split('\n').length - 1;

export function setLines(blocks: readonly Node[], first: number): void {
  let line = first;
  for (const block of blocks) {
    block.line = line;
    line += countBreaks(block.raw);
  }
}

/** Tokens do not know their place, so each is looked for in its block, which is the first of `nodes`. */
export function setInnerLines(nodes: readonly Node[]): void {
  const [{ raw, line: first }] = nodes;
  if (first === undefined) return;
  let [line, position, end] = [first, 0, 0];
  for (const node of nodes.slice(1)) {
    if (!LOCATED.has(node.type)) continue;
    const [start] = node.raw.trimStart().split('\n', 1);
    const found = raw.indexOf(start, end);
    // Many more searches to the end would take quadratic time.
    if (found < 0) return;
    line += countBreaks(raw.slice(position, found));
    node.line = line;
    [position, end] = [found, found + node.raw.trim().length];
  }
}
