// https://drafts.fxtf.org/filter-effects/. Of `<filter>`, only what one of CSS's filter functions can do.
import { parseColor } from '../../../css/properties/standalone.ts';
import type { FilterFunction } from '../../../css/values/computed.ts';
import { BLACK } from '../../../css/values/named-colors.ts';
import { applyFilters } from '../../../graphics/filters/filters.ts';
import { childElements, type Element, getAttribute } from '../../../html/dom.ts';
import { numberAttribute, parseNumbers } from '../scene/attributes.ts';
import type { SvgNode } from '../scene/node.ts';
import type { Commands, Subject } from './context.ts';
import { admitted } from './weight.ts';

const REFERENCE = /^\s*url\(\s*["']?(#[^"')\s]*)/;
const DEFAULT_SHADOW_LENGTH = 2;

function functionOf(primitive: Element): FilterFunction | undefined {
  // The HTML parser leaves `feDropShadow` in lower case.
  const kind = primitive.tagName.toLowerCase();
  const [x, y = x] = parseNumbers(getAttribute(primitive, 'stdDeviation'));
  const deviation = x === undefined ? undefined : Math.max(0, (x + y) / 2);
  if ((getAttribute(primitive, 'in') ?? 'SourceGraphic') !== 'SourceGraphic') return undefined;
  if (kind === 'fegaussianblur') return { type: 'blur', deviation: deviation ?? 0 };
  if (kind !== 'fedropshadow') return undefined;
  const color = parseColor(getAttribute(primitive, 'flood-color') ?? '') ?? BLACK;
  const opacity = Math.min(1, Math.max(0, numberAttribute(primitive, 'flood-opacity') ?? 1));
  const shadow = {
    x: numberAttribute(primitive, 'dx') ?? DEFAULT_SHADOW_LENGTH,
    y: numberAttribute(primitive, 'dy') ?? DEFAULT_SHADOW_LENGTH,
    blur: deviation ?? DEFAULT_SHADOW_LENGTH,
    color: { ...color, alpha: color.alpha * opacity },
  };
  return { type: 'drop-shadow', shadow: { ...shadow, spread: 0, inset: false } };
}

function filtersOf({ element, style, source }: SvgNode): readonly FilterFunction[] {
  const attribute = getAttribute(element, 'filter');
  if (style.filter.length > 0 || !attribute || attribute === 'none') return style.filter;
  const url = REFERENCE.exec(attribute)?.[1];
  const filter = source.elementAt(url);
  if (url && filter?.tagName !== 'filter') return [];
  const primitives =
    filter && getAttribute(filter, 'primitiveUnits') !== 'objectBoundingBox' ? childElements(filter) : [];
  const only = primitives.length === 1 && functionOf(primitives[0]);
  if (only) return [only];
  const message =
    'An SVG filter is skipped, as it is not one feDropShadow or feGaussianBlur. Export the picture as PNG.';
  source.services.job.warn('unsupported-svg', message, source.document.lineOf(element));
  return [];
}

/** Each filter goes over all its content again, and a shadow doubles it, so that counts as a copy. */
export function applyOwnFilters(content: Commands, { node }: Subject): Commands {
  const { job, allowance } = node.source.services;
  let commands = content;
  for (const filter of filtersOf(node)) {
    if (admitted(commands, node, true).length === 0) break;
    commands = applyFilters(
      [...commands],
      { filter: [filter], color: node.style.color },
      { job, blurs: allowance.blurs },
    );
  }
  return commands;
}
