// https://drafts.csswg.org/css-writing-modes/#bidi-control
import type { ComputedStyle } from '../../css/computed-style.ts';
import { mayBeRightToLeft, resolveLevels } from '../../text/bidi/levels.ts';
import type { CollectedItems } from './collect-items.ts';
import { type InlineBox, type Item, isContent } from './item.ts';

/** The control characters that each value stands for: at the start for `ltr`, at the start for `rtl`, and at the end. */
const CONTROLS: Readonly<Record<ComputedStyle['unicodeBidi'], readonly [string, string, string]>> = {
  normal: ['', '', ''],
  embed: ['\u202a', '\u202b', '\u202c'],
  isolate: ['\u2066', '\u2067', '\u2069'],
  'bidi-override': ['\u202d', '\u202e', '\u202c'],
  'isolate-override': ['\u2068\u202d', '\u2068\u202e', '\u202c\u2069'],
  plaintext: ['\u2068', '\u2068', '\u2069'],
};

interface ResolvedItems {
  readonly items: Item[];
  readonly baseLevels: Uint8Array;
}

export function needsBidi({ text, items }: CollectedItems, root: InlineBox): boolean {
  if (root.style.direction === 'rtl' || mayBeRightToLeft(text)) return true;
  return items.some((item) => item.type === 'open' && item.style.direction === 'rtl');
}

function openingControls({ style, parent }: InlineBox): string {
  const side = style.direction === 'rtl' ? 1 : 0;
  if (parent) return CONTROLS[style.unicodeBidi][side];
  return style.unicodeBidi.endsWith('override') ? CONTROLS['bidi-override'][side] : '';
}

/** A forced break ends all embeddings, so they start anew after it. */
const reopeningControls = (box: InlineBox): string =>
  (box.parent ? reopeningControls(box.parent) : '') + openingControls(box);

function charactersOf(item: Item, text: string): string {
  if (item.type === 'open') return openingControls(item.box);
  if (item.type === 'close') return CONTROLS[item.style.unicodeBidi][2];
  if (item.type === 'forced-break') return `\n${reopeningControls(item.box)}`;
  return item.type === 'text' || item.type === 'tab' ? text.slice(item.start, item.end) : '\ufffc';
}

/** Gives every item a level, and splits texts where it changes. */
export function resolveBidi({ text, items }: CollectedItems, root: InlineBox): ResolvedItems {
  let marked = openingControls(root);
  const markedStarts = items.map((item) => {
    const start = marked.length;
    marked += charactersOf(item, text);
    return start;
  });
  const { unicodeBidi, direction } = root.style;
  const { levels, paragraphs } = resolveLevels(marked, unicodeBidi === 'plaintext' ? 'auto' : direction);

  const resolved: Item[] = [];
  const baseLevels = new Uint8Array(text.length + 1).fill(direction === 'rtl' ? 1 : 0);
  let paragraph = 0;
  items.forEach((item, index) => {
    const start = markedStarts[index];
    item.level = levels[start] ?? 0;
    if (item.type === 'text') splitByLevel(item, levels.subarray(start), resolved);
    else resolved.push(item);
    if (!isContent(item)) return;
    while (paragraphs[paragraph].end < start) paragraph++;
    baseLevels.fill(paragraphs[paragraph].level, item.start, item.end);
  });
  return { items: resolved, baseLevels };
}

function splitByLevel(item: Item, levels: Uint8Array, output: Item[]): void {
  const wrapsAtEnd = item.style.textWrapMode === 'wrap';
  let { start } = item;
  for (let end = start + 1; end < item.end; end++) {
    const level = levels[start - item.start];
    if (levels[end - item.start] === level) continue;
    output.push({ ...item, start, end, level, wrapsAtEnd, endsInOpportunity: false });
    start = end;
  }
  output.push({ ...item, start, level: levels[start - item.start] });
}
