import { type DefaultTreeAdapterMap, defaultTreeAdapter, html, Parser, Token } from 'parse5';
import { PagewrightError } from '../diagnostics/errors.ts';
import { DEFAULT_LIMITS } from '../options/limits.ts';
import { type ChildNode, createElement, type Element, isElement, type ParentNode } from './dom.ts';
import { limitDepth, type ParseLimits, warnOfDepth } from './nesting.ts';
import { FastTokenizer } from './tokenizer.ts';

/** parse5, with bounds on the two things that let a small input cost much: open elements and reopened ones. */
class BoundedParser extends Parser<DefaultTreeAdapterMap> {
  maximumDepth = DEFAULT_LIMITS.depth;
  tooDeep: Element | undefined;

  /** As in a browser, an element that would lie too deep becomes the sibling of the one before it. */
  override onStartTag(token: Token.TagToken): void {
    const { current, stackTop } = this.openElements;
    if (stackTop >= this.maximumDepth && current && isElement(current)) {
      this.tooDeep ??= current;
      const tagName = current.tagName.toLowerCase();
      this.onEndTag({ ...token, type: Token.TokenType.END_TAG, tagName, tagID: html.getTagID(tagName), attrs: [] });
    }
    super.onStartTag(token);
  }
}

function createAdapter(text: string, job: ParseLimits, lineOf: () => number | undefined): typeof defaultTreeAdapter {
  // Unclosed formatting tags are opened again in each block, so there can be more elements than tags.
  let remaining = text.length / 2 + job.limits.expansion;
  return {
    ...defaultTreeAdapter,
    createElement(tagName, namespace, attributes) {
      if (--remaining > 0) return createElement(tagName, namespace, attributes, lineOf());
      const message =
        'Unclosed tags such as <b> multiply into too many elements. Close them, or raise limits.expansion.';
      throw new PagewrightError('limit-exceeded', message, { line: lineOf() });
    },
  };
}

function run(parser: BoundedParser, text: string, job: ParseLimits): void {
  parser.maximumDepth = job.limits.depth;
  parser.tokenizer.write(text, true);
  if (parser.tooDeep) warnOfDepth(parser.tooDeep, job);
}

/** No script runs, so `<noscript>` shows. */
export function parseHtml(text: string, job: ParseLimits): DefaultTreeAdapterMap['document'] {
  const treeAdapter = createAdapter(text, job, () => tokenizer.tagLine);
  const parser = new BoundedParser({ treeAdapter, scriptingEnabled: false });
  const tokenizer: FastTokenizer = new FastTokenizer(parser.options, parser);
  parser.tokenizer = tokenizer;
  run(parser, text, job);
  limitDepth(parser.document, job);
  return parser.document;
}

/** Parses text as the content of `context`. Every element gets `line`. */
export function parseHtmlFragment(text: string, context: Element, job: ParseLimits, line?: number): ChildNode[] {
  const treeAdapter = createAdapter(text, job, () => line);
  const parser = BoundedParser.getFragmentParser(context, { treeAdapter, scriptingEnabled: false }) as BoundedParser;
  run(parser, text, job);
  const fragment: ParentNode = parser.getFragment();
  limitDepth(fragment, job);
  return fragment.childNodes;
}
