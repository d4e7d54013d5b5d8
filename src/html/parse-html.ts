import { type DefaultTreeAdapterMap, defaultTreeAdapter, html, Parser, Token } from 'parse5';
import { DEFAULT_LIMITS } from '../options/limits.ts';
import {
  appendChild,
  type ChildNode,
  createElement,
  createText,
  type Element,
  isElement,
  type ParentNode,
} from './dom.ts';
import { checkElementCount, limitDepth, type ParseLimits, warnOfDepth } from './nesting.ts';
import { FastTokenizer } from './tokenizer.ts';

/** parse5, with a bound on the open elements, which it searches for most tags. */
class BoundedParser extends Parser<DefaultTreeAdapterMap> {
  maximumDepth = DEFAULT_LIMITS.depth;
  tooDeep: Element | undefined;
  hasTemplates = false;

  /** As in a browser, an element that would lie too deep becomes the sibling of the one before it. */
  override onStartTag(token: Token.TagToken): void {
    const { current, stackTop } = this.openElements;
    if (stackTop >= this.maximumDepth && current && isElement(current)) {
      this.tooDeep ??= current;
      const tagName = current.tagName.toLowerCase();
      this.onEndTag({ ...token, type: Token.TokenType.END_TAG, tagName, tagID: html.getTagID(tagName), attrs: [] });
    }
    this.hasTemplates ||= token.tagID === html.TAG_ID.TEMPLATE;
    super.onStartTag(token);
  }
}

/** The tokenizer makes a new string of every name. These compare and hash at once. */
const COMMON_NAMES = new Map<string, string>(
  [...Object.values(html.TAG_NAMES), 'class', 'id', 'href', 'src'].map((name) => [name, name]),
);

const commonName = (name: string): string => COMMON_NAMES.get(name) ?? name;

function createAdapter(job: ParseLimits, lineOf: () => number | undefined): typeof defaultTreeAdapter {
  let count = 0;
  return {
    ...defaultTreeAdapter,
    createElement(tagName, namespace, attributes) {
      checkElementCount(++count, job);
      for (const attribute of attributes) attribute.name = commonName(attribute.name);
      return createElement(commonName(tagName), namespace, attributes, lineOf());
    },
    appendChild,
    insertText(parent, text) {
      if (parent.childNodes.length === 0) appendChild(parent, createText(text));
      else defaultTreeAdapter.insertText(parent, text);
    },
  };
}

function run(parser: BoundedParser, text: string, job: ParseLimits): void {
  parser.maximumDepth = job.limits.depth;
  parser.tokenizer.write(text, true);
  if (parser.tooDeep) warnOfDepth(parser.tooDeep, job);
}

interface ParsedHtml {
  readonly tree: DefaultTreeAdapterMap['document'];
  readonly hasTemplates: boolean;
}

/** No script runs, so `<noscript>` shows. Every element gets `line`, if one is given. */
export function parseHtml(text: string, job: ParseLimits, line?: number): ParsedHtml {
  const treeAdapter = createAdapter(job, () => line ?? tokenizer.tagLine);
  const parser = new BoundedParser({ treeAdapter, scriptingEnabled: false });
  const tokenizer: FastTokenizer = new FastTokenizer(parser.options, parser);
  parser.tokenizer = tokenizer;
  run(parser, text, job);
  limitDepth(parser.document, job);
  return { tree: parser.document, hasTemplates: parser.hasTemplates };
}

const UNREPORTED: ParseLimits = { limits: DEFAULT_LIMITS, warn: () => undefined };

/**
 * Parses text as the content of `context`. The nodes know it as their parent, but are not yet among its children.
 * Every element gets `line`.
 */
export function parseFragment(text: string, context: Element, job = UNREPORTED, line?: number): ChildNode[] {
  const treeAdapter = createAdapter(job, () => line);
  const parser = BoundedParser.getFragmentParser(context, { treeAdapter, scriptingEnabled: false }) as BoundedParser;
  run(parser, text, job);
  const fragment: ParentNode = parser.getFragment();
  limitDepth(fragment, job);
  for (const node of fragment.childNodes) node.parentNode = context;
  return fragment.childNodes;
}
