import type { ComputedStyle } from '../../css/computed-style.ts';
import type { PseudoElement } from '../../css/style-resolver.ts';
import type { BuildContext } from '../context.ts';
import type { StyledElement } from '../styled-element.ts';

/** The style of a part of a control. The default sheet has a rule for each. */
export function partStyle(
  { element }: StyledElement,
  pseudo: PseudoElement,
  parent: ComputedStyle,
  { resolver }: BuildContext,
): ComputedStyle {
  return resolver.pseudoStyleOf(element, pseudo, parent) ?? resolver.anonymousStyle(parent, 'block');
}
