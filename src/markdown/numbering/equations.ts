// Numbers equations as LaTeX does, by writing a `\tag` into them, so that text and formulas share one set of labels.
import { escapeHtml } from '../../common/escape-html.ts';
import type { Conversion } from '../conversion.ts';
import { uniqueId } from '../headings.ts';
import { withAttributes } from '../markup.ts';
import { TEX_REFERENCE, texReference } from '../syntax/captions.ts';
import { type FormulaToken, formulaHtml } from '../syntax/math.ts';

const ENVIRONMENT = /\\begin\{(equation|multline|align|alignat|flalign|eqnarray|gather)(\*?)\}/;
const LABEL = /\\label\{([^{}]*)\}/g;
const NO_NUMBER = /\\(?:nonumber|notag)\b/g;
const TAG = /\\tag\*?\s*(?:\{((?:[^{}]|\{[^{}]*\})*)\}|(\w))/;
const ONLY_REFERENCE = new RegExp(String.raw`^\s*(\(?)${TEX_REFERENCE.source}(\)?)\s*$`);

/** Cuts before each `\\` that is in no group and no inner environment. */
function splitRows(tex: string): string[] {
  const starts = [0];
  let depth = 0;
  for (const { 0: sign, index } of tex.matchAll(/\\(?:begin|end)\b|\\.|%.*|[{}]/g)) {
    if (sign === '{' || sign === '\\begin') depth++;
    else if (sign === '}' || sign === '\\end') depth--;
    else if (sign === '\\\\' && depth === 0) starts.push(index);
  }
  return starts.map((start, index) => tex.slice(start, starts[index + 1]));
}

/** Takes the labels out of a display formula, and gives a tag to each row that has a number. */
export function numberEquation(formula: FormulaToken, { labels, ids }: Conversion, line: number): void {
  const anchors: string[] = [];
  const numbered = (row: string, isNumbered: boolean): string => {
    const names = [...row.matchAll(LABEL)].map(([, name]) => name);
    const tex = row.replace(LABEL, '').replace(NO_NUMBER, '');
    const [, braced, bare] = TAG.exec(tex) ?? [];
    const own = (braced ?? bare)?.replace(/\\text\w*|[${}]/g, '');
    const isDue = names.length > 0 || (isNumbered && row.search(NO_NUMBER) < 0 && /[^\s\\]/.test(tex));
    const number = own ?? (isDue ? labels.next('equation') : undefined);
    for (const name of names) {
      anchors.push(uniqueId(name, ids));
      labels.define(name, { kind: 'equation', id: anchors[anchors.length - 1], number }, line);
    }
    // A comment may end the row.
    return own === undefined && number ? `${tex.trimEnd()}${tex.includes('%') ? '\n' : ' '}\\tag{${number}}` : tex;
  };
  const { text } = formula;
  const [opening = '', name, star] = ENVIRONMENT.exec(text) ?? [];
  const index = text.indexOf(opening);
  const end = opening ? text.indexOf(`\\end{${name}${star}}`, index) : -1;
  let tex: string;
  if (end < 0) tex = numbered(text, false);
  else {
    const after = text.slice(end);
    const content = text.slice(index + opening.length, end) + (after.match(LABEL)?.join('') ?? '');
    const rows = name === 'equation' || name === 'multline' ? [content] : splitRows(content);
    const isNumbered = !star && !TAG.test(after);
    tex =
      text.slice(0, index) + opening + rows.map((row) => numbered(row, isNumbered)).join('') + after.replace(LABEL, '');
  }
  Object.assign(formula, { text: tex, anchors });
}

/** A formula that is nothing but a reference becomes a link. In any other, a reference becomes text. */
export function renderFormula(formula: FormulaToken, { labels }: Conversion, line: number): string {
  const { text, raw, isDisplay, anchors = [] } = formula;
  const [only, before, command, names, after] = ONLY_REFERENCE.exec(text) ?? [];
  if (only) {
    const links = labels.linksFor(texReference(raw, command, names), line);
    return links === undefined ? escapeHtml(text) : before + links + after;
  }
  const tex = text.replace(new RegExp(TEX_REFERENCE, 'g'), (_, kind: string, name: string) => {
    const parts = labels.resolve(texReference(raw, kind, name), line);
    return `\\text{${parts?.map((part) => part.text.replace(/[\\{}$]/g, '')).join(', ') ?? '??'}}`;
  });
  const targets = anchors.map((id: string) => `<span id="${escapeHtml(id)}"></span>`).join('');
  return targets + withAttributes(formulaHtml(tex, isDisplay), { 'data-source-line': String(line) });
}
