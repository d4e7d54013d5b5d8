// The options `ignore.elements` and `elements`.
import { serialize, serializeOuter } from 'parse5';
import { compileSelector } from '../css/selectors/compile-selector.ts';
import { MatchContext } from '../css/selectors/match-context.ts';
import type { Matcher } from '../css/selectors/selector.ts';
import { WorkBudget } from '../css/work-budget.ts';
import { describeError } from '../diagnostics/errors.ts';
import {
  appendChild,
  type ChildNode,
  childElements,
  type Element,
  forEachElement,
  type HtmlDocument,
  isElement,
  isHtml,
  textContent,
} from '../html/dom.ts';
import { limitDepth } from '../html/nesting.ts';
import { parseFragment, parseHtml } from '../html/parse-html.ts';
import { invalidOption } from '../options/checks.ts';
import type { Job } from '../options/job.ts';
import type { ElementHook, HookElement } from '../options/options.ts';

interface Hook {
  readonly selector: string;
  readonly matches: Matcher;
  readonly run: ElementHook;
}

function compile(selector: string, option: string): Matcher {
  const compiled = compileSelector(selector);
  if (!compiled) throw invalidOption(option, selector, "a CSS selector, such as '.note, aside'");
  return compiled.matches;
}

const SERIALIZING = { scriptingEnabled: false };

function viewOf(element: Element): HookElement {
  return {
    tagName: element.tagName,
    attributes: Object.fromEntries(
      element.attrs.map(({ prefix, name, value }) => [prefix ? `${prefix}:${name}` : name, value]),
    ),
    get children() {
      return childElements(element).map(viewOf);
    },
    get textContent() {
      return textContent(element);
    },
    get innerHTML() {
      return serialize(element, SERIALIZING);
    },
    get outerHTML() {
      return serializeOuter(element, SERIALIZING);
    },
  };
}

/** Selectors see the document as it was given, and never what a hook made. Inner elements are replaced first. */
class HookRunner {
  readonly #hooksOf = new Map<Element, readonly Hook[]>();
  /** The elements that have a hook on or below them. */
  readonly #touched = new Set<ChildNode>();
  readonly #document: HtmlDocument;
  readonly #job: Job;

  constructor(document: HtmlDocument, hooks: readonly Hook[], job: Job) {
    this.#document = document;
    this.#job = job;
    const context = new MatchContext(document.mode === 'quirks', new WorkBudget(job.limits));
    const visit = (element: Element): boolean => {
      const matched = hooks.filter(({ matches }) => matches(element, context));
      if (matched.length > 0) this.#hooksOf.set(element, matched);
      const isTouched = childElements(element).filter(visit).length > 0 || matched.length > 0;
      if (isTouched) this.#touched.add(element);
      return isTouched;
    };
    visit(document.root);
  }

  /** The root keeps its identity, and takes the attributes and the children of the document that a hook returns. */
  async run(): Promise<void> {
    const { root, mode, lineOf } = this.#document;
    await this.#replaceChildren(root);
    const doctype = mode === 'quirks' ? '' : '<!doctype html>';
    const line = lineOf(root);
    const parse = (html: string): ChildNode[] => parseHtml(doctype + html, this.#job, line).tree.childNodes;
    for (const hook of this.#hooksOf.get(root) ?? []) {
      const nodes = await this.#call(hook, root, parse, line);
      if (!nodes) continue;
      const { attrs = [], childNodes = [] } = nodes.find(isElement) ?? {};
      Object.assign(root, { attrs, childNodes: [], ownChildren: undefined });
      for (const child of childNodes) appendChild(root, child);
    }
  }

  /** Siblings run side by side, so hooks that wait do not wait for each other. */
  async #replaceChildren(parent: Element): Promise<void> {
    const touched = parent.childNodes.filter((child): child is Element => this.#touched.has(child));
    const results = await Promise.all(
      touched.map(async (child) => [child, await this.#replace(child, parent)] as const),
    );
    const replacements = new Map<ChildNode, readonly ChildNode[]>(results);
    for (const child of parent.childNodes.splice(0)) {
      for (const node of replacements.get(child) ?? [child]) parent.childNodes.push(node);
    }
  }

  /** Each further hook gets the element again if it is still there, as inside a wrapper, or else what stands for it. */
  async #replace(element: Element, parent: Element): Promise<readonly ChildNode[]> {
    await this.#replaceChildren(element);
    const holder: Element = { ...parent, childNodes: [] };
    const { parentNode } = element;
    const line = this.#document.lineOf(element);
    appendChild(holder, element);
    let target: Element | undefined = element;
    for (const hook of this.#hooksOf.get(element) ?? []) {
      if (!target) break;
      const replaced: Element = target;
      const context = replaced.parentNode as Element;
      const parse = (html: string): ChildNode[] =>
        parseFragment(html, context, this.#job, line).filter((node) => !isImpliedBeside(replaced, node));
      const nodes = await this.#call(hook, replaced, parse, line);
      if (!nodes) continue;
      context.childNodes = context.childNodes.flatMap((child) => (child === replaced ? nodes : child));
      target = findSuccessor(replaced, nodes);
    }
    for (const node of holder.childNodes) node.parentNode = parentNode;
    return holder.childNodes;
  }

  async #call(
    { selector, run }: Hook,
    element: Element,
    parse: (html: string) => ChildNode[],
    line?: number,
  ): Promise<ChildNode[] | undefined> {
    try {
      const result = await run(viewOf(element));
      if (result === undefined) return undefined;
      if (result === null) return [];
      if (typeof result !== 'string') throw new Error('it must return HTML, null or undefined');
      return parse(result);
    } catch (error) {
      const message = `The hook elements['${selector}'] failed, and <${element.tagName}> was left as it was: ${describeError(error)}`;
      this.#job.warn('hook-failed', message, line);
      return undefined;
    }
  }
}

/** The parser gives a head a body and a body a head, which the document has already. */
const isImpliedBeside = (replaced: Element, node: ChildNode): boolean =>
  isElement(node) &&
  (isHtml(node, 'head') || isHtml(node, 'body')) &&
  node.tagName !== replaced.tagName &&
  node.attrs.length + node.childNodes.length === 0;

function findSuccessor(replaced: Element, nodes: readonly ChildNode[]): Element | undefined {
  const roots = nodes.filter(isElement);
  const namesakes: Element[] = [];
  for (const root of roots)
    forEachElement(root, (element) => element.tagName === replaced.tagName && namesakes.push(element));
  const html = namesakes.length > 1 && serializeOuter(replaced, SERIALIZING);
  const same = html && namesakes.find((element) => serializeOuter(element, SERIALIZING) === html);
  return same || namesakes[0] || roots[0];
}

function dropElements({ root, mode }: HtmlDocument, matches: Matcher, job: Job): void {
  const context = new MatchContext(mode === 'quirks', new WorkBudget(job.limits));
  const dropped = new Set<ChildNode>();
  forEachElement(root, (element) => matches(element, context) && dropped.add(element));
  if (dropped.has(root)) root.childNodes = [];
  forEachElement(root, (element) => {
    element.childNodes = element.childNodes.filter((child) => !dropped.has(child));
  });
}

export async function applyElementHooks(document: HtmlDocument, job: Job): Promise<void> {
  const { ignore, elements = {} } = job.options;
  const hooks = Object.entries(elements).flatMap(([selector, given]) => {
    const matches = compile(selector, 'elements');
    return [given].flat().map((run) => ({ selector, matches, run }));
  });
  if (ignore?.elements !== undefined) dropElements(document, compile(ignore.elements, 'ignore.elements'), job);
  if (hooks.length === 0) return;
  await new HookRunner(document, hooks, job).run();
  limitDepth(document.root, job);
}
