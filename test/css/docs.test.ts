import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DEFINITIONS } from '../../src/css/properties/definitions.ts';
import { UNSUPPORTED_PROPERTIES } from '../../src/css/properties/skipped.ts';

const PAGE = readFileSync(new URL('../../docs/css.md', import.meta.url), 'utf8');

/** The names in the second paragraph under a heading. */
function listedUnder(heading) {
  const list = PAGE.split(`## ${heading}\n\n`)[1].split('\n\n')[1];
  return Array.from(list.matchAll(/`([^`]+)`/g), ([, name]) => name).sort();
}

test('docs/css.md lists the supported properties', () => {
  expect(listedUnder('Supported properties')).toEqual([...DEFINITIONS.keys()].sort());
});

test('docs/css.md lists the unsupported properties', () => {
  expect(listedUnder('Unsupported properties')).toEqual([...UNSUPPORTED_PROPERTIES.keys()].sort());
});
