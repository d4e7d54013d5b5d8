// https://drafts.csswg.org/css-text-4/#text-wrap-style, with the scores and limits of Chromium.
import { breakLine } from './break-line.ts';
import type { LineEnd, Paragraph, Position } from './item.ts';
import type { LineRoom } from './line-room.ts';
import type { BreakPlan, PlannedLine } from './line-space.ts';
import { collectPieces, filledWidth } from './pieces.ts';
import { type Room, TOLERANCE } from './room.ts';

const MOST_BALANCED_LINES = 6;
const PRETTY_LINES = 4;
/** Scoring takes quadratic time. */
const MOST_CANDIDATES = 500;
const LONE_WORD_PENALTY = 10_000;
const LAST_LINE_PENALTY_FACTOR = 4;

interface Candidate {
  readonly end: LineEnd;
  penalty: number;
  score: number;
  previous: Candidate | undefined;
}

const wraps = ({ cause }: LineEnd): boolean => cause === 'wrap' || cause === 'hyphen';

const withWidth = (room: LineRoom, width: number): Room => ({
  context: room.context,
  width,
  offset: 0,
  basis: room.basis,
  isForMinContent: true,
  atomicWidth: (node) => room.atomicWidth(node),
  meetFloat: () => {},
});

/** The ends of the lines up to the next forced break, each as full as it can be. */
function breakGreedily(paragraph: Paragraph, start: Position, room: Room, limit: number): LineEnd[] {
  const ends = [breakLine(paragraph, start, room)];
  for (let last = ends[0]; wraps(last) && ends.length <= limit; ends.push(last))
    last = breakLine(paragraph, last, room);
  return ends;
}

const lineWidth = (paragraph: Paragraph, start: Position, end: LineEnd, room: Room): number =>
  filledWidth(paragraph, start, end, collectPieces(paragraph, start, end, room), room);

/** A lone short word on the last line, or hyphens on the two lines before it. */
function endsBadly(paragraph: Paragraph, ends: readonly LineEnd[], room: LineRoom): boolean {
  const [start, end] = ends.slice(-2);
  if (start.cause === 'hyphen' && ends.at(-3)?.cause === 'hyphen') return true;
  const isShort = lineWidth(paragraph, start, end, room) < room.width / 3;
  return isShort && !wraps(breakLine(paragraph, start, withWidth(room, 0)));
}

/** Chooses the breaks of the lines from `start` to the next forced break together. Missing where greed will do. */
export function planBreaks(paragraph: Paragraph, start: Position, room: LineRoom): BreakPlan | undefined {
  const { textWrapStyle } = paragraph.root.style;
  if (textWrapStyle !== 'balance' && textWrapStyle !== 'pretty') return undefined;
  const isBalanced = textWrapStyle === 'balance';
  const ends = breakGreedily(
    paragraph,
    start,
    withWidth(room, room.width),
    isBalanced ? MOST_BALANCED_LINES : Infinity,
  );
  if (ends.length < 2) return undefined;
  if (isBalanced ? ends.length > MOST_BALANCED_LINES : !endsBadly(paragraph, ends, room)) return undefined;
  if (paragraph.items.slice(start.item, ends[ends.length - 1].item).some((item) => item.type === 'float'))
    return undefined;

  const first = isBalanced ? start : (ends.at(-PRETTY_LINES - 1) ?? start);
  const opportunities = breakGreedily(paragraph, first, withWidth(room, 0), MOST_CANDIDATES);
  if (opportunities.length > MOST_CANDIDATES) return undefined;
  const lines = new Map<number, PlannedLine>();
  let candidate = scoreCandidates(paragraph, first, opportunities, room);
  if (candidate.score === Infinity) return undefined;
  for (; candidate.previous; candidate = candidate.previous) {
    lines.set(candidate.previous.end.offset, { end: candidate.end, width: room.width });
  }
  return { paragraph, lines };
}

/** Finds the least sum of penalties and squared free widths that reaches each opportunity. Returns the last. */
function scoreCandidates(paragraph: Paragraph, start: Position, ends: readonly LineEnd[], room: LineRoom): Candidate {
  const { textAlign, fontSize, textWrapStyle } = paragraph.root.style;
  const hyphenPenalty = room.width * fontSize * (textAlign === 'justify' ? 0.5 : 2);
  const linePenalty = textAlign === 'justify' ? 0 : hyphenPenalty * 2;
  const candidates = [{ ...start, cause: 'wrap' } as const, ...ends].map(
    (end, index): Candidate => ({
      end,
      penalty: end.cause === 'hyphen' ? hyphenPenalty : 0,
      score: index === 0 ? 0 : Infinity,
      previous: undefined,
    }),
  );
  for (let index = candidates.length - 2; index > 0 && candidates.length >= 4; index--) {
    candidates[index].penalty += LONE_WORD_PENALTY;
    if (candidates[index].end.cause !== 'hyphen') break;
  }
  candidates.forEach((candidate, index) => {
    const mayBeShort = index === ends.length && textWrapStyle === 'pretty';
    for (let earlier = index - 1; earlier >= 0; earlier--) {
      const previous = candidates[earlier];
      const freeWidth = room.width - lineWidth(paragraph, previous.end, candidate.end, room);
      if (freeWidth < -TOLERANCE) break;
      const lineScore = mayBeShort ? LAST_LINE_PENALTY_FACTOR * previous.penalty : freeWidth ** 2;
      const score = previous.score + lineScore + candidate.penalty + linePenalty;
      if (score >= candidate.score) continue;
      candidate.score = score;
      candidate.previous = previous;
    }
  });
  return candidates[ends.length];
}
