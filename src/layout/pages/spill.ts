// A relative offset moves a box after the breaks are chosen. What it pushes over an edge of the page shows on the
// neighbouring page, as if the pages were one strip.

import { isShifted } from '../../render-tree/style-questions.ts';
import type { BoxFragment, FragmentDetails, Placed } from '../fragment.ts';
import type { Canvas } from '../positioned/place-positioned.ts';

/** Whether something between two heights on the page is wanted. */
type Test = (top: number, bottom: number) => boolean;

const isLeaf = ({ fragment }: Placed): boolean =>
  fragment.type !== 'column' && (fragment.type !== 'box' || fragment.children.length === 0);

const clips = ({ style }: BoxFragment): boolean => style.overflowY !== 'visible' || style.position === 'fixed';

/** The lines and empty boxes in shifted boxes that pass a test, in copies of their ancestors. */
function pick(
  placed: Placed,
  offset: number,
  test: Test,
  taken: Set<Placed>,
  details: FragmentDetails,
  isInShifted = false,
): Placed[] {
  const { fragment } = placed;
  const y = offset + placed.y;
  const isMoved = isInShifted || (fragment.type === 'box' && isShifted(fragment.node));
  if (isLeaf(placed) || !('children' in fragment)) {
    const isWanted = isMoved && fragment.height > 0 && test(y, y + fragment.height);
    if (isWanted) taken.add(placed);
    return isWanted ? [placed] : [];
  }
  if (fragment.type === 'box' && !isMoved && clips(fragment)) return [];
  const children = fragment.children.flatMap((child) => pick(child, y, test, taken, details, isMoved));
  if (children.length === 0) return [];
  if (fragment.type !== 'box') return [{ ...placed, fragment: { ...fragment, children } }];
  const own = { ...fragment.details, ...details, ...(!isMoved && { isUndecorated: true, rules: undefined }) };
  return [{ ...placed, fragment: { ...fragment, children, details: own } }];
}

function without(placed: Placed, taken: ReadonlySet<Placed>): Placed[] {
  const { fragment } = placed;
  if (taken.has(placed)) return [];
  if (isLeaf(placed) || !('children' in fragment)) return [placed];
  return [
    { ...placed, fragment: { ...fragment, children: fragment.children.flatMap((child) => without(child, taken)) } },
  ];
}

/** Takes what lies beyond an edge off a page. What the edge cuts through stays, and is repeated. */
function takeBeyond({ content }: Canvas, edge: number, side: 'above' | 'below'): Placed[] {
  const isBeyond: Test = (top, bottom) => (side === 'above' ? bottom <= edge : top >= edge);
  const isCut: Test = (top, bottom) => top < edge - 1 && bottom > edge + 1;
  const taken = new Set<Placed>();
  const moved = content.flatMap((placed) => pick(placed, 0, isBeyond, taken, { isContinuation: true }));
  const cut = content.flatMap((placed) =>
    pick(placed, 0, isCut, new Set(), { isRepeated: true, isUndecorated: moved.length > 0 }),
  );
  if (taken.size > 0) content.splice(0, Infinity, ...content.flatMap((placed) => without(placed, taken)));
  return [...moved, ...cut];
}

const movedBy = (offset: number, content: readonly Placed[]): Placed[] =>
  content.map((placed) => ({ ...placed, y: placed.y + offset }));

export function spillOverEdges(pages: readonly Canvas[], addPage: () => Canvas): void {
  const spills = pages.map((page, index) => ({
    above: index > 0 ? takeBeyond(page, 0, 'above') : [],
    below: takeBeyond(page, page.height, 'below'),
  }));
  for (const [index, { above, below }] of spills.entries()) {
    if (above.length > 0) pages[index - 1].content.push(...movedBy(pages[index - 1].height, above));
    if (below.length > 0) (pages[index + 1] ?? addPage()).content.unshift(...movedBy(-pages[index].height, below));
  }
}
