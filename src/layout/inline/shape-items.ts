import type { ComputedStyle } from '../../css/computed-style.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { RenderTree } from '../../render-tree/render-tree.ts';
import type { FontSet } from '../../text/font.ts';
import { SHAPING_PROPERTIES } from '../../text/font-set.ts';
import { FIRST_CURSIVE, JOINING_REACH } from '../../text/shaping/joining.ts';
import type { LayoutContext } from '../contract.ts';
import { hasEdge } from './box-edges.ts';
import { createItem, type InlineBox, type Item } from './item.ts';

function isShapedAlike(first: ComputedStyle, second: ComputedStyle): boolean {
  if (first === second) return true;
  return SHAPING_PROPERTIES.every((name) => {
    const value = first[name];
    return (
      value === second[name] || (typeof value === 'object' && JSON.stringify(value) === JSON.stringify(second[name]))
    );
  });
}

/** https://drafts.csswg.org/css-text/#boundary-shaping */
function interruptsShaping(item: Item): boolean {
  if (item.type !== 'open' && item.type !== 'close') return true;
  return item.style.verticalAlign !== 'baseline' || item.style.unicodeBidi !== 'normal' || hasEdge(item.box, item.type);
}

/** The index of the last text that is shaped as one with the text at `first`. */
function findRunEnd(items: readonly Item[], first: number): number {
  const { style, level } = items[first];
  let last = first;
  for (let index = first + 1; index < items.length; index++) {
    const item = items[index];
    if (item.type === 'text' && item.level === level && isShapedAlike(style, item.style)) last = index;
    else if (interruptsShaping(item)) break;
  }
  return last;
}

/** The text that goes on from an item towards one side, in whatever font, up to where shaping is interrupted. */
function textBeside(items: readonly Item[], from: number, step: 1 | -1, text: string): string {
  const { level, start, end } = items[from];
  const edge = step > 0 ? end : start;
  let reach = edge;
  for (let index = from + step; items[index] && Math.abs(reach - edge) < JOINING_REACH; index += step) {
    const item = items[index];
    if (item.type === 'text' && item.level === level) reach = step > 0 ? item.end : item.start;
    else if (interruptsShaping(item)) break;
  }
  return step > 0
    ? text.slice(edge, Math.min(reach, edge + JOINING_REACH))
    : text.slice(Math.max(reach, edge - JOINING_REACH), edge);
}

const lineFinder =
  ({ element }: RenderNode, { document }: RenderTree) =>
  (): number | undefined =>
    element && document.lineOf(element);

/** Shapes the texts of a paragraph, so that kerning and joining reach across the edges of plain inline boxes. */
export function shapeItems(items: readonly Item[], text: string, { fonts, tree }: LayoutContext): void {
  for (let first = 0; first < items.length; first++) {
    const { type, node, style, start, level } = items[first];
    if (type !== 'text') continue;
    const last = findRunEnd(items, first);
    const { end } = items[last];
    const mayJoin = text.charCodeAt(start) >= FIRST_CURSIVE || text.charCodeAt(end - 1) >= FIRST_CURSIVE;
    const around = mayJoin
      ? { before: textBeside(items, first, -1, text), after: textBeside(items, last, 1, text) }
      : undefined;
    const shaped = fonts.shape(text.slice(start, end), style, level % 2 === 1, lineFinder(node, tree), around);
    for (let index = first; index <= last; index++) {
      items[index].shaped = shaped;
      items[index].shapedStart = start;
    }
    first = last;
  }
}

/** A text that layout adds, such as a hyphen or an ellipsis. Its range is in that text alone. */
export function generateItem(text: string, source: Item | InlineBox, level: number, fonts: FontSet): Item {
  const item = createItem('text', source.node, source.style, 'box' in source ? source.box : source);
  item.end = text.length;
  item.level = level;
  item.shaped = fonts.shape(text, source.style, level % 2 === 1);
  return item;
}
