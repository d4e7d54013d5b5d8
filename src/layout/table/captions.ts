import type { RenderNode } from '../../render-tree/render-node.ts';
import { autoMarginShare, marginOf, place } from '../box-model.ts';
import { appealInside, appealOf, breakBetween, fragmentainerAt, isForced } from '../breaks.ts';
import { Appeal, type BreakToken, type Constraints } from '../contract.ts';
import type { Placed } from '../fragment.ts';
import type { Remainder } from '../frame.ts';
import { usedWidth } from '../sizing.ts';
import { snap } from '../units.ts';
import type { Grid } from './grid.ts';

/** One fragment of a table while it is filled from the top. */
export interface Stack {
  readonly constraints: Constraints;
  readonly children: Placed[];
  y: number;
  isEmpty: boolean;
}

export const emptyStack = (constraints: Constraints): Stack => ({
  constraints,
  children: [],
  y: 0,
  isEmpty: true,
});

function captionLeft({ style }: RenderNode, table: RenderNode, width: number, tableWidth: number): number {
  const margin = marginOf(style, tableWidth);
  const freeSpace = tableWidth - width - margin.left - margin.right;
  const share = freeSpace > 0 ? autoMarginShare(style.marginLeft, style.marginRight) : undefined;
  return margin.left + snap(freeSpace * (share ?? Number(table.style.direction === 'rtl')));
}

/** Stacks the captions of one side, from where `from` left off. Returns what is left of them at a break. */
export function stackCaptions(
  stack: Stack,
  { node: table, captions }: Grid,
  side: 'top' | 'bottom',
  from?: Pick<BreakToken, 'next' | 'children'>,
): Remainder | undefined {
  const { context, width: containingWidth, fragmentainer: outer } = stack.constraints;
  const space = { context, availableWidth: containingWidth, containingWidth, containingHeight: undefined };
  let previous = side === 'bottom' ? table.children.findLast((child) => child.kind === 'table-row-group') : undefined;
  for (let next = from?.next ?? 0; next < captions.length; next++) {
    const caption = captions[next];
    if (caption.style.captionSide !== side) continue;
    const token = from?.children.find((child) => child.node === caption);
    const margin = marginOf(caption.style, containingWidth);
    const y = stack.y + (token ? 0 : margin.top);
    const width = usedWidth(caption, space, 'stretch');
    const fragmentainer = outer && fragmentainerAt(outer, y, stack.isEmpty);
    const constraints = { context, width, containingWidth, containingHeight: undefined, fragmentainer };
    const result = context.layout(caption, constraints, token);
    const { fragment, breakToken } = result;
    if (fragmentainer && !fragmentainer.isAtTop && !token) {
      const between = previous && !stack.isEmpty ? breakBetween(previous, caption) : 'auto';
      if (isForced(between, fragmentainer)) return { children: [], next, appeal: Appeal.perfect, forcedBy: between };
      const appeal = stack.isEmpty ? Appeal.lastResort : appealOf(between, fragmentainer);
      const inside = appealInside(result, fragmentainer) ?? Appeal.lastResort;
      if (inside !== Appeal.perfect && appeal >= inside) return { children: [], next, appeal };
    }
    const container = { width: containingWidth, height: undefined, direction: table.style.direction };
    stack.children.push(place(fragment, captionLeft(caption, table, width, containingWidth), y, container));
    stack.y = y + fragment.height;
    stack.isEmpty = false;
    if (breakToken) return { children: [breakToken], next, appeal: breakToken.appeal, forcedBy: breakToken.forcedBy };
    stack.y += margin.bottom;
    previous = caption;
  }
  return undefined;
}

/** The room that all captions take, unbroken. */
export function captionsHeight(grid: Grid, constraints: Constraints): number {
  const stack = emptyStack({ ...constraints, fragmentainer: undefined });
  stackCaptions(stack, grid, 'top');
  stackCaptions(stack, grid, 'bottom');
  return stack.y;
}
