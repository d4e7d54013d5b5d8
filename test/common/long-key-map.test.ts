import { expect, test } from 'vitest';
import { LongKeyMap } from '../../src/common/long-key-map.ts';

test('keys that differ in one character stay apart, wherever it is', () => {
  const keyWith = (index) => `${'a'.repeat(index)}b`.padEnd(40_000, 'a');
  const keys = ['', 'short', ...[0, 9_000, 20_000, 30_000, 39_999].map(keyWith)];
  const map = new LongKeyMap();
  for (const [index, key] of keys.entries()) map.set(key, index);
  expect(keys.map((key) => map.get(key))).toEqual([0, 1, 2, 3, 4, 5, 6]);
  expect(map.get(keyWith(1))).toBeUndefined();
});
