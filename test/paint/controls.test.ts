import { expect, test } from 'vitest';
import { boxes } from '../support/layout.ts';
import { commandsOf, expectColors } from './support.ts';

const textOf = async (html, options) => (await commandsOf('text', html, options)).map(({ run }) => run.text).join('');

// As Chromium measures them.
test.each([
  ['<select id=a><option>one<option>three hundred</select>', 101, 19],
  ['<select id=a multiple><option>one<option>three hundred</select>', 85, 70],
  ['<input id=a type=number min=0 max=10>', 56, 21],
  ['<input id=a type=date>', 124, 21],
  ['<input id=a type=time>', 99, 24],
  ['<input id=a type=file>', 238, 21],
])('%s is %i × %i px', async (html, width, height) => {
  expect((await boxes(html)).a.slice(2).map(Math.round)).toEqual([width, height]);
});

test('a date is written as its language does', async () => {
  expect(await textOf('<input type=date value=2024-03-09>')).toBe('03/09/2024');
  expect(await textOf('<input type=date value=2024-03-09 lang=de>')).toBe('09.03.2024');
  expect(await textOf('<input type=date value=soon lang="not a language">')).toBe('mm/dd/yyyy');
});

test('a check box and a progress bar show their values in the accent colour', async () => {
  const place = 'style="display: block; margin: 0; width: 100px; height: 100px; accent-color: blue"';
  await expectColors(`<input type=checkbox ${place}><input type=checkbox checked ${place}>`, {
    '15 15': 'white',
    '15 115': 'blue',
    '40 168': 'white',
  });
  await expectColors(`<progress value=.5 ${place}></progress>`, { '45 50': 'blue', '55 50': [239, 239, 239] });
});

test('with `forms`, a value is drawn by its field and not on the page', async () => {
  const html = '<input value=abc><input type=checkbox>';
  expect([await textOf(html), await textOf(html, { forms: true })]).toEqual(['abc', '']);
  const [text, checkbox] = await commandsOf('field', html, { forms: true });
  expect(text.appearance).toMatchObject([{ children: [{ run: { text: 'abc' } }] }]);
  expect(checkbox.checkedAppearance).not.toEqual(checkbox.appearance);
});
