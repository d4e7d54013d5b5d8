import type { ComputedStyle } from '../../css/computed-style.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { isScrollContainer } from '../box/box-model.ts';

export const hasColumns = (style: ComputedStyle): boolean =>
  style.columnCount !== 'auto' || style.columnWidth !== 'auto';

/** Whether a block-level box keeps its floats and margins to itself: https://drafts.csswg.org/css2/#block-formatting */
export function isFormattingContextRoot(node: RenderNode): boolean {
  const { style, details } = node;
  const tagName = node.element?.tagName;
  return (
    node.kind !== 'block' ||
    (style.display !== 'block' && style.display !== 'list-item') ||
    isScrollContainer(style) ||
    hasColumns(style) ||
    style.columnSpan === 'all' ||
    style.alignContent.keyword !== 'normal' ||
    style.containerType !== 'normal' ||
    style.contain.includes('layout') ||
    style.contain.includes('paint') ||
    details?.control !== undefined ||
    ((tagName === 'fieldset' || tagName === 'html') && !node.pseudo)
  );
}
