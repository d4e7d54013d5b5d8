// The stacks of footnotes and page floats at the top and the bottom of a page: https://drafts.csswg.org/css-gcpm/#footnotes

import { oncePer } from '../../common/remember.ts';
import type { ComputedStyle } from '../../css/computed-style.ts';
import { deriveStyle } from '../../css/properties/compute-style.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { marginOf } from '../box/box-model.ts';
import { usedWidth } from '../box/sizing.ts';
import { syntheticBlock } from '../box/synthetic-block.ts';
import type { BreakToken, Fragmentainer, LayoutContext } from '../contract.ts';
import type { BoxFragment, Placed } from '../fragment.ts';

/** What an area has to show. After a break it keeps the boxes that are done, since the token counts them. */
export interface AreaContent {
  readonly boxes: readonly RenderNode[];
  readonly token?: BreakToken;
}

export interface Area {
  /** From the top of its margin box. */
  readonly placed: Placed<BoxFragment>;
  /** With its margins. */
  readonly height: number;
  readonly rest: AreaContent | undefined;
}

/** A page float waits whole. Neither it nor a footnote can start a page. */
function inFlow(node: RenderNode): RenderNode {
  const breakInside = node.style.float === 'footnote' ? node.style.breakInside : 'avoid';
  return { ...node, placement: 'block', style: deriveStyle(node.style, { breakInside }), hasForcedBreak: false };
}

function inLine(note: RenderNode): RenderNode {
  const space: RenderNode = { ...note, kind: 'text', placement: 'inline', text: ' ', children: [], details: undefined };
  return { ...note, kind: 'inline', placement: 'inline', hasInlineContent: false, children: [...note.children, space] };
}

/** Adds footnotes or floats to an area. Footnotes that are `inline` or `compact` share a paragraph. */
export function withBoxes(
  content: AreaContent | undefined,
  nodes: readonly RenderNode[],
  context: LayoutContext,
): AreaContent {
  const boxes = [...(content?.boxes ?? [])];
  let paragraph: RenderNode[] | undefined;
  for (const node of nodes) {
    if (node.style.float !== 'footnote' || node.style.footnoteDisplay === 'block' || !node.hasInlineContent) {
      boxes.push(context.derived(node, inFlow));
      paragraph = undefined;
      continue;
    }
    if (!paragraph) {
      paragraph = [];
      boxes.push(syntheticBlock(context.tree.anonymousStyle(node.style, 'block'), paragraph, true));
    }
    paragraph.push(context.derived(node, inLine));
  }
  return { boxes, token: content?.token };
}

/** The rule above the footnotes stands on every page. */
const repeatingDecoration = oncePer((style: ComputedStyle) =>
  deriveStyle(style, { display: 'flow-root', boxDecorationBreak: 'clone', float: 'none', maxHeight: 'none' }),
);

/** Lays out as much as fits in `space`, and at least one line. */
export function layoutArea(
  { boxes, token }: AreaContent,
  style: ComputedStyle,
  page: { readonly context: LayoutContext; readonly width: number; readonly height: number },
  space: number,
): Area {
  const { context, width: containingWidth, height: containingHeight } = page;
  const node = syntheticBlock(repeatingDecoration(style), boxes);
  const margin = marginOf(style, containingWidth);
  const width = usedWidth(
    node,
    { context, availableWidth: containingWidth, containingWidth, containingHeight },
    'stretch',
  );
  const height = space - margin.top - margin.bottom;
  const cannotGrow = space >= containingHeight / 2;
  const fragmentainer: Fragmentainer | undefined =
    space === Infinity ? undefined : { type: 'page', space: height, height, isAtTop: true, cannotGrow };
  const constraints = { context, width, containingWidth, containingHeight, fragmentainer };
  const { fragment, breakToken } = context.layout(node, constraints, token);
  return {
    placed: { x: margin.left, y: margin.top, fragment },
    height: margin.top + fragment.height + margin.bottom,
    // The place among the boxes stays open, so that more can be added.
    rest: breakToken && { boxes, token: { ...breakToken, next: Math.min(breakToken.next, boxes.length) } },
  };
}
