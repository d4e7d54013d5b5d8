import { mayBeRightToLeft, resolveLevels } from '../../../text/bidi/levels.ts';
import { reorderRuns } from '../../../text/bidi/reorder.ts';
import type { GlyphRun } from '../../../text/font.ts';
import type { Character } from './characters.ts';
import { shapeText } from './shaping.ts';

/** Characters that are placed as one. */
export interface Piece {
  readonly first: Character;
  readonly level: number;
  readonly runs: readonly GlyphRun[];
  readonly width: number;
}

const CONTINUES_CLUSTER = /[\p{M}\p{Emoji_Modifier}\u200d]/u;

/** Splits a list before each item that passes a test. */
export function splitBefore<T>(items: readonly T[], startsAnew: (item: T, previous: T) => boolean): T[][] {
  const parts: T[][] = [];
  items.forEach((item, index) => {
    if (index === 0 || startsAnew(item, items[index - 1])) parts.push([item]);
    else parts[parts.length - 1].push(item);
  });
  return parts;
}

const textOf = (characters: readonly Character[]): string => characters.map(({ text }) => text).join('');

function standsAlone({ text, span, dx, dy, rotate }: Character, previous: Character): boolean {
  if (CONTINUES_CLUSTER.test(text) || previous.text === '\u200d') return false;
  return !!(dx || dy || rotate || previous.rotate || span.textPath || span.fitted);
}

/** Shapes characters of one element and level together, so that they join and kern however they are then cut up. */
function shapePieces(characters: readonly Character[], level: number): Piece[] {
  const runsOf = shapeText(characters[0].span.node, textOf(characters), level % 2 === 1);
  let end = 0;
  return splitBefore(characters, standsAlone).map((part) => {
    const start = end;
    end += textOf(part).length;
    const runs = runsOf(start, end);
    return { first: part[0], level, runs, width: runs.reduce((sum, { width }) => sum + width, 0) };
  });
}

/** The pieces of a text chunk, from left to right. */
export function piecesOf(chunk: readonly Character[]): Piece[] {
  const { direction, unicodeBidi } = chunk[0].span.node.style;
  const text = textOf(chunk);
  const needsBidi = !unicodeBidi.endsWith('override') && (direction === 'rtl' || mayBeRightToLeft(text));
  const levels = needsBidi ? resolveLevels(text, direction).levels : undefined;
  let offset = 0;
  const levelled = chunk.map((character) => {
    offset += character.text.length;
    return { ...character, level: levels?.[offset - 1] ?? Number(direction === 'rtl') };
  });
  const runs = splitBefore(levelled, (next, previous) => next.span !== previous.span || next.level !== previous.level);
  const pieces = runs.flatMap((run) => shapePieces(run, run[0].level));
  return needsBidi || direction === 'rtl' ? reorderRuns(pieces) : pieces;
}
