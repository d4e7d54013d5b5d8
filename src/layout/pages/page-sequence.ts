// Which page comes next: its name and its side. https://drafts.csswg.org/css-page/#using-named-pages
import type { BreakBetween } from '../../css/computed-style.ts';
import type { PageIdentity } from '../../css/style-resolver.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { hasColumns } from '../block/formatting-context.ts';
import { pageNameAt } from '../breaks.ts';
import type { BreakToken } from '../contract.ts';

type Side = PageIdentity['side'];

const otherSide = (side: Side): Side => (side === 'left' ? 'right' : 'left');
const rectoOf = (root: RenderNode): Side => (root.style.direction === 'ltr' ? 'right' : 'left');
const named = (name: string, outer: string): string => (name === 'auto' ? outer : name);

/** The side on which the content after a break must start. */
export function sideAfter(value: BreakBetween | undefined, root: RenderNode): Side | undefined {
  if (value === 'left' || value === 'right') return value;
  if (value === 'recto') return rectoOf(root);
  return value === 'verso' ? otherSide(rectoOf(root)) : undefined;
}

/** The name of the page that a token's content goes on with. */
export function pageNameAfter(token: BreakToken, outer = ''): string {
  const { node, children, next } = token;
  const name = named(node.style.page, outer);
  if (!node.hasForcedBreak) return name;
  if (next < 0) return named(pageNameAt(node, 'first'), outer);
  const inFlow = children.find((child) => child.node.placement === 'block' && !child.hasEnded);
  if (inFlow) return pageNameAfter(inFlow, name);
  const child = node.kind === 'block' && !node.hasInlineContent && !hasColumns(node.style) && node.children[next];
  return child ? named(pageNameAt(child, 'first'), name) : name;
}

export function firstPage(root: RenderNode, firstBreak: BreakBetween): PageIdentity {
  const name = named(pageNameAt(root, 'first'), '');
  return { index: 0, indexInGroup: 0, name, side: sideAfter(firstBreak, root) ?? rectoOf(root), isBlank: false };
}

export function pageAfter(previous: PageIdentity, name = previous.name, isBlank = false): PageIdentity {
  const indexInGroup = name === previous.name ? previous.indexInGroup + 1 : 0;
  return { index: previous.index + 1, indexInGroup, name, side: otherSide(previous.side), isBlank };
}
