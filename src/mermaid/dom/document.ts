import { remember } from '../../common/remember.ts';
import { compileSelector } from '../../css/selectors/compile-selector.ts';
import { MatchContext } from '../../css/selectors/match-context.ts';
import { WorkBudget } from '../../css/work-budget.ts';
import { HTML_NAMESPACE } from '../../html/dom.ts';
import { checkElementCount } from '../../html/nesting.ts';
import type { Job } from '../../options/job.ts';
import type { Ruler } from '../measure/ruler.ts';
import { DomElement, DomText } from './nodes.ts';

export class DomDocument {
  readonly nodeType = 9;
  readonly ruler: Ruler;
  readonly documentElement: DomElement;
  readonly head: DomElement;
  readonly body: DomElement;
  defaultView: object | undefined;
  readonly #job: Job;
  readonly #selectors = new Map<string, ReturnType<typeof compileSelector>>();
  #count = 0;

  constructor(ruler: Ruler, job: Job) {
    this.ruler = ruler;
    this.#job = job;
    this.documentElement = this.createElement('html');
    this.head = this.documentElement.appendChild(this.createElement('head'));
    this.body = this.documentElement.appendChild(this.createElement('body'));
  }

  clear(): void {
    this.body.textContent = '';
    this.#selectors.clear();
    this.#count = 0;
  }

  createElementNS(namespace: string, name: string): DomElement {
    checkElementCount(++this.#count, this.#job);
    return new DomElement(this, namespace, name.slice(name.indexOf(':') + 1));
  }

  createElement(name: string): DomElement {
    return this.createElementNS(HTML_NAMESPACE, name.toLowerCase());
  }

  createTextNode(text: string): DomText {
    return new DomText(this, text);
  }

  /** It holds while the tree does not change. */
  matcherOf(text: string): (element: DomElement) => boolean {
    const selector = remember(this.#selectors, text, () => compileSelector(text));
    if (!selector) throw new SyntaxError(`"${text}" is not a valid selector`);
    const context = new MatchContext(false, new WorkBudget(this.#job.limits));
    return (element) => selector.matches(element, context);
  }

  /** The first `most` elements below `root` that match. */
  select(selector: string, root: DomElement, most: number): DomElement[] {
    return findBelow(root, this.matcherOf(selector), most);
  }

  querySelectorAll(selector: string): DomElement[] {
    return this.documentElement.querySelectorAll(selector);
  }

  querySelector(selector: string): DomElement | null {
    return this.documentElement.querySelector(selector);
  }

  getElementById(id: string): DomElement | null {
    return findBelow(this.documentElement, (element) => element.id === id, 1)[0] ?? null;
  }

  addEventListener(): void {}
  removeEventListener(): void {}
}

function findBelow(
  parent: DomElement,
  passes: (element: DomElement) => boolean,
  most: number,
  found: DomElement[] = [],
): DomElement[] {
  for (const child of parent.childNodes) {
    if (found.length >= most) break;
    if (!(child instanceof DomElement)) continue;
    if (passes(child)) found.push(child);
    findBelow(child, passes, most, found);
  }
  return found;
}
