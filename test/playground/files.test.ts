import { expect, test } from 'vitest';
import { familyOf } from '../../playground/src/convert/options.ts';
import { findFile } from '../../playground/src/convert/resources.ts';
import { mainDocumentOf } from '../../playground/src/files/add-files.ts';
import { decodeText } from '../../playground/src/files/decode-text.ts';
import { relativeAddress, withName } from '../../playground/src/work/paths.ts';

const filesAt = (...paths) => paths.map((path) => ({ path }));

test('a file is found by its path, or else by a name that only it has', () => {
  const files = filesAt('a/logo.png', 'b/logo.png', 'Photo.JPG');
  const found = ['b/logo.png', 'logo.png', 'images/photo.jpg'].map((path) => findFile(files, path)?.path);
  expect(found).toEqual(['b/logo.png', undefined, 'Photo.JPG']);
});

test('a folder opens at its index or README', () => {
  expect(mainDocumentOf(filesAt('docs/index.html', 'CHANGES.md', 'README.md')).path).toBe('README.md');
  expect(mainDocumentOf(filesAt('licence.txt', 'letter.html')).path).toBe('letter.html');
  expect(mainDocumentOf(filesAt('logo.png'))).toBeUndefined();
});

test.each([
  ['Lora-BoldItalic.ttf', 'Lora'],
  ['fonts/Open Sans Semibold.otf', 'Open Sans'],
  ['Inter[opsz,wght].ttf', 'Inter'],
  ['Roboto-Italic-VariableFont_wdth,wght.ttf', 'Roboto'],
  ['Moonlight.woff2', 'Moonlight'],
])('%s is of the family %s', (path, family) => {
  expect(familyOf(path)).toBe(family);
});

test('an address leads from the document to the file', () => {
  expect(relativeAddress('docs/en/a.md', 'docs/art/b (1).png')).toBe('../art/b%20%281%29.png');
  expect(relativeAddress('a.md', 'art/b.png')).toBe('art/b.png');
});

test('a new name keeps the folder and the language', () => {
  expect(['v1.2', 'b.html', ' '].map((name) => withName('docs/a.md', name))).toEqual([
    'docs/v1.2.md',
    'docs/b.html',
    'docs/a.md',
  ]);
});

test.each([
  ['UTF-8', Buffer.from('\ufeffé\r\n'), 'é\n'],
  ['UTF-16', Buffer.from('\ufeffé', 'utf16le'), 'é'],
  ['a declared charset', Buffer.from('<meta charset=shift_jis>\x82\xa0', 'latin1'), '<meta charset=shift_jis>あ'],
  ['Windows-1252', Buffer.from('caf\xe9', 'latin1'), 'café'],
])('text is read as %s', (_, bytes, text) => {
  expect(decodeText(bytes)).toBe(text);
});
