// https://drafts.csswg.org/css2/#normal-flow
import type { RenderNode } from '../../render-tree/render-node.ts';
import { closeFrame, type Frame, heightForContent, openFrame, type Remainder } from '../box/frame.ts';
import { snap } from '../box/snap.ts';
import { sideBySide } from '../breaking/appeal.ts';
import { resumeFrom } from '../breaking/fragmentainer.ts';
import type { BreakToken, Constraints, LayoutMode, LayoutResult } from '../contract.ts';
import type { BoxFragment } from '../fragment.ts';
import { layoutLegend, layoutMarker, legendDetails, placeMarker } from './attachments.ts';
import { layoutBlockChildren } from './block-children.ts';
import { type LinesState, layoutLines, resumeLineOverflow } from './block-lines.ts';
import { commitChildBlock, layoutChildBlock } from './child-block.ts';
import { blockContentWidths } from './content-widths.ts';
import { centersContent, controlContentHeight } from './controls.ts';
import { clearsPastBreak } from './exclusions.ts';
import { placeFloat } from './floats.ts';
import { Flow, type FlowStop } from './flow.ts';
import { collapsedMargin, NO_MARGIN } from './margins.ts';

/** Goes on with the floats and the overflow that a break cut. Returns the token of the in-flow child that broke. */
function resumeSideBySide(flow: Flow, tokens: readonly BreakToken[]): BreakToken | undefined {
  let inFlow: BreakToken | undefined;
  for (const token of tokens) {
    if (token.node === flow.frame.node) resumeLineOverflow(flow, token);
    else if (token.node.placement === 'float') placeFloat(flow, token.node, flow.frame.top, token);
    else if (token.hasEnded) commitChildBlock(flow, layoutChildBlock(flow, token.node, { token }), token);
    else inFlow = resumeFrom(token);
  }
  return inFlow;
}

function fill(frame: Frame, top: number): { flow: Flow; stop: FlowStop | undefined } {
  const { node, token, constraints } = frame;
  // Margins are dropped after an unforced break, and the first ones may be part of this block's own.
  const flow = new Flow(frame, top, token ? !token.forcedBy : constraints.flow !== undefined && top === 0);
  const resumed = token && resumeSideBySide(flow, token.children);
  if (token?.next === Infinity) return { flow, stop: undefined };
  if (node.hasInlineContent) return { flow, stop: layoutLines(flow, token?.state as LinesState | undefined) };
  return { flow, stop: layoutBlockChildren(flow, token?.next ?? 0, resumed) };
}

function remainderOf(flow: Flow, stop: FlowStop | undefined): Remainder | undefined {
  const children = flow.tokens;
  if (stop) return { children, ...stop };
  if (children.length === 0) return undefined;
  // A formatting context root holds its floats to their end.
  const holdsFloats = !flow.frame.constraints.flow && clearsPastBreak(flow.cursor.exclusions, 'both');
  return { children, next: Infinity, ...sideBySide(children), isOverflow: !holdsFloats };
}

/** Whether the last child's bottom margin adjoins the block's own, and so leaves it. */
function passesMarginOn({ frame, cursor }: Flow): boolean {
  const { constraints, edges } = frame;
  if (!constraints.flow || cursor.holdsMargin || frame.height !== undefined) return false;
  return edges.border.bottom + edges.padding.bottom === 0;
}

function contentEnd(flow: Flow, keepsMargin: boolean): number {
  const { frame, cursor, fragmentainer } = flow;
  const { node, constraints } = frame;
  const control = node.details?.control;
  const controlHeight = control && controlContentHeight(node, control, flow.context);
  if (controlHeight !== undefined) return frame.top + controlHeight;
  let end = cursor.y + (keepsMargin ? collapsedMargin(cursor.margin) : 0);
  if (fragmentainer) end = Math.min(end, Math.max(cursor.y, fragmentainer.space));
  return constraints.flow ? end : Math.max(end, flow.clearance('both'));
}

/** How far `align-content` moves the content of an unbroken block down. */
function alignmentShift({ frame, cursor }: Flow, end: number): number {
  const { style, details, kind } = frame.node;
  const isCentered = details?.control && centersContent(details.control);
  if (kind === 'table-cell' || frame.token || (style.alignContent.keyword === 'normal' && !isCentered)) return 0;
  const used = (details?.control?.rows ? Math.max(cursor.y, frame.top) : end) - frame.top;
  const freeSpace = heightForContent(frame, end - frame.top) - frame.edges.vertical - used;
  if (freeSpace < 0 && style.alignContent.overflow !== 'unsafe' && !details?.control?.rows) return 0;
  const keyword = isCentered ? 'center' : style.alignContent.keyword;
  if (keyword === 'center' || keyword === 'space-around' || keyword === 'space-evenly') return snap(freeSpace / 2);
  return keyword === 'end' || keyword === 'flex-end' ? freeSpace : 0;
}

function shiftContent(flow: Flow, shift: number): void {
  const { cursor, children } = flow;
  for (const [index, child] of children.entries()) children[index] = { ...child, y: child.y + shift };
  if (cursor.firstBaseline !== undefined) cursor.firstBaseline += shift;
  if (cursor.lastBaseline !== undefined) cursor.lastBaseline += shift;
}

/** A marker that is taller above the baseline than the first line pushes the content down. */
function fillWithMarker(frame: Frame, top: number, marker: BoxFragment): ReturnType<typeof fill> {
  let filled = fill(frame, top);
  const excess = top + (marker.firstBaseline ?? 0) - (filled.flow.cursor.firstBaseline ?? Infinity);
  if (excess > 0 && frame.node.hasInlineContent) filled = fill(frame, top + excess);
  placeMarker(filled.flow, marker, top);
  return filled;
}

function layoutBlock(node: RenderNode, constraints: Constraints, token?: BreakToken): LayoutResult {
  const frame = openFrame(node, constraints, token);
  const details = token ? undefined : node.details;
  const legend = details?.legend && layoutLegend(frame, details.legend);
  const top = frame.top + (token ? 0 : (constraints.contentOffset ?? 0)) + (legend?.extraHeight ?? 0);
  const { flow, stop } = details?.marker
    ? fillWithMarker(frame, top, layoutMarker(frame, details.marker))
    : fill(frame, top);

  const passesMargin = passesMarginOn(flow);
  const end = contentEnd(flow, !passesMargin && !stop);
  const remainder = remainderOf(flow, stop);
  const shift = remainder ? 0 : alignmentShift(flow, end);
  if (shift !== 0 && end + shift <= (flow.fragmentainer?.space ?? Infinity)) shiftContent(flow, shift);
  if (legend) flow.children.unshift(legend.placed);

  const { cursor, spaceShortage } = flow;
  // A copy has no room to spare.
  const children = flow.children.slice();
  const { firstBaseline, lastBaseline } = cursor;
  let result = closeFrame(frame, { children, end, firstBaseline, lastBaseline, remainder, spaceShortage });
  if (legend) result = { ...result, fragment: { ...result.fragment, details: legendDetails(legend, result.fragment) } };
  if (!constraints.flow) return result;
  // A minimum or maximum height that takes effect parts the last child's margin from the block's own.
  const margin = passesMargin && result.fragment.height === Math.max(end, 0) ? cursor.margin : NO_MARGIN;
  const { fragment, breakToken } = result;
  return {
    fragment,
    breakToken,
    spaceShortage: result.spaceShortage,
    flow: { exclusions: cursor.exclusions, margin, spareHeight: passesMargin ? cursor.spareHeight : 0 },
  };
}

export const blockMode: LayoutMode = { layout: layoutBlock, contentWidths: blockContentWidths };
