import type { RenderNode } from '../../render-tree/render-node.ts';
import { BreakOpportunities } from '../../text/line-breaking/break-opportunities.ts';
import type { LayoutContext } from '../contract.ts';
import { collectItems, styleOnLine } from './collect-items.ts';
import type { InlineBox, Paragraph } from './item.ts';
import { needsBidi, resolveBidi } from './resolve-bidi.ts';
import { shapeItems } from './shape-items.ts';

function prepareParagraph(container: RenderNode, context: LayoutContext, isFirstLine: boolean): Paragraph {
  const root: InlineBox = { node: container, style: styleOnLine(container, isFirstLine), parent: undefined };
  const collected = collectItems(container.children, root, isFirstLine);
  const bidi = needsBidi(collected, root) ? resolveBidi(collected, root) : undefined;
  const { text, hasRuby } = collected;
  const { items } = bidi ?? collected;
  shapeItems(items, text, context);
  return { root, text, items, opportunities: new BreakOpportunities(text), baseLevels: bidi?.baseLevels, hasRuby };
}

const prepareForAnyLine = (container: RenderNode, context: LayoutContext): Paragraph =>
  prepareParagraph(container, context, false);

const prepareForFirstLine = (container: RenderNode, context: LayoutContext): Paragraph =>
  prepareParagraph(container, context, true);

/** The first line has a paragraph of its own if `::first-line` styles it. Positions mean the same in both. */
export function paragraphOf(container: RenderNode, context: LayoutContext, isFirstLine: boolean): Paragraph {
  return context.derived(
    container,
    isFirstLine && container.details?.firstLineStyle ? prepareForFirstLine : prepareForAnyLine,
  );
}
