// The part of a flex or grid item that lies in one fragment of its container.
import { ENDLESS, fits, fragmentainerAt, resumeFrom } from '../breaking/fragmentainer.ts';
import { shrinksOnPages, staysWhole } from '../breaking/too-tall.ts';
import type { BreakToken, Fragmentainer, LayoutResult } from '../contract.ts';
import { grownHeight, hasRelativeContent, layoutItem, withHeight } from './layout-item.ts';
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

/** Lays out the part of an item that belongs here. `shift` leads from the plan to this fragment, at the item's last row. */
export function layoutSlot(slot: Slot, shift: number, parent: Fragmentainer, mustBreak = false): LayoutResult {
  const { item, y } = slot;
  const { node } = item.fragment;
  const token = resumeFrom(slot.token);
  const fragmentainer = fragmentainerAt(parent, y, slot.isFirst, mustBreak);
  const isPicture = node.kind === 'replaced';
  const height = shrinksOnPages(item.fragment, parent) && !isPicture ? undefined : heightOf(slot, shift);
  const constraints = height === item.constraints.height ? item.constraints : { ...item.constraints, height };
  if (!token && !mustBreak) {
    const whole = constraints === item.constraints ? item.fragment : layoutItem(node, constraints);
    if (parent === ENDLESS || staysWhole(whole, fragmentainer.space)) return { fragment: whole };
  }
  if (parent === ENDLESS) return constraints.context.layout(node, constraints, token);
  return constraints.context.layout(node, { ...constraints, mayGrow: item.mayGrow, fragmentainer }, token);
}

/** On paper, Chromium lets an item grow to its content even where nothing breaks. A scrolling pane so prints in full. */
export const leastHeightOf = ({ mayGrow, fragment, constraints }: PlannedItem): number =>
  mayGrow && !hasRelativeContent(fragment.node) ? grownHeight(fragment, constraints) : fragment.height;

function heightOf({ item, y, token }: Slot, shift: number): number | undefined {
  const least = leastHeightOf(item);
  if (item.isStretched)
    return Math.max(least, (token?.consumedHeight ?? 0) + item.y + item.fragment.height + shift - y);
  return least > item.fragment.height ? least : item.constraints.height;
}

/** Makes a stretched item that has ended reach the bottom of a row that grew since. */
export function followRow(slot: Slot, result: LayoutResult, shift: number, parent: Fragmentainer): LayoutResult {
  const { item, y, token } = slot;
  if (
    !item.isStretched ||
    shrinksOnPages(item.fragment, parent) ||
    token?.hasEnded ||
    result.breakToken?.hasEnded === false
  )
    return result;
  const height = item.y + item.fragment.height + shift - y;
  if (height <= result.fragment.height) return result;
  // The content of a continued box stays where it is, and laying it out again at every level of nesting would multiply.
  const isOnlyTaller = resumeFrom(token) && !result.breakToken && fits(y + height, parent.space);
  return isOnlyTaller ? { fragment: withHeight(result.fragment, height) } : layoutSlot(slot, shift, parent);
}
