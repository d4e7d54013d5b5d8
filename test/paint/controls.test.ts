import { expect, test } from 'vitest';
import { boxes } from '../support/layout.ts';
import { commandsOf, expectColors } from './support.ts';

const textOf = async (html, options) => (await commandsOf('text', html, options)).map(({ run }) => run.text).join('');

// As Chromium measures them.
test.each([
  ['<select id=a><option>one<option>three hundred</select>', 105, 19],
  ['<select id=a multiple><option>one<option>three hundred</select>', 89, 70],
  ['<input id=a type=number min=0 max=10>', 56, 21],
  ['<input id=a type=date>', 124, 21],
  ['<input id=a type=time>', 99, 24],
  ['<input id=a type=file>', 253, 21],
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

const PLACE = 'appearance: none; margin: 0; padding: 0; width: 100px; height: 40px';

test('a check box shows its generated content', async () => {
  const style = `<style>input { ${PLACE}; display: grid; place-content: center; background: blue }
    input:checked::before { content: ''; width: 20px; height: 20px; background: red }</style>`;
  await expectColors(`${style}<input type=checkbox checked><input type=radio>`, {
    '35 20': 'blue',
    '50 20': 'red',
    '50 60': 'blue',
  });
});

test.each([
  ['<progress value=.3></progress>', 'progress-bar', 'progress-value'],
  ['<meter value=.3></meter>', 'meter-bar', 'meter-optimum-value'],
  ['<meter value=.3 low=.5 optimum=1></meter>', 'meter-bar', 'meter-suboptimum-value'],
])('the parts of %s take the styles of the author', async (html, bar, value) => {
  const style = `<style>body > * { ${PLACE}; display: block }
    ::-webkit-${bar} { background: blue } ::-webkit-${value} { background: red }</style>`;
  await expectColors(`${style}<body>${html}`, { '27 20': 'red', '33 20': 'blue' });
});

test('the thumb of a styled slider stands at its value', async () => {
  const style = `<style>input { ${PLACE}; display: block }
    ::-webkit-slider-runnable-track { height: 10px; background: blue }
    ::-webkit-slider-thumb { appearance: none; width: 20px; height: 20px; margin-top: -5px; background: red }</style>`;
  await expectColors(`${style}<input type=range value=25>`, {
    '18 20': 'blue',
    '22 12': 'red',
    '38 28': 'red',
    '42 12': 'white',
  });
});

test.each(['file-selector-button', '-webkit-file-upload-button'])('::%s styles the button', async (name) => {
  const style = `<style>::${name} { border: 0; padding: 20px; background: red }</style>`;
  await expectColors(`${style}<input type=file>`, { '10 45': 'red' });
});
