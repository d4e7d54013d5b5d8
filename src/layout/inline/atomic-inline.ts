import type { RenderNode } from '../../render-tree/render-node.ts';
import { isScrollContainer, marginOf } from '../box/box-model.ts';
import { usedWidth } from '../box/sizing.ts';
import type { BoxFragment, ContainerFragment, Edges } from '../fragment.ts';
import type { LineSpace } from './line-space.ts';

export interface AtomicInline {
  readonly fragment: BoxFragment | ContainerFragment;
  readonly margin: Edges;
  /** Of the margin box, as are the two below. */
  readonly width: number;
  readonly ascent: number;
  readonly descent: number;
}

/** From the top of the border box. Missing where the bottom margin edge stands on the baseline. */
function baselineOf(fragment: BoxFragment): number | undefined {
  const { kind, style, details } = fragment.node;
  const control = details?.control;
  if (control && control.type !== 'textarea') {
    const isMark = control.type === 'checkbox' || control.type === 'radio' || control.type === 'range';
    const contentBottom = fragment.height - fragment.border.bottom - fragment.padding.bottom;
    if (isMark) return fragment.height;
    return fragment.lastBaseline ?? (control.type === 'button' ? contentBottom : undefined);
  }
  if (style.contain.includes('layout')) return undefined;
  if (kind !== 'block') return fragment.firstBaseline;
  return isScrollContainer(style) ? undefined : fragment.lastBaseline;
}

export function layoutAtomicInline(node: RenderNode, space: LineSpace): AtomicInline {
  const { context, width: containingWidth, height: containingHeight } = space;
  const widthSpace = { context, availableWidth: containingWidth, containingWidth, containingHeight };
  const width = usedWidth(node, widthSpace, 'fit-content');
  const { fragment } = context.layout(node, { context, width, containingWidth, containingHeight });
  const margin = marginOf(node.style, containingWidth);
  const height = margin.top + fragment.height + margin.bottom;
  const baseline = baselineOf(fragment);
  const ascent = baseline === undefined ? height : margin.top + baseline;
  return { fragment, margin, width: margin.left + fragment.width + margin.right, ascent, descent: height - ascent };
}
