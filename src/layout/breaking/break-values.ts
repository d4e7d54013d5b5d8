// What the author asks of a break point: https://drafts.csswg.org/css-break/#breaking-controls
import type { BreakBetween } from '../../css/computed-style.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { ForcedBreak, Fragmentainer } from '../contract.ts';

type Edge = 'first' | 'last';

const STRENGTH: Readonly<Record<BreakBetween, number>> = {
  auto: 0,
  'avoid-column': 1,
  'avoid-page': 2,
  avoid: 3,
  column: 4,
  page: 5,
  left: 6,
  right: 6,
  recto: 6,
  verso: 6,
};

/** Of two values that meet at one break point, the stronger. The later one wins a tie. */
const stronger = (earlier: BreakBetween, later: BreakBetween): BreakBetween =>
  STRENGTH[later] >= STRENGTH[earlier] ? later : earlier;

const isInFlowBlock = (node: RenderNode): boolean =>
  node.placement === 'block' && node.kind !== 'table-column-group' && node.kind !== 'table-column';

const isOneRow = ({ kind, style }: RenderNode): boolean =>
  kind === 'table-row' || (kind === 'flex' && style.flexWrap === 'nowrap' && style.flexDirection.startsWith('row'));

/** The children whose values pass up to their parent. */
function childrenAt(node: RenderNode, edge: Edge): readonly RenderNode[] {
  if (node.hasInlineContent || node.style.contain.includes('size')) return [];
  if (isOneRow(node)) return node.children.filter(isInFlowBlock);
  const child = edge === 'first' ? node.children.find(isInFlowBlock) : node.children.findLast(isInFlowBlock);
  return child ? [child] : [];
}

/** `break-before` of boxes side by side, with the values that their first children pass up. */
export const breakBefore = (boxes: readonly RenderNode[]): BreakBetween =>
  boxes.reduce<BreakBetween>(
    (value, box) => stronger(stronger(value, box.style.breakBefore), breakBefore(childrenAt(box, 'first'))),
    'auto',
  );

const breakAfter = (boxes: readonly RenderNode[]): BreakBetween =>
  boxes.reduce<BreakBetween>(
    (value, box) => stronger(stronger(value, breakAfter(childrenAt(box, 'last'))), box.style.breakAfter),
    'auto',
  );

export const breakBetween = (above: readonly RenderNode[], below: readonly RenderNode[]): BreakBetween =>
  stronger(breakAfter(above), breakBefore(below));

/** The name of the page that a box starts or ends on. Those of flex and grid items and of cells do not count. */
export function pageNameAt(node: RenderNode, edge: Edge): string {
  const passesNames = node.hasForcedBreak && node.kind !== 'flex' && node.kind !== 'grid' && node.kind !== 'table-row';
  const [child] = passesNames ? childrenAt(node, edge) : [];
  return child ? pageNameAt(child, edge) : node.style.page;
}

const forces = (node: RenderNode): boolean => node.hasForcedBreak;

/** The break that the boxes on either side of a break point force. `hasNames`: a change of page name is one too. */
export function forcedBetween(
  above: readonly RenderNode[],
  below: readonly RenderNode[],
  { type }: Fragmentainer,
  hasNames: boolean,
): ForcedBreak | undefined {
  if (!above.some(forces) && !below.some(forces)) return undefined;
  const value = breakBetween(above, below);
  if (type === 'column') return value === 'column' ? { value } : undefined;
  const pageName = hasNames && above.length > 0 && below.length > 0 ? pageNameAt(below[0], 'first') : undefined;
  const isRenamed = pageName !== undefined && pageName !== pageNameAt(above[0], 'last');
  return STRENGTH[value] >= STRENGTH.page || isRenamed ? { value, pageName } : undefined;
}

export const isAvoided = (value: BreakBetween, { type }: Pick<Fragmentainer, 'type'>): boolean =>
  value === 'avoid' || value === (type === 'page' ? 'avoid-page' : 'avoid-column');

export const avoidsBreakInside = ({ style }: RenderNode, fragmentainer: Pick<Fragmentainer, 'type'>): boolean =>
  isAvoided(style.breakInside, fragmentainer);
