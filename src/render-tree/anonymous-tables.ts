// https://drafts.csswg.org/css-tables/#fixup-algorithm
import type { StyleResolver } from '../css/style-resolver.ts';
import { fillBlockContainer } from './anonymous-boxes.ts';
import { ANONYMOUS, type Box, createBox, isCollapsibleSpace, isWhiteSpace } from './box.ts';

const isCell = (box: Box): boolean => box.kind === 'table-cell';
const isRow = (box: Box): boolean => box.kind === 'table-row';
const isColumn = (box: Box): boolean => box.kind === 'table-column';

function isTableChild(box: Box): boolean {
  const { kind } = box;
  if (kind === 'block') return box.style.display === 'table-caption';
  return kind === 'table-row-group' || kind === 'table-column-group' || kind === 'table-column';
}

const isTablePart = (box: Box): boolean => isCell(box) || isRow(box) || isTableChild(box);

/** Wraps each run of children that do not belong. White space on its own is dropped. */
function wrapStrays(children: readonly Box[], belongs: (box: Box) => boolean, wrap: (run: Box[]) => Box): Box[] {
  const result: Box[] = [];
  let run: Box[] | undefined;
  for (const child of children) {
    if (belongs(child)) {
      if (run) result.push(wrap(run));
      run = undefined;
      result.push(child);
    } else if (run) run.push(child);
    else if (!isWhiteSpace(child)) run = [child];
  }
  if (run) result.push(wrap(run));
  return result;
}

/** Gives a table, row group, row or column group its children, and generates the boxes that are missing between. */
export function fillTablePart(parent: Box, children: readonly Box[], resolver: StyleResolver): Box {
  const anonymous = (kind: 'table-row-group' | 'table-row' | 'table-cell'): Box =>
    createBox(kind, 'block', resolver.anonymousStyle(parent.style, kind), ANONYMOUS);
  if (parent.kind === 'table-row') {
    parent.children = wrapStrays(children, isCell, (run) => {
      const cell = anonymous('table-cell');
      return fillBlockContainer(cell, wrapTableParts(cell, run, resolver), resolver);
    });
  } else if (parent.kind === 'table-row-group') {
    parent.children = wrapStrays(children, isRow, (run) => fillTablePart(anonymous('table-row'), run, resolver));
  } else if (parent.kind === 'table') {
    const wrap = (run: Box[]): Box => fillTablePart(anonymous('table-row-group'), run, resolver);
    parent.children = wrapStrays(children, isTableChild, wrap);
  } else if (parent.kind === 'table-column-group') {
    parent.children = children.filter(isColumn);
  }
  return parent;
}

/** Puts an anonymous table round each run of table parts that stand outside one. */
export function wrapTableParts(parent: Box, children: readonly Box[], resolver: StyleResolver): readonly Box[] {
  if (!children.some(isTablePart)) return children;
  const isInline = parent.kind === 'inline';
  const style = resolver.anonymousStyle(parent.style, isInline ? 'inline-table' : 'table');
  const result: Box[] = [];
  for (let start = 0; start < children.length; ) {
    if (!isTablePart(children[start])) {
      result.push(children[start++]);
      continue;
    }
    let end = start + 1;
    for (let index = end; index < children.length; index++) {
      if (isTablePart(children[index])) end = index + 1;
      else if (!isCollapsibleSpace(children[index])) break;
    }
    const table = createBox('table', isInline ? 'inline' : 'block', style, ANONYMOUS);
    result.push(fillTablePart(table, children.slice(start, end), resolver));
    start = end;
  }
  return result;
}
