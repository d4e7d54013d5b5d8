import type { Dimensions } from '../graphics/geometry.ts';
import type { Job } from '../options/job.ts';
import type { RenderNode } from '../render-tree/render-node.ts';
import { initialBlockOf } from './box/synthetic-block.ts';
import { LayoutPass } from './context.ts';
import type { LayoutContext } from './contract.ts';
import type { BoxFragment, Placed } from './fragment.ts';
import type { LaidOutDocument, Page } from './pages/page.ts';
import { placePositioned } from './positioned/place-positioned.ts';

/** Places the positioned boxes inside a box that is not part of the pages' flow. It is their containing block. */
export function withPositioned(fragment: BoxFragment, context: LayoutContext): BoxFragment {
  const content: Placed[] = [{ x: 0, y: 0, fragment }];
  placePositioned([{ width: fragment.width, height: fragment.height, initialBlock: fragment, content }], context);
  return content[0].fragment as BoxFragment;
}

/** Lays out a box by itself at a given size, such as the HTML in a `foreignObject`. */
export function layoutDetached(
  node: RenderNode,
  size: Dimensions,
  { tree, fonts }: Pick<LaidOutDocument, 'tree' | 'fonts'>,
  job: Job,
): BoxFragment {
  const context = new LayoutPass(job, tree, fonts, size);
  const { width, height } = size;
  const { fragment } = context.layout(node, {
    context,
    width,
    height,
    containingWidth: width,
    containingHeight: height,
  });
  return withPositioned(fragment, context);
}

/** Lays out a whole document as a frame shows it: on one page, which cuts off what does not fit. */
export function layoutViewport(size: Dimensions, document: Pick<LaidOutDocument, 'tree' | 'fonts'>, job: Job): Page {
  const block = initialBlockOf(document.tree);
  const { width, height } = size;
  const area = { x: 0, y: 0, width, height };
  return {
    width,
    height,
    style: block.style,
    bleed: 0,
    borderArea: area,
    area,
    scale: 1,
    content: layoutDetached(block, size, document, job).children,
    documentOffset: 0,
    marginBoxes: [],
    number: 1,
    numberStyle: 'decimal',
  };
}
