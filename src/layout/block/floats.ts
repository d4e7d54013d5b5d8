// https://drafts.csswg.org/css2/#float-position
import type { RenderNode } from '../../render-tree/render-node.ts';
import { marginOf, place } from '../box/box-model.ts';
import { usedWidth } from '../box/sizing.ts';
import { prefersToWait } from '../breaking/appeal.ts';
import { fits, fragmentainerAt, resumeFrom, tokenBefore } from '../breaking/fragmentainer.ts';
import type { BreakToken, Constraints, LayoutResult } from '../contract.ts';
import { clearsPastBreak, type FloatSide, withExclusion } from './exclusions.ts';
import type { Flow } from './flow.ts';

const sideOf = (float: RenderNode): FloatSide => (float.style.float === 'left' ? 'left' : 'right');

function floatConstraints(flow: Flow, float: RenderNode): Constraints {
  const { context, containingHeight } = flow;
  const containingWidth = flow.frame.width;
  const space = { context, availableWidth: containingWidth, containingWidth, containingHeight };
  return { context, width: usedWidth(float, space, 'fit-content'), containingWidth, containingHeight };
}

export function floatOuterWidth(flow: Flow, float: RenderNode): number {
  const margin = marginOf(float.style, flow.frame.width);
  return floatConstraints(flow, float).width + margin.left + margin.right;
}

/** The highest place at or below `y` with room for a margin box of this width. */
function findPlace(flow: Flow, float: RenderNode, y: number, outerWidth: number): { left: number; top: number } {
  const { newest } = flow.cursor.exclusions;
  let top = Math.max(y, flow.clearance(float.style.clear), newest ? newest.top - flow.y : -Infinity);
  for (;;) {
    const band = flow.band(top, 0);
    if (band.nextY === undefined || fits(outerWidth, band.right - band.left)) {
      return { left: sideOf(float) === 'left' ? band.left : band.right - outerWidth, top };
    }
    top = band.nextY;
  }
}

/** Leaves the float for the next fragmentainer. Later floats follow it there, as none may stand higher. */
function pushFloat(flow: Flow, float: RenderNode, space: number): void {
  const end = flow.y + space;
  const exclusion = { side: sideOf(float), edge: 0, top: end, bottom: end, goesOn: true };
  flow.cursor.exclusions = withExclusion(flow.cursor.exclusions, exclusion);
  flow.tokens.push(tokenBefore(float));
}

/** Places a float at `y` or below, or what is left of it after `token`. */
export function placeFloat(flow: Flow, float: RenderNode, y: number, token?: BreakToken): void {
  const { cursor, frame, fragmentainer, context } = flow;
  if (!token && float.id <= cursor.lastFloatId) return;
  cursor.lastFloatId = Math.max(cursor.lastFloatId, float.id);
  const resumed = resumeFrom(token);
  const margin = marginOf(float.style, frame.width);
  const marginTop = resumed ? 0 : margin.top;
  const constraints = floatConstraints(flow, float);
  const outerWidth = constraints.width + margin.left + margin.right;
  const { left, top } = resumed ? resumedPlace(flow, float, y, outerWidth) : findPlace(flow, float, y, outerWidth);

  let result: LayoutResult;
  if (fragmentainer) {
    const isAtTop = fragmentainer.isAtTop && top <= frame.top && (cursor.isAtTop || token !== undefined);
    const isPastEnd = top > fragmentainer.space || (top === fragmentainer.space && cursor.exclusions.newest?.goesOn);
    const mustWait = clearsPastBreak(cursor.exclusions, float.style.clear) || (!isAtTop && isPastEnd);
    if (!resumed && mustWait) {
      pushFloat(flow, float, fragmentainer.space);
      return;
    }
    const inner = fragmentainerAt(fragmentainer, top + marginTop, isAtTop);
    result = context.layout(float, { ...constraints, fragmentainer: inner }, resumed);
    flow.noteShortage(result.spaceShortage ?? result.fragment.height - inner.space);
    if (!resumed && prefersToWait(result, inner)) {
      pushFloat(flow, float, fragmentainer.space);
      return;
    }
  } else result = context.layout(float, constraints, resumed);

  const { fragment, breakToken } = result;
  const goesOn = breakToken !== undefined && !breakToken.hasEnded;
  flow.children.push(place(fragment, frame.left + left + margin.left, top + marginTop, frame));
  if (breakToken) flow.tokens.push(breakToken);
  if (resumed?.hasEnded) return;
  const side = sideOf(float);
  const bottom = Math.max(top, top + marginTop + fragment.height + (goesOn ? 0 : margin.bottom));
  cursor.exclusions = withExclusion(cursor.exclusions, {
    side,
    edge: flow.x + frame.left + (side === 'left' ? left + outerWidth : left),
    top: flow.y + top,
    // A margin that reaches past the break is dropped there.
    bottom:
      flow.y +
      (fragmentainer ? Math.min(bottom, Math.max(fragmentainer.space, top + marginTop + fragment.height)) : bottom),
    goesOn,
  });
}

/** A float that goes on starts at the very top, beside those that went on before it. */
function resumedPlace(flow: Flow, float: RenderNode, top: number, outerWidth: number): { left: number; top: number } {
  const band = flow.band(top, 0);
  return { left: sideOf(float) === 'left' ? band.left : band.right - outerWidth, top };
}
