// https://drafts.csswg.org/css-multicol/
import type { RenderNode } from '../../render-tree/render-node.ts';
import { layoutMarker } from '../block/attachments.ts';
import { closeFrame, type Frame, openFrame, type Remainder } from '../box/frame.ts';
import { widthContribution } from '../box/sizing.ts';
import { sideBySide } from '../breaking/appeal.ts';
import { fillFragmentainer } from '../breaking/breaker.ts';
import { ENDLESS } from '../breaking/fragmentainer.ts';
import type { BreakToken, Constraints, IntrinsicWidths, LayoutContext, LayoutMode, LayoutResult } from '../contract.ts';
import type { Placed } from '../fragment.ts';
import { columnGap } from './column-geometry.ts';
import { SegmentUnits } from './segment-units.ts';
import { unsizedSegmentsOf } from './segments.ts';

function placeMarker(frame: Frame, node: RenderNode, firstBaseline: number | undefined): Placed {
  const fragment = layoutMarker(frame, node);
  const y = firstBaseline === undefined ? frame.top : firstBaseline - (fragment.firstBaseline ?? 0);
  return { x: frame.direction === 'ltr' ? -fragment.width : frame.constraints.width, y, fragment };
}

function layout(node: RenderNode, constraints: Constraints, token?: BreakToken): LayoutResult {
  const frame = openFrame(node, constraints, token);
  const units = new SegmentUnits(frame);
  const { stop, spaceShortage } = fillFragmentainer(units, frame.fragmentainer ?? ENDLESS);
  const bands = [...units.overflow, ...units.accepted];
  const children = bands.flatMap((band) => band.children);
  const rules = bands.flatMap((band) => band.rules);
  const { firstBaseline } = bands.find((band) => band.firstBaseline !== undefined) ?? {};
  const { lastBaseline } = bands.findLast((band) => band.lastBaseline !== undefined) ?? {};
  if (node.details?.marker && !token) children.unshift(placeMarker(frame, node.details.marker, firstBaseline));

  const tokens = bands.flatMap((band) => band.token ?? []);
  let remainder: Remainder | undefined;
  if (stop) remainder = { children: tokens, next: stop.unit.index, appeal: stop.appeal, forcedBy: stop.forcedBy };
  else if (tokens.length > 0) remainder = { ...sideBySide(tokens), children: tokens, next: Infinity, isOverflow: true };
  const details = rules.length > 0 ? { rules } : undefined;
  const end = units.end(stop === undefined);
  return closeFrame(frame, { children, end, firstBaseline, lastBaseline, details, remainder, spaceShortage });
}

function contentWidths(node: RenderNode, context: LayoutContext): IntrinsicWidths {
  const { columnCount, columnWidth } = node.style;
  const count = columnCount === 'auto' ? 1 : columnCount;
  const gaps = columnGap(node.style, 0) * (count - 1);
  let [min, max] = [0, columnWidth === 'auto' ? gaps : columnWidth * count + gaps];
  for (const segment of unsizedSegmentsOf(node, context)) {
    const widths = widthContribution(segment.node, context);
    const narrowest = columnWidth === 'auto' ? widths.min * count + gaps : Math.min(widths.min, columnWidth);
    min = Math.max(min, segment.isSpanner ? widths.min : narrowest);
    max = Math.max(max, segment.isSpanner ? widths.max : widths.max * count + gaps);
  }
  return { min, max };
}

export const columnsMode: LayoutMode = { layout, contentWidths };
