// Reads off the finished pages where things stand.
import type { CounterChange } from '../../css/values/computed.ts';
import type { Dimensions } from '../../graphics/geometry.ts';
import type { Element } from '../../html/dom.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { stepsToRepeat } from '../budget.ts';
import type { BoxFragment, Fragment } from '../fragment.ts';
import type { Destination } from './page.ts';
import type { Sheet } from './paginate.ts';
import { RunningValues } from './running-values.ts';

export class Survey {
  readonly anchors = new Map<string, Destination>();
  readonly bookmarks: { readonly node: RenderNode; readonly destination: Destination }[] = [];
  /** The index of the page on which an element's generated content starts. */
  readonly elementPages = new Map<Element, number>();
  /** From the first page on that resets the `footnote` counter. */
  readonly footnoteNumbers = new Map<Element, number>();
  /** The content boxes of query containers and frames. */
  readonly containerSizes = new Map<Element, Dimensions>();
  readonly namedStrings = new RunningValues<string>();
  readonly runningElements = new RunningValues<RenderNode>();
  /** The document's counters, for the margins to show. They are counted without scopes. */
  readonly counters = new RunningValues<number>();
  /** By page index: what an element on that page sets the `page` counter to. */
  readonly pageRestarts = new Map<number, number>();
  /** The cost of the table heads and fixed boxes that repeat. */
  repeatedSteps = 0;
  readonly #scale: number;
  readonly #bookmarked = new Set<number>();
  #sheet!: Sheet;
  #page = 0;
  #footnote: number | undefined;
  #isAtStart = true;

  constructor(sheets: readonly Sheet[], scale: number) {
    this.#scale = scale;
    for (const [page, sheet] of sheets.entries()) {
      [this.#page, this.#sheet, this.#isAtStart] = [page, sheet, true];
      const reset = sheet.box.style.style.counterReset.find(({ name }) => name === 'footnote');
      if (reset) this.#footnote = reset.value ?? 0;
      for (const { x, y, fragment } of sheet.content) this.#visit(fragment, x, y);
    }
    this.bookmarks.sort((a, b) => a.node.id - b.node.id);
  }

  #visit(fragment: Fragment, x: number, y: number): void {
    if (fragment.type === 'text') {
      this.#isAtStart = false;
      return;
    }
    if (fragment.type === 'placeholder') {
      const { node } = fragment;
      const { position, float } = node.style;
      if (float === 'footnote' && node.element && this.#footnote !== undefined) {
        this.footnoteNumbers.set(node.element, ++this.#footnote);
      }
      if (typeof position !== 'object') return;
      this.runningElements.assign(position.running, node, this.#page, this.#isAtStart);
      this.#noteStrings(node, true);
      return;
    }
    if (fragment.type === 'box' || fragment.type === 'inline') {
      if (fragment.details?.isRepeated) {
        this.repeatedSteps += stepsToRepeat(fragment);
        return;
      }
      if (!fragment.details?.isContinuation) this.#noteBox(fragment, x, y);
    }
    for (const child of fragment.children) this.#visit(child.fragment, x + child.x, y + child.y);
  }

  #noteBox({ node, style, width, height, border, padding }: BoxFragment, x: number, y: number): void {
    const { details, element } = node;
    if (style.counterReset.length + style.counterIncrement.length + style.counterSet.length > 0) this.#count(node);
    if (element && (node.pseudo || details?.namedStrings) && !this.elementPages.has(element)) {
      this.elementPages.set(element, this.#page);
    }
    if (element && !node.pseudo && (style.containerType !== 'normal' || element.tagName === 'iframe')) {
      this.containerSizes.set(element, {
        width: width - border.left - border.right - padding.left - padding.right,
        height: height - border.top - border.bottom - padding.top - padding.bottom,
      });
    }
    if (!details) return;
    this.#noteStrings(node, false);
    if (!details.anchors && !details.bookmark) return;
    const { area } = this.#sheet.box;
    const destination = { page: this.#page, x: area.x + x * this.#scale, y: area.y + y * this.#scale };
    for (const name of details.anchors ?? []) if (!this.anchors.has(name)) this.anchors.set(name, destination);
    if (!details.bookmark || this.#bookmarked.has(node.id)) return;
    this.#bookmarked.add(node.id);
    this.bookmarks.push({ node, destination });
  }

  #noteStrings(node: RenderNode, includesChildren: boolean): void {
    for (const { name, value } of node.details?.namedStrings ?? []) {
      this.namedStrings.assign(name, value, this.#page, this.#isAtStart);
    }
    if (includesChildren) for (const child of node.children) this.#noteStrings(child, true);
  }

  #count({ style }: RenderNode): void {
    const change = (changes: readonly CounterChange[], isRelative: boolean): void => {
      for (const { name, value = 0 } of changes) {
        // `counter-reset: page` gives 0, but is written to mean that this page is the first.
        if (name === 'page' && !isRelative) this.pageRestarts.set(this.#page, Math.max(1, value));
        const earlier = isRelative ? (this.counters.latest(name) ?? 0) : 0;
        if (name !== 'page') this.counters.assign(name, earlier + value, this.#page, this.#isAtStart);
      }
    };
    change(style.counterReset, false);
    change(style.counterIncrement, true);
    change(style.counterSet, false);
  }
}
