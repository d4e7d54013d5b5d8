import { expect, test } from 'vitest';
import { areaOf, descendants, layoutOf } from '../../support/layout.ts';
import { seeds } from '../../support/random.ts';
import { PAGE_WIDTH, randomDocument } from './random-documents.ts';

async function faultsOf(seed) {
  const { html, words, pageHeight } = randomDocument(seed);
  // The limit bounds the work: a layout that stops taking content runs into it.
  const { pages } = await layoutOf(html, { scale: 1, limits: { pages: 4 * words.length + 100 } });
  const counts = new Map(words.map((word) => [word, 0]));
  const faults = [];
  for (const [index, page] of pages.entries()) {
    for (const node of descendants(page.children)) {
      const [x, y, width, height] = areaOf(node);
      for (const word of node.text?.match(/w\d+x/g) ?? []) {
        counts.set(word, counts.get(word) + 1);
        const isInside = x >= 0 && y >= 0 && x + width <= PAGE_WIDTH + 1 && y + height <= pageHeight + 1;
        if (!isInside) faults.push(`${word} is at ${x}, ${y} on page ${index + 1} of height ${pageHeight}`);
      }
    }
  }
  for (const [word, count] of counts) if (count !== 1) faults.push(`${word} is printed ${count} times`);
  return faults;
}

test('random nestings print every word once, inside the page area', { timeout: 3_600_000 }, async () => {
  const failures = [];
  for (const seed of seeds(400)) {
    const [fault] = await faultsOf(seed).catch((error) => [error.stack]);
    if (fault) failures.push(`seed ${seed}: ${fault}`);
  }
  expect(failures).toEqual([]);
});
