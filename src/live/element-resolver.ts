// Styles a snapshot. The element inherits from its real ancestors, which themselves neither place nor paint anything.
import { once, oncePer } from '../common/remember.ts';
import type { ComputedStyle, Display } from '../css/computed-style.ts';
import { deriveStyle } from '../css/properties/compute-style.ts';
import { isUnsupportedProperty } from '../css/properties/parse-declaration.ts';
import type { Omission, PageIdentity, PageStyle, PseudoElement, StyleResolver } from '../css/style-resolver.ts';
import { type Element, parentElement } from '../html/dom.ts';
import { bodyOf } from '../html/edit.ts';
import { hasBackground } from '../render-tree/style-questions.ts';
import { findBackdrop, hidesWhatIsBelow } from './backdrop.ts';
import type { ScreenBox } from './capture/measure.ts';
import { screenStyleOf } from './capture/screen-style.ts';
import type { Snapshot } from './capture/snapshot.ts';
import type { Underlay } from './capture/underlays.ts';
import { blockLevel, innerStyle, withBoard } from './inner-style.ts';
import type { Plan } from './plan.ts';
import { omitsOnTarget, omitsWindowHeight, shadowReach, targetStyle } from './target-style.ts';

/** What the application's shell uses and we lack is no loss. */
const omitsOnAncestor: Omission = ({ type, syntax }) => type === 'unsupported' || isUnsupportedProperty(syntax.name);

const asVisible = oncePer((style: ComputedStyle) => deriveStyle(style, { visibility: 'visible' }));

function isVisibleOnScreen({ original }: Element): boolean {
  return !!original && screenStyleOf(original as globalThis.Element)?.visibility === 'visible';
}

export class ElementResolver implements StyleResolver {
  readonly #resolver: StyleResolver;
  readonly #snapshot: Snapshot;
  readonly #plan: Plan;
  readonly #body: Element;
  /** Each sheet of paper, and the boxes between the element and the sheets. */
  readonly #sheets: ReadonlySet<Element>;
  readonly #stacks = new Set<Element>();

  constructor(resolver: StyleResolver, snapshot: Snapshot, plan: Plan) {
    this.#resolver = resolver;
    this.#snapshot = snapshot;
    this.#plan = plan;
    this.#body = bodyOf(snapshot.document);
    this.#sheets = new Set(snapshot.paper?.sheets);
    for (let at = snapshot.paper?.sheets[0]; at && at !== snapshot.target; ) {
      at = parentElement(at);
      if (at) this.#stacks.add(at);
    }
  }

  /** The styles from the root down to the element. */
  readonly #path = once(() => {
    const { ancestors, target, isSeen, paper } = this.#snapshot;
    const styles: ComputedStyle[] = [];
    const layers: ComputedStyle[] = [];
    for (const [ancestor, { underlays }] of ancestors) {
      const style = this.#resolver.styleOf(ancestor, styles.at(-1), omitsOnAncestor);
      styles.push(style);
      layers.push(style, ...underlays.flatMap((underlay) => this.#layerOf(underlay, style)));
    }
    const parent = asVisible(styles[styles.length - 1]);
    const own = this.#resolver.styleOf(target, parent, omitsOnTarget);
    const backdrop = findBackdrop(styles, layers, own, isSeen && !paper);
    const style = this.#onPages(target, targetStyle(own, this.#snapshot, this.#plan));
    const plain = (from: ComputedStyle): ComputedStyle =>
      deriveStyle(this.#resolver.anonymousStyle(from, 'block'), {
        visibility: 'visible',
        color: backdrop.textColor,
        counterReset: from.counterReset,
        page: from.page,
      });
    const { top: paddingTop, right: paddingRight, left: paddingLeft } = shadowReach(style);
    const body = deriveStyle(plain(styles[1] ?? styles[0]), {
      paddingTop,
      paddingRight,
      paddingLeft,
      direction: style.direction,
    });
    return { root: plain(styles[0]), body, parent, style, backdrop, isHiddenByRule: own.visibility !== 'visible' };
  });

  #layerOf({ element, pseudo }: Underlay, parent: ComputedStyle): ComputedStyle[] {
    const style = pseudo
      ? this.#resolver.pseudoStyleOf(element, pseudo, parent)
      : this.#resolver.styleOf(element, parent, omitsOnAncestor);
    return style && style.display !== 'none' && hidesWhatIsBelow(style) ? [style] : [];
  }

  /** The room on each side of the element, for its shadow. */
  get gutter(): number {
    return shadowReach(this.#path().style).left;
  }

  styleOf(element: Element, parent: ComputedStyle | undefined): ComputedStyle {
    const path = this.#path();
    if (element === this.#snapshot.target) return path.style;
    if (element === this.#snapshot.document.root) return path.root;
    if (element === this.#body) return path.body;
    // A hook may have put something in the element's place.
    const isInPlace = parent === path.body && element.parentNode !== this.#body;
    const box = this.#snapshot.boxes.get(element);
    const omits = box && this.#isShell(box) ? omitsWindowHeight : undefined;
    let style = this.#resolver.styleOf(element, isInPlace ? path.parent : parent, omits);
    // Print rules that hide all but some other part of the page would leave nothing of this one.
    if (path.isHiddenByRule && style.visibility !== 'visible' && isVisibleOnScreen(element)) style = asVisible(style);
    return this.#onPages(element, parent ? innerStyle(style, parent, element, this.#snapshot) : style);
  }

  /** An application's shell gives the element the height of the window from within. */
  #isShell({ height }: ScreenBox): boolean {
    const { boxes, target, window } = this.#snapshot;
    return !this.#plan.keepsHeight && height === window?.height && height === boxes.get(target)?.height;
  }

  #onPages(element: Element, style: ComputedStyle): ComputedStyle {
    return this.#onPaper(element, withBoard(style, element, this.#snapshot, this.#resolver));
  }

  /** A sheet is a page. The desk that it lies on, and its shadow on that, are not printed. */
  #onPaper(element: Element, style: ComputedStyle): ComputedStyle {
    if (this.#stacks.has(element))
      return deriveStyle(this.#resolver.anonymousStyle(style, 'block'), { counterReset: style.counterReset });
    if (!this.#sheets.has(element)) return style;
    const breakBefore = element === this.#snapshot.paper?.sheets[0] ? 'auto' : 'page';
    const margins = { marginTop: 0, marginRight: 'auto', marginBottom: 0, marginLeft: 'auto' } as const;
    return deriveStyle(style, {
      ...margins,
      display: blockLevel(style.display),
      breakBefore,
      boxShadow: [],
      transform: [],
      scale: [],
      float: 'none',
    });
  }

  pseudoStyleOf(element: Element, pseudo: PseudoElement, parent: ComputedStyle): ComputedStyle | undefined {
    const { target, document } = this.#snapshot;
    const isAbove = element !== target && (element === document.root || element === this.#body);
    return isAbove ? undefined : this.#resolver.pseudoStyleOf(element, pseudo, parent);
  }

  anonymousStyle(parent: ComputedStyle, display: Display): ComputedStyle {
    return this.#resolver.anonymousStyle(parent, display);
  }

  readonly #withBackdrop = oncePer((page: PageStyle): PageStyle => {
    const { background } = this.#path().backdrop;
    return !background || hasBackground(page.style) ? page : { ...page, style: deriveStyle(page.style, background) };
  });

  pageStyle(page: PageIdentity, root: ComputedStyle): PageStyle {
    return this.#withBackdrop(this.#resolver.pageStyle(page, root));
  }
}
