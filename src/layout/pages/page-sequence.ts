// Which page comes next: its name and its side. https://drafts.csswg.org/css-page/#using-named-pages
import type { BreakBetween } from '../../css/computed-style.ts';
import type { PageIdentity } from '../../css/style-resolver.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { breakBefore, pageNameAt } from '../breaking/break-values.ts';

type Side = PageIdentity['side'];

const otherSide = (side: Side): Side => (side === 'left' ? 'right' : 'left');
const rectoOf = (root: RenderNode): Side => (root.style.direction === 'ltr' ? 'right' : 'left');

/** The side on which the content after a break must start. */
export function sideAfter(value: BreakBetween | undefined, root: RenderNode): Side | undefined {
  if (value === 'left' || value === 'right') return value;
  if (value === 'recto') return rectoOf(root);
  return value === 'verso' ? otherSide(rectoOf(root)) : undefined;
}

export function firstPage(root: RenderNode): PageIdentity {
  const name = pageNameAt(root, 'first');
  return {
    index: 0,
    indexInGroup: 0,
    name,
    side: sideAfter(breakBefore([root]), root) ?? rectoOf(root),
    isBlank: false,
  };
}

export function pageAfter(previous: PageIdentity, name = previous.name, isBlank = false): PageIdentity {
  const indexInGroup = name === previous.name ? previous.indexInGroup + 1 : 0;
  return { index: previous.index + 1, indexInGroup, name, side: otherSide(previous.side), isBlank };
}
