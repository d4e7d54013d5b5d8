// An ancestor may have its background from a box that is stretched over it, under its content.
import type { Element as Copy } from '../../html/dom.ts';
import { addLiveStyle } from './live-styles.ts';
import type { PageCopy } from './page-copy.ts';
import { screenStyleOf } from './screen-style.ts';

export interface Underlay {
  readonly element: Copy;
  readonly pseudo?: 'before' | 'after';
}

/** An underlay is among the first children, or else the last. A list may have thousands between. */
const MOST_LEADING = 3;

function liesUnder(target: Element, style: CSSStyleDeclaration | undefined): boolean {
  if (!style || !/absolute|fixed/.test(style.position) || Number(style.zIndex) > 0) return false;
  const { width, height } = target.getBoundingClientRect();
  const windowHeight = target.ownerDocument.defaultView?.innerHeight ?? 0;
  return (
    style.visibility === 'visible' &&
    style.opacity === '1' &&
    Number.parseFloat(style.width) >= width &&
    Number.parseFloat(style.height) >= Math.min(height, windowHeight)
  );
}

/** In the order of painting. */
export function findUnderlays(target: Element, ancestor: Element, copy: PageCopy): Underlay[] {
  const ofPseudo = (pseudo: 'before' | 'after'): Underlay[] =>
    liesUnder(target, screenStyleOf(ancestor, `::${pseudo}`)) ? [{ element: copy.copyOf(ancestor), pseudo }] : [];
  const ofChild = (child: Element | null): Underlay[] => {
    if (!child || child.contains(target) || !liesUnder(target, screenStyleOf(child))) return [];
    const { left, right } = child.getBoundingClientRect();
    const area = target.getBoundingClientRect();
    if (left > area.left || right < area.right) return [];
    const element = copy.copyOf(child);
    const { currentSrc } = child as Partial<HTMLImageElement>;
    if (child.localName === 'img')
      addLiveStyle(element, null, `background: url(${JSON.stringify(currentSrc)}) center / cover`);
    return [{ element }];
  };
  const leading = Array.from({ length: MOST_LEADING }, (_, index) => ancestor.children.item(index));
  const children = new Set([...leading, ancestor.lastElementChild]);
  return [...ofPseudo('before'), ...[...children].flatMap(ofChild), ...ofPseudo('after')];
}
