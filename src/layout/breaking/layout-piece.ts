// The one way into a page or a column, for a box of any mode.
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { BreakToken, Constraints, LayoutMode, LayoutResult } from '../contract.ts';
import { isDisplaced, layoutDisplaced } from './displaced.ts';
import { fits } from './fragmentainer.ts';
import { isMonolithic, isTooTall, scaleToHeight, staysWhole } from './too-tall.ts';

function layoutInPlace(mode: LayoutMode, node: RenderNode, constraints: Constraints, token?: BreakToken): LayoutResult {
  const { fragmentainer } = constraints;
  if (token || !fragmentainer || !isMonolithic(node)) return mode.layout(node, constraints, token);
  const whole = mode.layout(node, { ...constraints, fragmentainer: undefined });
  const { fragment } = whole;
  const { space, cannotGrow } = fragmentainer;
  const mustGive = isTooTall(fragment.height, fragmentainer);
  // What shows of a box that is scrolled is known only of the whole.
  if (node.element?.isScrolled && !node.pseudo) return whole;
  if (node.kind === 'replaced') return mustGive ? { fragment: scaleToHeight(fragment, space) } : whole;
  const losesOverflow = cannotGrow && fits(fragment.height, space) && !staysWhole(fragment, space);
  return mustGive || losesOverflow ? mode.layout(node, constraints) : whole;
}

/** Lays out the part of a box that belongs in a fragmentainer. */
export function layoutPiece(
  mode: LayoutMode,
  node: RenderNode,
  constraints: Constraints,
  token: BreakToken | undefined,
): LayoutResult {
  const needsCare = token ? token.isDisplaced : constraints.fragmentainer?.cannotGrow && isDisplaced(node);
  if (!needsCare) return layoutInPlace(mode, node, constraints, token);
  return layoutDisplaced(node, constraints, token, (moved, inner) => layoutInPlace(mode, node, moved, inner));
}
