import { expect, test } from 'vitest';
import { layoutOf } from '../../support/layout.ts';
import { seeds } from '../../support/random.ts';
import { randomDocument } from './random-documents.ts';
import { wordFaults } from './word-faults.ts';

async function faultsOf(seed) {
  const document = randomDocument(seed);
  // The limit bounds the work: a layout that stops taking content runs into it.
  const { pages } = await layoutOf(document.html, { scale: 1, limits: { pages: 6 * document.words.length + 100 } });
  return wordFaults(pages, document);
}

test('random nestings print every word once, inside the page area and clear of the others', {
  timeout: 3_600_000,
}, async () => {
  const failures = [];
  for (const seed of seeds(400)) {
    const [fault] = await faultsOf(seed).catch((error) => [error.stack]);
    if (fault) failures.push(`seed ${seed}: ${fault}`);
  }
  expect(failures).toEqual([]);
});
