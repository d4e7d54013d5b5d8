// The samples are what version 1 wrote. They must never change.
import { randomBytes } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { deflateSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { readFragment, writeFragment } from '../../playground/src/work/shared-link.ts';
import { readWork, writeWork } from '../../playground/src/work/stored-format.ts';
import { createWork, DEFAULT_SETTINGS } from '../../playground/src/work/work.ts';

const sample = (name) => readFileSync(new URL(`samples/${name}`, import.meta.url), 'utf8').trim();
const linkOf = (json) => `#document=${deflateSync(json).toString('base64url')}`;

const LETTER = createWork({
  path: 'notes/letter.md',
  source: '<link rel="stylesheet" href="a.css">\n\nGrüße',
  css: 'p { color: navy }',
  files: [{ path: 'notes/a.css', bytes: new TextEncoder().encode('p::after{content:" from a file"}') }],
  settings: {
    ...DEFAULT_SETTINGS,
    paper: 'A5',
    orientation: 'landscape',
    margin: '2cm',
    fitHeight: true,
    theme: 'github',
    header: 'Top',
    footer: 'Sheet {page}',
    watermark: 'Draft',
    contents: true,
    archive: 'PDF/A-2b',
  },
});

test('a link of version 1 opens', async () => {
  expect(await readFragment(sample('link-1.txt'))).toEqual({ ...LETTER, mayFetch: false });
});

test('saved work of version 1 opens', () => {
  const records = JSON.parse(sample('saved-1.json'), (key, value) =>
    key === 'bytes' ? Uint8Array.from(value) : value,
  );
  expect(readWork({ ...records['work/sample'], files: records['files/sample'] })).toEqual(LETTER);
});

test('what is written reads back', async () => {
  const work = { ...LETTER, files: [{ path: 'all.png', bytes: Uint8Array.from(randomBytes(50_000)) }] };
  expect(readWork(writeWork(work))).toEqual(work);
  expect(await readFragment(await writeFragment(work))).toEqual({ ...work, mayFetch: false });
});

test('older work passes through each later step, and newer work is refused', () => {
  const steps = ['2', '3'].map((mark) => (older) => ({ ...older, source: older.source + mark }));
  const sourceOf = (version) => readWork({ version, path: 'a.html', source: '' }, steps).source;
  expect([1, 2, 3].map(sourceOf)).toEqual(['23', '3', '']);
  expect(() => sourceOf(4)).toThrow('newer playground');
});

test('a link cannot grant itself the network, and its unknown settings are dropped', async () => {
  const stored = { version: 1, path: 'a.html', source: '', mayFetch: true, settings: { paper: 5, allow: 'any' } };
  expect(await readFragment(linkOf(JSON.stringify(stored)))).toEqual(
    createWork({ path: 'a.html', source: '', mayFetch: false }),
  );
});

test.each([
  ['cut short', () => sample('link-1.txt').slice(0, -5)],
  ['not base64', () => '#document=%%%'],
  ['not a document', () => linkOf('null')],
  ['without a source', () => linkOf('{"version":1,"path":"a"}')],
  ['holding a bad file', () => linkOf('{"version":1,"path":"a","source":"","files":[7]}')],
  ['too large unpacked', () => linkOf(`{"version":1,"path":"a","source":"${' '.repeat(2 ** 25)}"}`)],
])('a link that is %s is refused', async (_, link) => {
  await expect(readFragment(link())).rejects.toThrow('damaged');
});

test('no link is made that a browser would not open', async () => {
  const files = [{ path: 'photo.jpg', bytes: randomBytes(900_000) }];
  await expect(writeFragment({ ...LETTER, files })).rejects.toThrow('too large for a link');
});
