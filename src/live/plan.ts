import type { Element } from '../html/dom.ts';

/** How the element is put on the page in one attempt. */
export interface Plan {
  /** The width of its border box, where it stands as on the screen. Missing where it reflows. */
  readonly width?: number;
  /** Where it reflows to more than the page's width, which is then scaled down. */
  readonly reflowWidth?: number;
  /** What a script drew depends on the height that the application gave the element. */
  readonly keepsHeight?: boolean;
  /** Boxes that are scrolled on the screen, and on paper have room for all that they hold. */
  readonly unrolled: ReadonlySet<Element>;
}
