// Pandoc's tables that are drawn in columns of characters: grids, and those under a row of dashes.
import type { TokenizerAndRendererExtension as Extension, Lexer, Parser, Token, Tokens } from 'marked';
import type { Annotated } from '../conversion.ts';
import { withAttributes } from '../markup.ts';
import { innerBlocks, unindent } from './blocks.ts';
import { type DrawnTable, readGrid, readRuled } from './table-drawings.ts';

export interface Cell extends Annotated<Tokens.Generic> {
  readonly row: number;
  readonly column: number;
  readonly tokens: Token[];
}

function tokenOf({ raw, cells, headRows }: DrawnTable, lexer: Lexer): Tokens.Generic {
  const tokens = cells.map(({ text, row, column, rowspan, colspan, align }): Cell => {
    const attributes = {
      ...(rowspan > 1 && { rowspan: String(rowspan) }),
      ...(colspan > 1 && { colspan: String(colspan) }),
      ...(align && { align }),
    };
    return { type: 'cell', raw: text, row, column, attributes, tokens: innerBlocks(lexer, unindent(text).trim()) };
  });
  return { type: 'textTable', raw, headRows, tokens };
}

function renderCell({ tokens, attributes }: Cell, tag: string, parser: Parser): string {
  const [first] = tokens as Tokens.Generic[];
  const isPlain = tokens.length === 1 && first.type === 'paragraph';
  const content = isPlain ? parser.parseInline(first.tokens ?? []) : parser.parse(tokens);
  return withAttributes(`<${tag}>${content}</${tag}>\n`, attributes);
}

export const textTable: Extension = {
  name: 'textTable',
  level: 'block',
  tokenizer(source, tokens) {
    const previous = tokens.at(-1)?.type;
    if (previous === 'text' || previous === 'paragraph') return undefined;
    const table = readGrid(source) ?? readRuled(source);
    return table && tokenOf(table, this.lexer);
  },
  renderer({ tokens = [], headRows, attributes }) {
    const rows: string[] = [];
    for (const cell of tokens as Cell[]) {
      rows[cell.row] = (rows[cell.row] ?? '') + renderCell(cell, cell.row < headRows ? 'th' : 'td', this.parser);
    }
    const group = (tag: string, part: string[]): string =>
      part.length > 0 ? `<${tag}>\n${Array.from(part, (row = '') => `<tr>\n${row}</tr>\n`).join('')}</${tag}>\n` : '';
    const groups = group('thead', rows.slice(0, headRows)) + group('tbody', rows.slice(headRows));
    return withAttributes(`<table>\n${groups}</table>\n`, attributes);
  },
};
