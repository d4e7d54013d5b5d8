import { fits, fragmentainerAt, resumeFrom } from '../breaks.ts';
import type { BreakToken, Fragmentainer, LayoutResult } from '../contract.ts';
import type { BoxFragment, Fragment } from '../fragment.ts';
import { grownHeight, layoutItem, withHeight } from './layout-item.ts';
import type { PlannedItem } from './plan.ts';

/** Where an item starts or goes on in a fragment of its container. */
export interface Slot {
  readonly item: PlannedItem;
  readonly lastRow: number;
  readonly y: number;
  readonly token: BreakToken | undefined;
  /** Nothing comes before it in the fragmentainer. */
  readonly isFirst: boolean;
}

/** Stands in where nothing may break, not even by force. */
export const ENDLESS: Fragmentainer = {
  type: 'page',
  space: Infinity,
  height: Infinity,
  isAtTop: true,
  cannotGrow: false,
};

function reachesBeyond(fragment: Fragment, space: number): boolean {
  if (!fits(fragment.height, space)) return true;
  if (fragment.type !== 'box' || fragment.style.overflowY !== 'visible') return false;
  return fragment.children.some(
    (child) => child.fragment.type !== 'placeholder' && reachesBeyond(child.fragment, space - child.y),
  );
}

/** Whether a box that was laid out unbroken can stay as it is, overflow and all. */
export const staysWhole = (fragment: BoxFragment, space: number): boolean =>
  !fragment.node.hasForcedBreak && !reachesBeyond(fragment, space);

/** Lays out the part of an item that belongs here. `shift` leads from the plan to this fragment, at the item's last row. */
export function layoutSlot(slot: Slot, shift: number, parent: Fragmentainer): LayoutResult {
  const { item, y } = slot;
  const { node } = item.fragment;
  const token = resumeFrom(slot.token);
  const fragmentainer = fragmentainerAt(parent, y, slot.isFirst);
  const height = heightOf(slot, shift);
  const constraints = height === item.constraints.height ? item.constraints : { ...item.constraints, height };
  if (!token) {
    const whole = constraints === item.constraints ? item.fragment : layoutItem(node, constraints);
    if (parent === ENDLESS || staysWhole(whole, fragmentainer.space)) return { fragment: whole };
  }
  if (parent === ENDLESS) return constraints.context.layout(node, constraints, token);
  return constraints.context.layout(node, { ...constraints, mayGrow: item.mayGrow, fragmentainer }, token);
}

/** On paper, Chromium lets an item grow to its content even where nothing breaks. A scrolling pane so prints in full. */
export const leastHeightOf = ({ mayGrow, fragment, constraints }: PlannedItem): number =>
  mayGrow ? grownHeight(fragment, constraints) : fragment.height;

function heightOf({ item, y, token }: Slot, shift: number): number | undefined {
  const least = leastHeightOf(item);
  if (item.isStretched)
    return Math.max(least, (token?.consumedHeight ?? 0) + item.y + item.fragment.height + shift - y);
  return least > item.fragment.height ? least : item.constraints.height;
}

/** Makes a stretched item that has ended reach the bottom of a row that grew since. */
export function followRow(slot: Slot, result: LayoutResult, shift: number, parent: Fragmentainer): LayoutResult {
  const { item, y, token } = slot;
  if (!item.isStretched || token?.hasEnded || result.breakToken?.hasEnded === false) return result;
  const height = item.y + item.fragment.height + shift - y;
  if (height <= result.fragment.height) return result;
  // The content of a continued box stays where it is, and laying it out again at every level of nesting would multiply.
  const isOnlyTaller = resumeFrom(token) && !result.breakToken && fits(y + height, parent.space);
  return isOnlyTaller ? { fragment: withHeight(result.fragment, height) } : layoutSlot(slot, shift, parent);
}
