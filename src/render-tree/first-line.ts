// https://drafts.csswg.org/css-pseudo/#first-line-pseudo
import type { ComputedStyle } from '../css/computed-style.ts';
import { deriveStyle } from '../css/properties/compute-style.ts';
import type { StyleResolver } from '../css/style-resolver.ts';
import { addDetails, type Box } from './box.ts';

/** Gives `firstLineStyle` to the block that holds the first formatted line of `block`, and to its inline content. */
export function applyFirstLine(block: Box, lineStyle: ComputedStyle, resolver: StyleResolver): void {
  if (block.hasInlineContent) {
    applyToInline(block, lineStyle, resolver);
    return;
  }
  const first = block.children.find((child) => child.placement === 'block');
  if (first?.kind !== 'block') return;
  const inherited = restyle(first, lineStyle, resolver);
  const own = first.element && !first.pseudo && resolver.pseudoStyleOf(first.element, 'first-line', inherited);
  const { backgroundColor, textDecorationLine, textDecorationColor, textDecorationStyle } = lineStyle;
  const decoration = { backgroundColor, textDecorationLine, textDecorationColor, textDecorationStyle };
  applyFirstLine(first, own || deriveStyle(resolver.anonymousStyle(inherited, 'inline'), decoration), resolver);
}

function applyToInline(box: Box, firstLineStyle: ComputedStyle, resolver: StyleResolver): void {
  addDetails(box, { firstLineStyle });
  for (const child of box.children) {
    if (child.kind === 'text' || child.kind === 'leader') addDetails(child, { firstLineStyle });
    else if (child.kind === 'inline' || child.kind === 'line-break') {
      applyToInline(child, restyle(child, firstLineStyle, resolver), resolver);
    }
  }
}

/** The style that a box has when it inherits from `parent`. */
function restyle({ element, pseudo, style }: Box, parent: ComputedStyle, resolver: StyleResolver): ComputedStyle {
  if (!element) return resolver.anonymousStyle(parent, style.display);
  return pseudo ? (resolver.pseudoStyleOf(element, pseudo, parent) ?? style) : resolver.styleOf(element, parent);
}
