// https://drafts.csswg.org/css-lists/#auto-numbering
import type { ContentItem, CounterChange } from '../../css/values/computed.ts';
import { hasAttribute } from '../../html/dom.ts';
import { integerAttribute } from '../elements/attributes.ts';
import { anchorsOf } from '../links.ts';
import { contentOf, isListItem, type StyledElement } from '../styled-element.ts';

type Parent = StyledElement | undefined;

interface Counter {
  value: number;
  readonly isReversed: boolean;
  /** The parent of the element that made it. A sibling's counter of the same name takes its place. */
  readonly parent: Parent;
  /** The element with style containment in which it was made. */
  readonly boundary: Parent;
}

export const LIST_ITEM = 'list-item';
/** It runs through the whole document, whatever the nesting. */
const FOOTNOTE = 'footnote';
const LIST_TAGS = new Set(['ol', 'ul', 'menu', 'dir']);

const changeOf = (changes: readonly CounterChange[], name: string): CounterChange | undefined =>
  changes.find((change) => change.name === name);

const resets = ({ style, tag }: StyledElement, name: string): boolean =>
  changeOf(style.counterReset, name) !== undefined || (name === LIST_ITEM && LIST_TAGS.has(tag));

/** A `summary` is a list item only for its marker. */
const isNumbered = ({ style, tag }: StyledElement): boolean => isListItem(style) && tag !== 'summary';

/** Notes on each element the values of the counters that it shows, and on each anchor those in `targetCounters`. */
export function resolveCounters(root: StyledElement, targetCounters: ReadonlySet<string>): void {
  new CounterScopes(targetCounters).visit(root, undefined);
}

class CounterScopes {
  readonly #targetCounters: ReadonlySet<string>;
  /** For each name, its counters in scope, outermost first. */
  readonly #stacks = new Map<string, Counter[]>();
  /** The stacks to pop at the end of an element. */
  readonly #endings = new Map<StyledElement, Counter[][]>();

  #boundary: Parent;

  constructor(targetCounters: ReadonlySet<string>) {
    this.#targetCounters = targetCounters;
  }

  visit(styled: StyledElement, parent: Parent): void {
    if (styled.style.display !== 'contents') this.#applyChanges(styled, parent);
    this.#noteValues(styled);
    const outer = this.#boundary;
    if (styled.style.contain.includes('style') || styled.style.containerType !== 'normal') this.#boundary = styled;
    for (const child of styled.children) if (typeof child !== 'string') this.visit(child, styled);
    this.#boundary = outer;
    const ending = this.#endings.get(styled);
    if (!ending) return;
    for (const stack of ending) stack.pop();
    this.#endings.delete(styled);
  }

  #applyChanges(styled: StyledElement, parent: Parent): void {
    const { counterReset, counterIncrement, counterSet } = styled.style;
    for (const change of counterReset) this.#reset(change, styled, parent);
    if (LIST_TAGS.has(styled.tag) && !changeOf(counterReset, LIST_ITEM)) this.#reset(listReset(styled), styled, parent);
    for (const { name, value = 1 } of counterIncrement) add(this.#innermost(name, styled, parent), value);
    if (styled.pseudo === 'footnote-call') add(this.#innermost(FOOTNOTE, styled, parent), 1);
    if (isNumbered(styled)) {
      const counter = this.#innermost(LIST_ITEM, styled, parent);
      if (!changeOf(counterIncrement, LIST_ITEM)) add(counter, counter.isReversed ? -1 : 1);
      if (styled.tag === 'li') counter.value = integerAttribute(styled.element, 'value') ?? counter.value;
    }
    for (const { name, value = 0 } of counterSet) this.#innermost(name, styled, parent).value = value;
  }

  #innermost(name: string, styled: StyledElement, parent: Parent): Counter {
    const counter = this.#stacks.get(name)?.at(-1);
    const isInReach = counter && (counter.boundary === this.#boundary || name === FOOTNOTE);
    return isInReach ? counter : this.#reset({ name, value: 0 }, styled, parent);
  }

  #reset({ name, value, reversed }: CounterChange, styled: StyledElement, parent: Parent): Counter {
    const stack = this.#stacks.get(name) ?? [];
    this.#stacks.set(name, stack);
    const latest = stack.at(-1);
    const replaces = latest && (name === FOOTNOTE || latest.parent === parent);
    // Following siblings inherit a counter only where their parent has none of that name.
    if (replaces) stack.pop();
    else if (name !== FOOTNOTE)
      this.#endWith((latest && latest.boundary === this.#boundary) || !parent ? styled : parent, stack);
    const counter = {
      value: value ?? (reversed ? reversedStart(styled, name) : 0),
      isReversed: !!reversed,
      parent,
      boundary: this.#boundary,
    };
    stack.push(counter);
    return counter;
  }

  #endWith(scope: StyledElement, stack: Counter[]): void {
    const ending = this.#endings.get(scope);
    if (ending) ending.push(stack);
    else this.#endings.set(scope, [stack]);
  }

  #noteValues(styled: StyledElement): void {
    const { style, pseudo } = styled;
    if (pseudo === 'marker') this.#note(styled, LIST_ITEM);
    if (pseudo) this.#noteContent(styled, contentOf(style));
    for (const { content } of style.stringSet) this.#noteContent(styled, content);
    if (style.bookmarkLevel !== 'none') this.#noteContent(styled, style.bookmarkLabel);
    if (this.#targetCounters.size > 0 && !pseudo && anchorsOf(styled.element)) {
      for (const name of this.#targetCounters) this.#note(styled, name);
    }
  }

  #noteContent(styled: StyledElement, content: readonly ContentItem[]): void {
    for (const item of content) if (item.type === 'counter') this.#note(styled, item.name);
  }

  #note(styled: StyledElement, name: string): void {
    const values = this.#stacks.get(name)?.map(({ value }) => value);
    if (!values?.length) return;
    styled.counters ??= new Map();
    styled.counters.set(name, values);
  }
}

/** A step that would leave 32 bits is not taken. */
function add(counter: Counter, step: number): void {
  const sum = counter.value + step;
  if (sum === (sum | 0)) counter.value = sum;
}

function listReset({ element, tag }: StyledElement): CounterChange {
  if (tag !== 'ol') return { name: LIST_ITEM, value: 0 };
  const start = integerAttribute(element, 'start');
  if (!hasAttribute(element, 'reversed')) return { name: LIST_ITEM, value: (start ?? 1) - 1 };
  return { name: LIST_ITEM, value: start === undefined ? undefined : start + 1, reversed: true };
}

/** The value from which a reversed counter comes down to its last step. */
function reversedStart(owner: StyledElement, name: string): number {
  let total = 0;
  let lastStep = 0;
  const visit = ({ children }: StyledElement): void => {
    for (const child of children) {
      if (typeof child === 'string' || resets(child, name)) continue;
      const implied = name === LIST_ITEM && isNumbered(child) ? -1 : 0;
      const step = changeOf(child.style.counterIncrement, name)?.value ?? implied;
      total -= step;
      lastStep = step || lastStep;
      visit(child);
    }
  };
  visit(owner);
  return total - lastStep;
}
