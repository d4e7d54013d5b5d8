// https://drafts.csswg.org/css2/#inline-replaced-width. The parent has settled the width.

import { DEFAULT_OBJECT_SIZE } from '../../images/image.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { heightForContent, openFrame } from '../box/frame.ts';
import { aspectRatioOf, heightFromRatio } from '../box/sizing.ts';
import { snap } from '../box/snap.ts';
import type { Constraints, IntrinsicWidths, LayoutMode, LayoutResult } from '../contract.ts';
import { boxFragment } from '../fragment.ts';

/** In em. A table or a flex container may shrink a formula down to this width. */
const NARROWEST_SQUEEZED_FORMULA = 16;

function contentWidths(node: RenderNode): IntrinsicWidths {
  const { width, height, ratio, formula } = node.details?.image ?? {};
  const natural = snap(width ?? (ratio ? (height ?? DEFAULT_OBJECT_SIZE.height) * ratio : DEFAULT_OBJECT_SIZE.width));
  return { min: formula ? Math.min(natural, NARROWEST_SQUEEZED_FORMULA * node.style.fontSize) : natural, max: natural };
}

function layout(node: RenderNode, constraints: Constraints): LayoutResult {
  const frame = openFrame(node, constraints);
  const { width } = constraints;
  const { edges } = frame;
  const image = node.details?.image;
  const ratio = aspectRatioOf(node);
  const scale = image?.formula?.scaleAt(width - edges.horizontal) ?? 1;
  const contentHeight = ratio
    ? heightFromRatio(width, ratio, edges) - edges.vertical
    : snap((image?.height ?? DEFAULT_OBJECT_SIZE.height) * scale);
  const height = heightForContent(frame, contentHeight);
  const { border, padding } = edges;
  const baseline = image?.formula && border.top + padding.top + image.formula.ascent * scale;
  const fragment = boxFragment(node, {
    width,
    height,
    border,
    padding,
    children: [],
    firstBaseline: baseline,
    lastBaseline: baseline,
  });
  return { fragment };
}

export const replacedMode: LayoutMode = { layout, contentWidths };
