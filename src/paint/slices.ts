// A box that breaks is painted as if whole, and cut: https://drafts.csswg.org/css-break/#break-decoration

import { oncePer } from '../common/remember.ts';
import { EVERYWHERE, inset, moveBy, type Rectangle } from '../graphics/geometry.ts';
import type { BoxFragment, Edges, Placed, Slice } from '../layout/fragment.ts';
import type { LaidOutDocument } from '../layout/pages/page.ts';
import type { RenderNode } from '../render-tree/render-node.ts';
import { type BoxGeometry, boxGeometry, snapRectangle } from './box-geometry.ts';
import type { PlacedBox } from './context.ts';

/** A broken box with its fragments put end to end. */
interface Unbroken {
  length: number;
  border: Edges;
  padding: Edges;
}

const widest = (a: Edges, b: Edges): Edges => ({
  top: Math.max(a.top, b.top),
  right: Math.max(a.right, b.right),
  bottom: Math.max(a.bottom, b.bottom),
  left: Math.max(a.left, b.left),
});

function join(whole: Unbroken | undefined, fragment: BoxFragment, { offset }: Slice): Unbroken {
  const { border, padding } = fragment;
  const length =
    offset + (fragment.type === 'inline' ? fragment.width : (fragment.details?.decoratedArea ?? fragment).height);
  if (!whole) return { length, border, padding };
  return {
    length: Math.max(length, whole.length),
    border: widest(border, whole.border),
    padding: widest(padding, whole.padding),
  };
}

/** Only later pages tell how long a box is. Few documents need to know, so they are searched on demand. */
const unbrokenBoxesOf = oncePer((document: LaidOutDocument) => {
  const boxes = new Map<RenderNode, Unbroken>();
  const visit = ({ fragment }: Placed): void => {
    if ('details' in fragment && fragment.details?.slice) {
      boxes.set(fragment.node, join(boxes.get(fragment.node), fragment, fragment.details.slice));
    }
    if ('children' in fragment) fragment.children.forEach(visit);
  };
  for (const page of document.pages) page.content.forEach(visit);
  return boxes;
});

/** The border box of this fragment alone, less a table's captions. */
export function decoratedArea({ x, y, width, height, fragment }: PlacedBox): Rectangle {
  const area = fragment.details?.decoratedArea;
  return area ? moveBy(area, { x, y }) : { x, y, width, height };
}

/** The geometry of the whole box, placed so that this fragment shows its own part of it. */
export function unbrokenGeometry(box: PlacedBox, document: LaidOutDocument): BoxGeometry {
  const { fragment } = box;
  const { style, details } = fragment;
  const area = decoratedArea(box);
  const rounded = details?.hasCollapsedBorders ? undefined : style;
  if (!details?.slice) return boxGeometry(area, fragment.border, fragment.padding, rounded);
  const { offset, cuts } = details.slice;
  const { length, border, padding } = join(unbrokenBoxesOf(document).get(fragment.node), fragment, details.slice);
  const after = length - offset - (fragment.type === 'inline' ? area.width : area.height);
  const [left, right] = style.direction === 'ltr' ? [offset, after] : [after, offset];
  const whole = inset(area, {
    top: cuts.top ? -offset : 0,
    right: cuts.right ? -right : 0,
    bottom: cuts.bottom ? -after : 0,
    left: cuts.left ? -left : 0,
  });
  return boxGeometry(whole, border, padding, rounded);
}

/** What a fragment may paint in: it is bounded only where the box was cut. */
export function sliceBounds(box: PlacedBox, { cuts }: Slice): Rectangle {
  const reach = (isCut: boolean): number => (isCut ? 0 : EVERYWHERE.x);
  return inset(snapRectangle(decoratedArea(box)), {
    top: reach(cuts.top),
    right: reach(cuts.right),
    bottom: reach(cuts.bottom),
    left: reach(cuts.left),
  });
}
