// https://drafts.csswg.org/css-page/#page-model
import type { PageIdentity, PageStyle } from '../../css/style-resolver.ts';
import { type LengthPercentageAuto, resolveLength } from '../../css/values/computed.ts';
import { type Dimensions, inset, type Rectangle } from '../../graphics/geometry.ts';
import { autoMarginShare } from '../box/box-model.ts';
import type { Edges } from '../fragment.ts';

/** The geometry of one page, in px of the paper. */
export interface PageBox {
  readonly identity: PageIdentity;
  readonly style: PageStyle;
  readonly width: number;
  readonly height: number;
  readonly margin: Edges;
  readonly borderArea: Rectangle;
  readonly area: Rectangle;
}

/** What a header and a footer need. */
export interface MinimumMargins {
  readonly top: number;
  readonly bottom: number;
}

/** The margins of one axis. With a `width` or `height` on the page, `auto` ones share what is left. */
function marginsAlong(
  paper: number,
  size: number | undefined,
  before: LengthPercentageAuto,
  after: LengthPercentageAuto,
): [number, number] {
  const [start, end] = [before, after].map((margin) => (margin === 'auto' ? 0 : resolveLength(margin, paper)));
  if (size === undefined) return [start, end];
  const freeSpace = paper - size - start - end;
  const share = autoMarginShare(before, after) ?? 0;
  return [start + freeSpace * share, end + freeSpace * (1 - share)];
}

export function pageBox(
  identity: PageIdentity,
  pageStyle: PageStyle,
  minimum: MinimumMargins,
  height = pageStyle.height,
): PageBox {
  const { style, width } = pageStyle;
  const edges: Edges = {
    top: style.borderTopWidth + resolveLength(style.paddingTop, pageStyle.height),
    right: style.borderRightWidth + resolveLength(style.paddingRight, width),
    bottom: style.borderBottomWidth + resolveLength(style.paddingBottom, pageStyle.height),
    left: style.borderLeftWidth + resolveLength(style.paddingLeft, width),
  };
  const outer = (size: unknown, extra: number): number | undefined =>
    typeof size === 'number' ? size + extra : undefined;
  const [left, right] = marginsAlong(
    width,
    outer(style.width, edges.left + edges.right),
    style.marginLeft,
    style.marginRight,
  );
  const [top, bottom] = marginsAlong(
    pageStyle.height,
    outer(style.height, edges.top + edges.bottom),
    style.marginTop,
    style.marginBottom,
  );
  const margin = { top: Math.max(top, minimum.top), right, bottom: Math.max(bottom, minimum.bottom), left };
  const borderArea = inset({ x: 0, y: 0, width, height }, margin);
  const exact = inset(borderArea, edges);
  const area = {
    x: Math.round(exact.x),
    y: Math.round(exact.y),
    width: Math.max(1, exact.width),
    height: Math.max(1, exact.height),
  };
  return { identity, style: pageStyle, width, height, margin, borderArea, area };
}

/**
 * The page area in px of the document. Chromium rounds it up for the flow, and down for the initial containing block,
 * which positioned boxes and percentages of the height go by. The nudge keeps float error from costing a pixel.
 */
export function roundedArea({ area }: PageBox, scale: number, direction: 'up' | 'down'): Dimensions {
  const whole = (length: number): number =>
    direction === 'up' ? Math.ceil(length / scale - 1e-3) : Math.floor(length / scale + 1e-3);
  return { width: whole(area.width), height: whole(area.height) };
}
