// Tells the theme how wide a table is with no word cut, so that it can choose a size of type at which it fits.
import { addAttributes, type Node } from './tree.ts';

// All in em.
/** A longer word, such as an address, is cut. */
const LONGEST_WORD = 19;
/** The least room that such a word gets. */
const CUT_WORD = 11;
/** What an A4 page holds in the smallest type that is still legible, 5 pt. */
const WIDEST_TABLE = 96;
/** A narrower table fits on any page. */
const NARROW_TABLE = 16;
/** Above this, the themes set a table closer. */
const WIDE_TABLE = 46;
const PADDING = { normal: 1.7, wide: 1.1 };

/** Bold or not, and with its padding. */
const widthOfCode = (word: string): number => 0.57 * word.length + 0.35;

/** A little more than the letters of Helvetica take. */
function widthOf(word: string): number {
  let width = 0;
  for (const letter of word) {
    if (/[ijlI.,:;'!|]/.test(letter)) width += 0.29;
    else if (/[frt()[\]/-]/.test(letter)) width += 0.36;
    else if (/[mwMW@%жшщюы]/.test(letter) || letter > '\u2100') width += 0.95;
    else width += /\p{Lu}/u.test(letter) ? 0.73 : 0.57;
  }
  return width;
}

/** The widest piece of some text that no line break can divide. */
function longestWordIn(nodes: readonly Node[], scale: number): number {
  let [longest, current] = [0, 0];
  const visit = (node: Node, weight: number): void => {
    if (['image', 'inlineNote', 'attributes', 'comment'].includes(node.type)) return;
    if (['br', 'paragraph', 'list_item'].includes(node.type) || /^<(?:br|li|p)\b/i.test(node.raw)) current = 0;
    const children: Node[] | undefined = node.items ?? node.tokens;
    for (const child of children ?? []) visit(child, node.type === 'strong' ? 1.08 : weight);
    if (children || node.type === 'html') return;
    const isFormula = node.type === 'inlineMath';
    const text = String(node.text ?? '').replace(isFormula ? /\\[a-z]+|[\s{}^_]+/gi : /&#?\w+;/g, 'i');
    const words = (isFormula ? text.slice(0, 20) : text).split(/\s+|(?<=[a-z]-)(?=[a-z])|(?<=[\u2e80-\u9fff])/i);
    for (const [index, word] of words.entries()) {
      current = (index > 0 ? 0 : current) + (node.type.startsWith('code') ? widthOfCode(word) : weight * widthOf(word));
      longest = Math.max(longest, current);
    }
  };
  for (const node of nodes) visit(node, scale);
  return longest;
}

/** Chinese and Japanese may break after any letter, and a browser squeezes a term in them to a column of letters. */
const isShortTerm = ({ text = '' }: Node): boolean => /^[*_]*[\u2e80-\u9fff]{2,6}[*_]*$/.test(text);

function cellsOf(table: Node): { node: Node; column: number; width: number }[] {
  const placed: [Node, number, boolean][] =
    table.type === 'table'
      ? [table.header, ...table.rows].flatMap((row: Node[]) => row.map((cell, column) => [cell, column, cell.header]))
      : (table.tokens as Node[]).map((cell) => [cell, cell.column, cell.row < table.headRows]);
  return placed.map(([node, column, isHead]) => ({
    node,
    column,
    width: isShortTerm(node)
      ? node.text.length
      : longestWordIn(node.tokens ?? [], isHead ? 1.08 : 1) / Number(node.attributes?.colspan ?? 1),
  }));
}

/** The longest word that can stay whole, if the columns are to fit in `room`. */
function longestWholeWord(columns: readonly number[], room: number): number {
  let left = room;
  for (const [index, width] of columns.toSorted((a, b) => a - b).entries()) {
    const share = left / (columns.length - index);
    if (width > share) return Math.max(1, share);
    left -= width;
  }
  return LONGEST_WORD;
}

export function measureTable(table: Node): void {
  const cells = cellsOf(table);
  const columns: number[] = [];
  for (const { column, width } of cells)
    columns[column] = Math.max(columns[column] ?? 0, width > LONGEST_WORD ? CUT_WORD : width);
  const widths = Array.from(columns, (width = 0) => width);
  const longest = longestWholeWord(widths, WIDEST_TABLE - widths.length * PADDING.wide);
  const words = widths.reduce((sum, width) => sum + Math.min(width, longest), 0);
  const isWide = words + widths.length * PADDING.normal > WIDE_TABLE;
  const total = words + widths.length * (isWide ? PADDING.wide : PADDING.normal);
  for (const { node, width } of cells) {
    if (width > longest)
      addAttributes(node, { class: 'long-word', style: `min-width:${Math.min(longest, CUT_WORD).toFixed(1)}em` });
    else if (isShortTerm(node)) addAttributes(node, { class: 'short-term' });
  }
  if (total < NARROW_TABLE) return;
  const style = `--least-width:${total.toFixed(1)};${table.attributes?.style ?? ''}`;
  addAttributes(table, { ...(isWide && { class: 'wide' }), style });
}
