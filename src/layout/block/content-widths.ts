import type { RenderNode } from '../../render-tree/render-node.ts';
import { widthContribution } from '../box/sizing.ts';
import type { IntrinsicWidths, LayoutContext } from '../contract.ts';
import { inlineContentWidths } from '../inline/content-widths.ts';
import { controlContentWidth } from './controls.ts';
import { clears } from './exclusions.ts';
import { isFormattingContextRoot } from './formatting-context.ts';

/** Floats stand side by side, and beside a box that avoids them, until something clears them. */
function stackedWidths(node: RenderNode, context: LayoutContext, height: number | undefined): IntrinsicWidths {
  let [min, max, left, right] = [0, 0, 0, 0];
  for (const child of node.children) {
    if (child.placement !== 'block' && child.placement !== 'float') continue;
    const isFloat = child.placement === 'float';
    const standsBeside = isFloat || isFormattingContextRoot(child);
    if (!standsBeside || clears(child.style.clear, 'left')) left = 0;
    if (!standsBeside || clears(child.style.clear, 'right')) right = 0;
    const widths = widthContribution(child, context, height);
    min = Math.max(min, widths.min);
    max = Math.max(max, left + right + widths.max);
    if (!isFloat) [left, right] = [0, 0];
    else if (child.style.float === 'left') left += Math.max(0, widths.max);
    else right += Math.max(0, widths.max);
  }
  return { min, max: Math.max(min, max) };
}

export function blockContentWidths(
  node: RenderNode,
  context: LayoutContext,
  height: number | undefined,
): IntrinsicWidths {
  const { control, legend } = node.details ?? {};
  const fixed = control && controlContentWidth(node, control, context);
  if (fixed !== undefined) return { min: fixed, max: fixed };
  const widths = node.hasInlineContent
    ? inlineContentWidths(node, context, height)
    : stackedWidths(node, context, height);
  if (!legend) return widths;
  const { min, max } = widthContribution(legend, context);
  return { min: Math.max(widths.min, min), max: Math.max(widths.max, max) };
}
