// Finds the cells in a table that is drawn in columns of characters.

interface DrawnCell {
  readonly text: string;
  readonly row: number;
  readonly column: number;
  readonly rowspan: number;
  readonly colspan: number;
  readonly align?: string;
}

export interface DrawnTable {
  readonly raw: string;
  readonly headRows: number;
  readonly cells: readonly DrawnCell[];
}

/** What stands in each column of a line. */
type Line = readonly string[];

const DOUBLE_WIDTH = /[\u1100-\u115f\u2e80-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uff60\p{Emoji_Presentation}]/u;

const byCharacter = (line: string): Line => [...line];
const byWidth = (line: string): Line =>
  (line.match(/\P{M}\p{M}*/gu) ?? []).flatMap((letter) => (DOUBLE_WIDTH.test(letter) ? [letter, ''] : [letter]));

const textOf = (lines: readonly Line[], from: number, to?: number): string =>
  lines.map((line) => line.slice(from, to).join('').trimEnd()).join('\n');

const sideOf = (isLeft: boolean, isRight: boolean): string | undefined =>
  isRight ? (isLeft ? 'center' : 'right') : isLeft ? 'left' : undefined;

const GRID = /^ {0,3}\+[-=:][-=:+]*\+[ \t]*(?:\n {0,3}[|+].*)+\n?/;
const isRule = (sign: string | undefined): boolean => sign === '-' || sign === '=' || sign === ':';

/** Moves the bars of lines that were typed without care to where the first line has its corners. */
function straightened(texts: readonly string[]): Line[] | undefined {
  const rows = texts.map((text) => text.split(text[0] === '+' ? '+' : /(?<!\\)\|/).slice(1, -1));
  if (rows.some((row) => row.length !== rows[0].length)) return undefined;
  return rows.map((row, index) => {
    const isBorder = texts[index][0] === '+';
    const parts = row.map((part) => (isBorder ? ['+', part.charAt(0), part.slice(-1)] : ['|', part, '']));
    return [...parts.flat(), texts[index][0]];
  });
}

function gridLines(texts: readonly string[]): Line[] | undefined {
  for (const split of [byWidth, byCharacter]) {
    const lines = texts.map(split);
    if (lines.every((line) => line.length === lines[0].length && /[|+]/.test(line.at(-1) ?? ''))) return lines;
  }
  return straightened(texts);
}

/** A database's console draws no rules between the rows under the head. */
function withRowRules(texts: string[]): string[] {
  const [rule, head, second, ...rest] = texts;
  const rows = rest.slice(0, -1);
  const isListing =
    second === rule &&
    !rule.includes('=') &&
    rows.length > 1 &&
    rows.every((row) => /^\| *[^\s|]/.test(row) && row.length === rule.length);
  return isListing ? [rule, head, rule.replaceAll('-', '='), ...rows.flatMap((row) => [row, rule])] : texts;
}

/** The lines that hold a rule, and the columns in which a rule starts or ends. */
function findRules(lines: readonly Line[]): { xs: number[]; ys: number[] } {
  const corners = new Set<number>();
  const ys: number[] = [];
  for (const [y, line] of lines.entries()) {
    const signs = line.map((sign) => (sign.length === 1 ? sign : ' ')).join('');
    const rules = [...signs.matchAll(/\+[-=:]{2,}(?=\+)/g)];
    if (rules.length > 0) ys.push(y);
    for (const { 0: rule, index } of rules) corners.add(index).add(index + rule.length);
  }
  return { xs: [...corners].sort((a, b) => a - b), ys };
}

/** A cell reaches right and down until it meets a border. `marks` is the rule whose colons align the columns. */
function findCells(lines: readonly Line[], xs: readonly number[], ys: readonly number[], marks: Line): DrawnCell[] {
  const hasLeft = (row: number, column: number): boolean => /[|+]/.test(lines[ys[row] + 1][xs[column]]);
  const hasTop = (row: number, column: number): boolean => isRule(lines[ys[row]][xs[column] + 1]);
  const cells: DrawnCell[] = [];
  const taken = new Set<number>();
  for (let row = 0; row < ys.length - 1; row++) {
    for (let column = 0; column < xs.length - 1; column++) {
      if (taken.has(row * xs.length + column)) continue;
      let [right, bottom] = [column + 1, row + 1];
      while (right < xs.length - 1 && !hasLeft(row, right) && !taken.has(row * xs.length + right)) right++;
      while (bottom < ys.length - 1 && !hasTop(bottom, column)) bottom++;
      for (let y = row; y < bottom; y++) for (let x = column; x < right; x++) taken.add(y * xs.length + x);
      cells.push({
        text: textOf(lines.slice(ys[row] + 1, ys[bottom]), xs[column] + 1, xs[right]),
        row,
        column,
        rowspan: bottom - row,
        colspan: right - column,
        align: sideOf(marks[xs[column] + 1] === ':', marks[xs[right] - 1] === ':'),
      });
    }
  }
  return cells;
}

export function readGrid(source: string): DrawnTable | undefined {
  const raw = GRID.exec(source)?.[0];
  if (!raw) return undefined;
  const texts = raw.split('\n').flatMap((line) => line.trim() || []);
  const lines = texts.length > 2 && texts.at(-1)?.[0] === '+' && gridLines(withRowRules(texts));
  if (!lines) return undefined;
  const { xs, ys } = findRules(lines);
  const isClosed = ys[0] === 0 && ys.at(-1) === lines.length - 1 && xs[0] === 0 && xs.at(-1) === lines[0].length - 1;
  if (!isClosed) return undefined;
  const headRows = ys.slice(1, -1).findIndex((y) => lines[y].includes('=')) + 1;
  return { raw, headRows, cells: findCells(lines, xs, ys, lines[ys[headRows]]) };
}

const DASHES = ' *-{2,}(?: +-{2,})+ *';
const SIMPLE = new RegExp(String.raw`^(?! {0,3}(?:[#>|<\x60~]|[-*+] ))( *\S.*)\n(${DASHES})\n((?: *\S.*(?:\n|$))+)`);
/** Its rows have empty lines between them, and a rule stands above and below it. */
const MULTILINE = new RegExp(
  String.raw`^ {0,3}-{5,} *\n((?: *[^\s-].*\n){1,6})(${DASHES})\n((?:(?! *-{5,} *(?:\n|$)).*\n)+) *-{5,} *(?:\n|$)`,
);
/** Beyond this, a text that only starts like a table would make cells in numbers that it does not pay for. */
const MOST_COLUMNS = 64;

/** By where its title stands over the dashes of a column. */
function alignmentOf(title: Line, width: number): string | undefined {
  if (title[0] !== ' ' || !title.some((sign) => sign.trim())) return undefined;
  return title.length === width && title.at(-1) !== ' ' ? 'right' : 'center';
}

export function readRuled(source: string): DrawnTable | undefined {
  const multiline = MULTILINE.exec(source);
  const [raw, head, rule, body] = multiline ?? SIMPLE.exec(source) ?? [];
  if (!raw) return undefined;
  const columns = [...rule.matchAll(/-+/g)];
  const rows = [head, ...body.split(multiline ? /\n *\n/ : '\n').filter((row) => /[^\s-]/.test(row))];
  const lines = rows.map((row) => row.split('\n').map(byWidth));
  const cutsWord = (line: Line): boolean =>
    columns.some(({ index }) => index > 0 && line[index - 1]?.trim() && line[index]?.trim());
  if (columns.length > MOST_COLUMNS || lines[0].some(cutsWord)) return undefined;
  const cells = lines.flatMap((row, index) =>
    columns.map(({ 0: dashes, index: start }, column): DrawnCell => {
      const [from, to] = [column > 0 ? start : 0, columns[column + 1]?.index];
      const title = lines[0][0].slice(start, start + dashes.length);
      const align = alignmentOf(title, dashes.length);
      return { text: textOf(row, from, to).replace(/^ +/gm, ''), row: index, column, rowspan: 1, colspan: 1, align };
    }),
  );
  return { raw, headRows: 1, cells };
}
