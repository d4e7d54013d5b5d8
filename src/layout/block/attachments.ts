// Boxes that a block container places outside its flow: a list item's marker and a fieldset's legend.
import type { RenderNode } from '../../render-tree/render-node.ts';
import { marginOf, place } from '../box/box-model.ts';
import type { Frame } from '../box/frame.ts';
import { usedWidth } from '../box/sizing.ts';
import { snap } from '../box/snap.ts';
import type { BoxFragment, FragmentDetails, Placed } from '../fragment.ts';
import type { Flow } from './flow.ts';

function layoutShrunk(
  { constraints: { context }, width: containingWidth }: Frame,
  node: RenderNode,
  availableWidth: number,
): BoxFragment {
  const width = usedWidth(
    node,
    { context, availableWidth, containingWidth, containingHeight: undefined },
    'fit-content',
  );
  return context.layout(node, { context, width, containingWidth, containingHeight: undefined }).fragment;
}

export const layoutMarker = (frame: Frame, marker: RenderNode): BoxFragment => layoutShrunk(frame, marker, Infinity);

/** Hangs the marker before the border box, on the first baseline. It moves along with a line that floats push aside. */
export function placeMarker(flow: Flow, marker: BoxFragment, top: number): void {
  const { frame, cursor } = flow;
  const y = cursor.firstBaseline === undefined ? top : cursor.firstBaseline - (marker.firstBaseline ?? marker.height);
  const band = flow.band(y, 0);
  const margin = marginOf(marker.style, 0);
  const x =
    frame.direction === 'ltr'
      ? band.left - marker.width - margin.right
      : frame.constraints.width - (frame.width - band.right) + margin.left;
  flow.children.unshift({ x, y, fragment: marker });
  if (cursor.firstBaseline !== undefined) return;
  cursor.firstBaseline = marker.firstBaseline === undefined ? undefined : y + marker.firstBaseline;
  cursor.lastBaseline = cursor.firstBaseline;
  if (cursor.y < y + marker.height) flow.advance(y + marker.height);
}

export interface Legend {
  readonly placed: Placed<BoxFragment>;
  /** How much further down than usual the content starts. */
  readonly extraHeight: number;
  /** How far down the painted border starts. */
  readonly borderTop: number;
}

/** https://html.spec.whatwg.org/#the-fieldset-and-legend-elements */
export function layoutLegend(frame: Frame, node: RenderNode): Legend {
  const fragment = layoutShrunk(frame, node, frame.width);
  const margin = marginOf(node.style, frame.width);
  const border = frame.edges.border.top;
  const freeSpace = Math.max(0, frame.width - fragment.width - margin.left - margin.right);
  const { marginLeft, marginRight, justifySelf } = node.style;
  const isCentered = (marginLeft === 'auto' && marginRight === 'auto') || justifySelf.keyword === 'center';
  const isAtRight =
    marginLeft === 'auto' ||
    justifySelf.keyword === 'right' ||
    (frame.direction === 'rtl' && justifySelf.keyword !== 'left');
  const x = frame.left + margin.left + (isCentered ? snap(freeSpace / 2) : isAtRight ? freeSpace : 0);
  const y = Math.max(0, snap((border - fragment.height) / 2));
  return {
    placed: place(fragment, x, y, frame),
    extraHeight: Math.max(0, y + fragment.height + margin.bottom - border),
    borderTop: Math.max(0, snap((fragment.height - border) / 2)),
  };
}

/** The border runs through the middle of the legend, and leaves it out. */
export function legendDetails({ placed, borderTop }: Legend, fieldset: BoxFragment): FragmentDetails {
  const { x, y, fragment } = placed;
  return {
    ...fieldset.details,
    decoratedArea: { x: 0, y: borderTop, width: fieldset.width, height: fieldset.height - borderTop },
    borderGap: { x, y, width: fragment.width, height: fragment.height },
  };
}
