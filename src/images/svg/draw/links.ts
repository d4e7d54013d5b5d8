import { isSafeToFollow, resolveUrl, splitFragment } from '../../../resources/addresses.ts';
import { hrefOf } from '../scene/attributes.ts';
import type { Commands, Subject } from './context.ts';

/** As in a browser, the links of an SVG file that is shown as a picture do nothing. */
export function drawLink({ node, context, bounds }: Subject): Commands {
  const href = hrefOf(node.element);
  const { source } = node;
  const area = href && source.document.root.tagName !== 'svg' && context.references.length === 0 && bounds();
  if (!area) return [];
  if (source.isOwnAddress(href)) return [{ type: 'link', area, target: { anchor: splitFragment(href)[1] } }];
  const url = resolveUrl(href, source.document.baseUrl);
  return isSafeToFollow(url) ? [{ type: 'link', area, target: { url } }] : [];
}
