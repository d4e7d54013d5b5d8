// Lazy-loading scripts keep an address in a `data-` attribute, and move it once its element is scrolled to.
import { oncePer } from '../common/remember.ts';
import { type ChildNode, type Element, getAttribute, isElement, isHtml, ownChildrenOf, parentElement } from './dom.ts';

const PREFIXES = ['data-', 'data-lazy-'];
const PLACEHOLDER = /^\s*(?:$|#|about:)|(?:placeholder|blank|spacer|loading|lazy|pixel|transparent|1x1|lqip)[^/]*$/i;
/** A longer data URL is the picture itself, as in a page that was saved in one file. */
const LONGEST_INLINE_PLACEHOLDER = 4000;

/** What a script would set `src`, `srcset` or `sizes` to. */
export function lazyAttribute(element: Element, name: string): string | undefined {
  const names = [...PREFIXES.map((prefix) => prefix + name), ...(name === 'src' ? ['data-original'] : [])];
  return names.map((attribute) => getAttribute(element, attribute)).find((value) => value?.trim());
}

const holdsPicture = (node: ChildNode): boolean =>
  isElement(node) && (isHtml(node, 'img') || node.childNodes.some(holdsPicture));

/** Pages with a care for readers without scripts give the picture once more, and that one is printed. */
const besideNoscript = oncePer((parent: Element): Set<Element> => {
  const elements = ownChildrenOf(parent).filter(isElement);
  const isTwin = (element: Element | undefined): boolean =>
    !!element && isHtml(element, 'noscript') && holdsPicture(element);
  return new Set(elements.filter((_, index) => isTwin(elements[index - 1]) || isTwin(elements[index + 1])));
});

/** Whether an `img` holds only a placeholder. One with a real picture may keep another in `data-src`, for a lightbox. */
export function awaitsScript(image: Element): boolean {
  const parent = parentElement(image);
  const whole = parent?.tagName === 'picture' ? parent : image;
  const hasLazySource = (node: ChildNode): boolean =>
    isElement(node) && node.attrs.some(({ name }) => /^data-(?:original|(?:lazy-)?src(?:set)?)$/.test(name));
  if (!(whole === image ? hasLazySource(image) : whole.childNodes.some(hasLazySource))) return false;
  const source = getAttribute(image, 'src') ?? getAttribute(image, 'srcset') ?? '';
  const isPlaceholder = source.startsWith('data:')
    ? source.length <= LONGEST_INLINE_PLACEHOLDER
    : PLACEHOLDER.test(source.slice(-200)) || /lazy(?!-?loaded)/i.test(getAttribute(image, 'class') ?? '');
  const holder = parentElement(whole);
  return isPlaceholder && !(holder && besideNoscript(holder).has(whole));
}
