import { expect, test } from 'vitest';
import { loadBidi, mayBeRightToLeft, resolveLevels } from '../../../src/text/bidi/levels.ts';
import { reorderRuns } from '../../../src/text/bidi/reorder.ts';

await loadBidi();

const levelsOf = (text: string): number[] => [...resolveLevels(text, 'ltr').levels];

test('digits in right-to-left text stand one level higher', () => {
  expect(levelsOf('a אב 12')).toEqual([0, 0, 1, 1, 1, 2, 2]);
});

test('an emoji is neutral, and an astral letter keeps its direction', () => {
  expect(levelsOf('א😀ב')).toEqual([1, 1, 1, 1]);
  expect(levelsOf('a\u{1e900}')).toEqual([0, 1, 1]);
});

test('left-to-right scripts skip the algorithm', () => {
  expect(['naïve “text”', '日本語 😀', 'שלום', 'a\u202eb'].map(mayBeRightToLeft)).toEqual([false, false, true, true]);
});

test('runs are reversed from the highest level down', () => {
  const runs = [0, 1, 2, 2, 1, 0].map((level, index) => ({ level, index }));
  expect(reorderRuns(runs).map((run) => run.index)).toEqual([0, 4, 2, 3, 1, 5]);
});
