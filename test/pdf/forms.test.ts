import { expect, test } from 'vitest';
import { pdfOf } from '../support/layout.ts';
import { render, runOnPdf } from '../support/pdf.ts';
import { annotationsOf, checkSyntax, openPdf, pagesOf } from './readers.ts';

const FORM = `<label>Name <input name=name value="Zoë" maxlength=20 required></label>
  <label for=notes>Notes</label> <textarea id=notes>one
two</textarea> <input type=password name=secret value=hunter2> <input name=fixed value=1 disabled>
  <input type=checkbox name=agree value=yes checked> <input type=checkbox name=news>
  <input type=radio name=size value=S> <input type=radio name=size value="X L" checked>
  <select name=colour><option value=r>Red<option value=g selected>Green</select>
  <select name=days multiple><option selected>Mon<option>Tue<option selected>Wed</select> <button>Send</button>`;

const formOf = (html) => pdfOf(html, { forms: true });

test('pdf.js reads each kind of field', async () => {
  expect(await annotationsOf(await formOf(FORM))).toMatchObject([
    { fieldName: 'name', fieldValue: 'Zoë', maxLen: 20, required: true, alternativeText: 'Name' },
    { fieldName: 'notes', fieldValue: 'one\ntwo', multiLine: true, alternativeText: 'Notes' },
    { fieldName: 'secret', fieldValue: '', password: true },
    { fieldName: 'fixed', readOnly: true },
    { fieldName: 'agree', checkBox: true, fieldValue: 'yes' },
    { fieldName: 'news', checkBox: true, fieldValue: 'Off' },
    { fieldName: 'size', radioButton: true, buttonValue: 'S', fieldValue: 'X L', readOnly: false },
    { fieldName: 'size', radioButton: true, buttonValue: 'X L' },
    { fieldName: 'colour', combo: true, fieldValue: ['g'], options: [{ displayValue: 'Red' }, { exportValue: 'g' }] },
    { fieldName: 'days', multiSelect: true, fieldValue: ['Mon', 'Wed'] },
  ]);
});

test('untouched, the fields look as the controls print', async () => {
  const [fillable, printed] = [render(await formOf(FORM)), render(await pdfOf(FORM))];
  expect(printed.count()).toBeGreaterThan(2000);
  expect(fillable.data.filter((value, index) => Math.abs(value - printed.data[index]) > 100)).toHaveLength(0);
});

test('a value that is typed replaces the first one, as Poppler sees it', async () => {
  const pdf = await formOf('<input name=city value=Old>');
  const [{ id }] = await annotationsOf(pdf);
  const file = await openPdf(pdf);
  file.annotationStorage.setValue(id, { value: 'New' });
  const filled = await file.saveDocument();
  checkSyntax(filled);
  expect(runOnPdf(filled, 'pdftotext', '{}', '-').toString().trim()).toBe('New');
});

test('fields that share a name stay apart, and so do the radio groups of two forms', async () => {
  const radios = '<form><input type=radio name=r><input type=radio name=r></form>';
  const fields = await annotationsOf(await formOf(`<input name=a.b><input name=a.b><input>${radios}${radios}`));
  expect(fields.map(({ fieldName, buttonValue }) => [fieldName, buttonValue].join(' ').trim())).toEqual([
    'a_b',
    'a_b_2',
    'field',
    'r on',
    'r on_2',
    'r_2 on',
    'r_2 on_2',
  ]);
});

test('without the option there are no fields', async () => {
  const [page] = await pagesOf(await pdfOf(FORM));
  expect(await page.getAnnotations()).toEqual([]);
});
