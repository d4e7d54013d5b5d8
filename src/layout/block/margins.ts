// https://drafts.csswg.org/css2/#collapsing-margins

import { collapsesAway } from '../../render-tree/box.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { marginOf, styleEdges } from '../box/box-model.ts';
import { aspectRatioOf, fillsBlockContainer, heightLimits, resolveHeight, usedWidth } from '../box/sizing.ts';
import type { LayoutContext } from '../contract.ts';
import { clearanceOf, clears, type Exclusions } from './exclusions.ts';
import { isFormattingContextRoot } from './formatting-context.ts';

/** Adjoining margins: the largest and the most negative. */
export interface MarginStrut {
  readonly positive: number;
  readonly negative: number;
}

export const NO_MARGIN: MarginStrut = { positive: 0, negative: 0 };

export function withMargin(strut: MarginStrut, margin: number): MarginStrut {
  if (margin > strut.positive) return { positive: margin, negative: strut.negative };
  return margin < strut.negative ? { positive: strut.positive, negative: margin } : strut;
}

export const collapsedMargin = (strut: MarginStrut): number => strut.positive + strut.negative;

export function makesLine(node: RenderNode): boolean {
  if (node.placement !== 'inline') return false;
  const { style } = node;
  if (node.kind === 'text') return node.text !== '' && !collapsesAway(node.text, style);
  if (node.kind !== 'inline') return true;
  const { border, padding } = styleEdges(style, 100);
  const margin = marginOf(style, 100);
  const hasSide = (side: 'left' | 'right'): boolean => border[side] + padding[side] > 0 || margin[side] !== 0;
  const [start, end] = style.direction === 'ltr' ? (['left', 'right'] as const) : (['right', 'left'] as const);
  return (
    (!node.details?.lacksStart && hasSide(start)) ||
    (!node.details?.lacksEnd && hasSide(end)) ||
    node.children.some(makesLine)
  );
}

/**
 * Gathers the margins that adjoin the top of a block, before it is laid out. Its place among the floats is then known
 * from the start, and it is laid out once.
 */
export class LeadingMargins {
  strut: MarginStrut;
  /** The sides of the floats that were passed, whose place still depends on these margins. */
  #passedFloats = { left: false, right: false };
  #lastFloat: { readonly float: RenderNode; readonly width: number } | undefined;
  readonly #context: LayoutContext;
  readonly #exclusions: Exclusions;
  /** Where the margins start, in the block formatting context. */
  readonly #origin: number;

  constructor(context: LayoutContext, exclusions: Exclusions, origin: number, strut: MarginStrut) {
    this.#context = context;
    this.#exclusions = exclusions;
    this.#origin = origin;
    this.strut = strut;
  }

  /** Adds the top margin of a block and those that adjoin it inside. Returns whether its bottom margin adjoins too. */
  enter(node: RenderNode, containingWidth: number, containingHeight: number | undefined): boolean {
    const { style } = node;
    this.strut = withMargin(this.strut, marginOf(style, containingWidth).top);
    if (isFormattingContextRoot(node)) return false;
    const edges = styleEdges(style, containingWidth);
    if (edges.border.top + edges.padding.top > 0) return false;
    if (node.hasInlineContent && node.children.some(makesLine)) return false;

    const context = this.#context;
    const space = { context, availableWidth: containingWidth, containingWidth, containingHeight };
    const width = usedWidth(node, space, 'stretch') - edges.horizontal;
    const height = resolveHeight(style.height, style, edges, containingHeight);
    for (const child of node.children) {
      if (child.placement === 'float') this.#passFloat(child, width);
      if (child.placement === 'block' && !this.#passChild(child, width, height)) return false;
    }
    if (node.details?.marker || (height === undefined && aspectRatioOf(node))) return false;
    return !height && heightLimits(style, edges, containingHeight).min === 0;
  }

  #passFloat(float: RenderNode, width: number): void {
    this.#passedFloats[float.style.float === 'left' ? 'left' : 'right'] = true;
    this.#lastFloat = { float, width };
  }

  /** A box that must avoid a float and finds no room beside it parts from the margins above, as with clearance. */
  #isPushedBelowFloat(child: RenderNode, containingWidth: number): boolean {
    if (!this.#lastFloat || !isFormattingContextRoot(child)) return false;
    const outerWidth = (node: RenderNode, availableWidth: number, basis: number): number => {
      const { left, right } = marginOf(node.style, basis);
      const space = { context: this.#context, availableWidth, containingWidth: basis, containingHeight: undefined };
      return (
        left + usedWidth(node, space, node === child && fillsBlockContainer(node) ? 'stretch' : 'fit-content') + right
      );
    };
    const { float, width } = this.#lastFloat;
    const room = containingWidth - outerWidth(float, width, width);
    return outerWidth(child, room, containingWidth) > room;
  }

  #passChild(child: RenderNode, width: number, height: number | undefined): boolean {
    if (this.#isPushedBelowFloat(child, width)) return false;
    const { clear } = child.style;
    const passed = this.#passedFloats;
    if ((passed.left && clears(clear, 'left')) || (passed.right && clears(clear, 'right'))) return false;
    const before = this.strut;
    const collapsesThrough = this.enter(child, width, height);
    if (clear !== 'none' && clearanceOf(this.#exclusions, clear) > this.#origin + collapsedMargin(this.strut)) {
      // Clearance parts the child's margin from those above it.
      this.strut = before;
      return false;
    }
    if (collapsesThrough) this.strut = withMargin(this.strut, marginOf(child.style, width).bottom);
    return collapsesThrough;
  }
}
