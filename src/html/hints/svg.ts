import { type Element, parentElement, SVG_NAMESPACE } from '../dom.ts';
import type { Hint } from './mappings.ts';

/** https://svgwg.org/svg2-draft/styling.html#PresentationAttributes. Geometry and `transform` have their own syntax, and are read when drawing. */
const PRESENTATION_ATTRIBUTES = new Set(
  `alignment-baseline baseline-shift clip-path clip-rule color direction display dominant-baseline fill fill-opacity
  fill-rule font-family font-size font-stretch font-style font-variant font-weight image-rendering letter-spacing
  marker-end marker-mid marker-start mask mask-type opacity overflow paint-order stop-color stop-opacity stroke
  stroke-dasharray stroke-dashoffset stroke-linecap stroke-linejoin stroke-miterlimit stroke-opacity stroke-width
  text-anchor text-decoration transform-origin unicode-bidi vector-effect visibility word-spacing writing-mode`.split(
    /\s+/,
  ),
);

export function svgHints(element: Element): Hint[] {
  const isOutermost = element.tagName === 'svg' && parentElement(element)?.namespaceURI !== SVG_NAMESPACE;
  const hints: Hint[] = [];
  for (const { name, value, prefix } of element.attrs) {
    if (prefix === 'xml' && name === 'space') {
      hints.push(['white-space-collapse', value === 'preserve' ? 'preserve' : 'collapse']);
    } else if (PRESENTATION_ATTRIBUTES.has(name) || (isOutermost && (name === 'width' || name === 'height'))) {
      hints.push([name, value, 'svg']);
    }
  }
  return hints;
}
