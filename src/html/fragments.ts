import { DEFAULT_LIMITS } from '../options/limits.ts';
import type { ChildNode, Element } from './dom.ts';
import type { ParseLimits } from './nesting.ts';
import { parseHtmlFragment } from './parse-html.ts';

const UNREPORTED: ParseLimits = { limits: DEFAULT_LIMITS, warn: () => undefined };

/** Parses HTML as the content of `context`. The nodes know it as their parent, but are not yet among its children. */
export function parseFragment(html: string, context: Element, job = UNREPORTED, line?: number): ChildNode[] {
  const nodes = parseHtmlFragment(html, context, job, line);
  for (const node of nodes) node.parentNode = context;
  return nodes;
}
