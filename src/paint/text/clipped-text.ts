import { contains, intersect, isEmpty, outset, type Rectangle } from '../../graphics/geometry.ts';
import type { LaidOutDocument } from '../../layout/pages/page.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { ClipChain } from '../clip-chain.ts';
import type { PaintContext } from '../context.ts';
import type { PlacedText } from './text.ts';

const QUOTE_LENGTH = 40;
/** Text that ends this far before the page's corner was put there to hide it, as with `text-indent: -9999px`. */
const OFF_SCREEN = 500;
/** One cut column of a long table should not bring a warning for each row. */
const MOST_QUOTES = 20;

const reported = new WeakMap<LaidOutDocument, Set<RenderNode>>();

/** Warns, once for each run of text, where the page's edge or a scrolling box takes what a screen would show. */
export function reportClippedText({ document, job }: PaintContext, text: PlacedText, clips: ClipChain): void {
  const { node, shaped, start, end, width, baseline } = text.fragment;
  const words = shaped.text.slice(start, end);
  const inkWidth = width - shaped.width(start + words.trimEnd().length, end);
  // Only the middle of the small letters counts: tight lines often lose an ascender or a descender.
  const core: Rectangle = { x: text.x, y: text.y - baseline / 2, width: inkWidth, height: baseline / 3 };
  const wanted = intersect(core, clips.reachable);
  if (isEmpty(wanted) || contains(outset(clips.visible, 2), wanted) || words.trim() === '') return;
  const distanceBefore = Math.max(clips.visible.x - text.x - width, clips.visible.y - text.y);
  if (distanceBefore > OFF_SCREEN && (text.x + width < 0 || text.y < 0)) return;
  const nodes = reported.get(document) ?? new Set();
  if (nodes.has(node)) return;
  if (nodes.size === MOST_QUOTES) {
    job.warn('content-clipped', `More text is cut off than the ${MOST_QUOTES} pieces that are quoted.`);
    return;
  }
  reported.set(document, nodes.add(node));
  const quote = words.trim().replace(/\s+/g, ' ');
  const shown = quote.length > QUOTE_LENGTH ? `${quote.slice(0, QUOTE_LENGTH)}…` : quote;
  const remedy = clips.isInScroller
    ? "by a scrolling box. Give that box 'overflow: visible' in print, or let the text wrap."
    : "at the edge of the page. Let it wrap, use a larger page, or set scale: 'fit'.";
  job.warn(
    'content-clipped',
    `"${shown}" is cut off ${remedy}`,
    node.element && document.tree.document.lineOf(node.element),
  );
}
