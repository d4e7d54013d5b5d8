// https://drafts.csswg.org/css-page/#margin-dimension
import type { MarginBoxName } from '../../css/style-resolver.ts';
import type { Rectangle } from '../../graphics/geometry.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { autoMarginShare, boxEdges, marginOf } from '../box/box-model.ts';
import { specifiedHeight, usedWidth } from '../box/sizing.ts';
import { snap } from '../box/snap.ts';
import type { LayoutContext } from '../contract.ts';
import type { BoxFragment, Placed } from '../fragment.ts';
import { withPositioned } from '../layout-detached.ts';
import type { PageBox } from './page-box.ts';

export type MarginNodes = ReadonlyMap<MarginBoxName, RenderNode>;

/** The size of a margin box along its side of the page, with its margins. */
interface Demand {
  readonly min: number;
  readonly max: number;
  readonly isFixed: boolean;
}

const ABSENT: Demand = { min: 0, max: 0, isFixed: true };

function share(a: Demand, b: Demand, available: number): [number, number] {
  if (a.isFixed || b.isFixed) return [a.isFixed ? a.max : available - b.max, b.isFixed ? b.max : available - a.max];
  const isRoomy = a.max + b.max <= available;
  const [baseA, baseB] = isRoomy ? [a.max, b.max] : [a.min, b.min];
  const wraps = !isRoomy && a.min + b.min < available;
  const [flexA, flexB] = wraps ? [a.max - a.min, b.max - b.min] : [baseA, baseB];
  const size = baseA + (available - baseA - baseB) * (flexA + flexB > 0 ? flexA / (flexA + flexB) : 0.5);
  return [size, available - size];
}

/** The middle box stays in the middle, so it shares the room with twice the larger of its neighbours. */
function distribute([start, middle, end]: readonly Demand[], available: number): number[] {
  if (middle === ABSENT) {
    const [first, last] = share(start, end, available);
    return [first, 0, last];
  }
  const sides = {
    min: 2 * Math.max(start.min, end.min),
    max: 2 * Math.max(start.max, end.max),
    isFixed: start.isFixed && end.isFixed,
  };
  const [size] =
    middle.max + sides.max === 0 && !middle.isFixed && !sides.isFixed
      ? [available / 3]
      : share(middle, sides, available);
  const side = (demand: Demand): number => (demand.isFixed ? demand.max : (available - size) / 2);
  return [side(start), size, side(end)];
}

function widthIn(
  node: RenderNode,
  region: Rectangle,
  availableWidth: number,
  auto: 'stretch' | 'fit-content',
  context: LayoutContext,
): number {
  return usedWidth(
    node,
    { context, availableWidth, containingWidth: region.width, containingHeight: region.height },
    auto,
  );
}

/** The height of the border box that its content needs. */
function contentHeight(node: RenderNode, width: number, region: Rectangle, context: LayoutContext): number {
  const constraints = {
    context,
    width,
    containingWidth: region.width,
    containingHeight: undefined,
    ignoresOwnHeight: true,
  };
  return context.layout(node, constraints).fragment.height;
}

const heightIn = (node: RenderNode, region: Rectangle, context: LayoutContext): number | undefined =>
  specifiedHeight(node.style, boxEdges(node, region.width, context), region.height);

function demandOf(node: RenderNode | undefined, region: Rectangle, isAcross: boolean, context: LayoutContext): Demand {
  if (!node) return ABSENT;
  const { left, right, top, bottom } = marginOf(node.style, region.width);
  if (isAcross) {
    const [min, max] = [0, Infinity].map((room) => widthIn(node, region, room, 'fit-content', context) + left + right);
    return { min, max, isFixed: node.style.width !== 'auto' };
  }
  const specified = heightIn(node, region, context);
  const height =
    specified ?? contentHeight(node, widthIn(node, region, region.width, 'stretch', context), region, context);
  return { min: height + top + bottom, max: height + top + bottom, isFixed: specified !== undefined };
}

/** Lays out a box in its slot. One of a given size keeps to the page area, unless `auto` margins move it. */
function fillSlot(node: RenderNode, slot: Rectangle, region: Rectangle, context: LayoutContext): Placed<BoxFragment> {
  const { style } = node;
  const margin = marginOf(style, region.width);
  const width = widthIn(node, region, slot.width, 'stretch', context);
  const height = heightIn(node, region, context) ?? Math.max(0, slot.height - margin.top - margin.bottom);
  const spare = height - contentHeight(node, width, region, context);
  const { verticalAlign } = style;
  const contentOffset = Math.max(
    0,
    verticalAlign === 'middle' ? snap(spare / 2) : verticalAlign === 'bottom' ? spare : 0,
  );
  const constraints = {
    context,
    width,
    height,
    contentOffset,
    containingWidth: region.width,
    containingHeight: region.height,
  };
  const freeWidth = slot.width - width - margin.left - margin.right;
  const freeHeight = slot.height - height - margin.top - margin.bottom;
  // What does not fit sticks out away from the page area.
  const leftShare =
    (freeWidth < 0 ? undefined : autoMarginShare(style.marginLeft, style.marginRight)) ?? Number(region.x === 0);
  const topShare =
    (freeHeight < 0 ? undefined : autoMarginShare(style.marginTop, style.marginBottom)) ?? Number(region.y === 0);
  return {
    x: slot.x + margin.left + freeWidth * leftShare,
    y: slot.y + margin.top + freeHeight * topShare,
    fragment: withPositioned(context.layout(node, constraints).fragment, context),
  };
}

/** A corner, or a side with the names of its three boxes. */
type Region = readonly [area: Rectangle, names: readonly MarginBoxName[], isAcross?: boolean];

function regionsOf({ width: paperWidth, height: paperHeight, margin, borderArea }: PageBox): Region[] {
  const columns = [
    { x: 0, width: margin.left },
    { x: margin.left, width: borderArea.width },
    { x: paperWidth - margin.right, width: margin.right },
  ];
  const [top, middle, bottom] = [
    { y: 0, height: margin.top },
    { y: margin.top, height: borderArea.height },
    { y: paperHeight - margin.bottom, height: margin.bottom },
  ].map((row) => columns.map((column) => ({ ...row, ...column })));
  return [
    [top[0], ['top-left-corner']],
    [top[1], ['top-left', 'top-center', 'top-right'], true],
    [top[2], ['top-right-corner']],
    [middle[2], ['right-top', 'right-middle', 'right-bottom'], false],
    [bottom[2], ['bottom-right-corner']],
    [bottom[1], ['bottom-left', 'bottom-center', 'bottom-right'], true],
    [bottom[0], ['bottom-left-corner']],
    [middle[0], ['left-top', 'left-middle', 'left-bottom'], false],
  ];
}

export function layoutMarginBoxes(nodes: MarginNodes, page: PageBox, context: LayoutContext): Placed[] {
  return regionsOf(page).flatMap(([region, names, isAcross]) => {
    const boxes = names.map((name) => nodes.get(name));
    if (isAcross === undefined) return boxes[0] ? [fillSlot(boxes[0], region, region, context)] : [];
    const available = isAcross ? region.width : region.height;
    const sizes = distribute(
      boxes.map((node) => demandOf(node, region, isAcross, context)),
      available,
    );
    const placed = boxes.flatMap((node, index) => {
      const size = Math.max(0, sizes[index]);
      const offset = ((available - size) * index) / 2;
      const slot = isAcross
        ? { ...region, x: region.x + offset, width: size }
        : { ...region, y: region.y + offset, height: size };
      return node ? [fillSlot(node, slot, region, context)] : [];
    });
    // They are painted clockwise.
    return /^(?:bottom|left)/.test(names[0]) ? placed.reverse() : placed;
  });
}

/** The margin that a box needs, where it has the top or the bottom of the page to itself. */
export function marginNeededBy(node: RenderNode, page: PageBox, context: LayoutContext): number {
  const region = page.borderArea;
  const { top, bottom } = marginOf(node.style, region.width);
  return top + contentHeight(node, widthIn(node, region, region.width, 'stretch', context), region, context) + bottom;
}
