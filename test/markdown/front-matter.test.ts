import { expect, test } from 'vitest';
import { body, convert, math } from './support.ts';

const yaml = (data, text = 'x') => `---\n${data}\n---\n${text}`;

test.each([
  '+++\ntitle = "T"\ndate = 2020-01-02T10:00:00Z\nauthors = ["A"]\n[extra]\nb = 1\n+++\nx',
  '% T\n% A\n% 2020-01-02\n\nx',
  '\n---\n\nTitle: T\nauthor: { given: A }\ndate: 2020-01-02\n---\nx',
  yaml('title: T\nauthor: A\ndate: 2020-01-02', '# T\nx'),
])('%j has one title, an author and a date', async (markdown) => {
  expect(await convert(markdown)).toMatchObject({ text: 'TA2020-01-02x', warnings: [] });
});

test('a sentence between two rules is text', async () => {
  expect(await body('---\n\nNote: mind this.\n\n---')).toBe('<hr><p>Note: mind this.</p><hr>');
});

test.each([
  'authors: [{ name: A, affiliation: "1, 2" }, { name: B, affiliation: 2 }]\naffiliations: [{ name: U, index: 1 }, { name: V, index: 2 }]',
  'author: [{ name: A, affiliations: [U, { name: V }] }, { name: B, affiliation: V }]',
])('authors are tied to their affiliations in %j', async (data) => {
  const { body, html } = await convert(yaml(`title: T\n${data}`));
  expect(body).toContain(
    'A<sup>1,2</sup>, B<sup>2</sup></p><p class="affiliation"><sup>1</sup>U</p><p class="affiliation"><sup>2</sup>V',
  );
  expect(html).toContain('<meta name="author" content="A, B">');
});

test('a title and an abstract are Markdown', async () => {
  const { body, html } = await convert(yaml('title: On *big* $n$\nsubtitle: __init__\nabstract: A **b**'));
  expect(body).toContain(`On <em>big</em> ${math('n')}</h1><p class="subtitle">__init__</p>`);
  expect(body).toContain('<p>A <strong>b</strong></p>');
  expect(html).toContain('<title>On big n</title>');
});

test.each([
  ['page: US Letter', 'size: Letter;'],
  ['papersize: a5\nmargin: { x: 1in, top: 3cm }', 'size: a5;\n  margin: 3cm 1in 2cm 1in;'],
  ['geometry: [a4paper, margin=1in, left=2in]', 'size: a4;\n  margin: 1in 1in 1in 2in;'],
  ['pdf_options: { format: A5, margin: 9mm, printBackground: true }', 'size: A5;\n  margin: 9mm;'],
  ['fontsize: 12pt\nmainfont: Inter', '--font-size: 12pt; --body-font: "Inter", serif;'],
  ['format: { html: { theme: cosmo }, pdf: { papersize: a5 } }', 'size: a5;'],
  ['toc: yes\ntoc-depth: 2', 'data-toc="2"'],
  ['header-includes: \\newcommand{\\R}{x}', 'data-tex="\\newcommand{\\R}{x}"'],
])('%j is followed', async (data, expected) => {
  expect(await convert(yaml(data))).toMatchObject({ html: expect.stringContaining(expected), warnings: [] });
});

test.each(['page: foolscap', 'margin: wide', 'bibliography: a.bib', 'geometry: includehead', 'author: { age: 3 }'])(
  '%j says that it is not used',
  async (data) => {
    expect((await convert(yaml(`title: T\n${data}`))).warnings).toMatchObject([
      { code: 'invalid-front-matter', line: 3 },
    ]);
  },
);

test("another tool's keys give a hint, and wrong TOML a warning", async () => {
  expect(await convert(yaml('layout: post'))).toMatchObject({ warnings: [], hints: [{ code: 'front-matter-unused' }] });
  expect(await convert('+++\na = \n+++\nx')).toMatchObject({ text: 'x', warnings: [{ message: /TOML/ }] });
});

test('the academic theme has the quotes of its language, which is English unless one is given', async () => {
  const [english, german] = [
    await convert(`"a 'b'" it's`, { theme: 'academic' }),
    await convert(yaml('theme: academic\nlang: de', `"a 'b'" geht's`)),
  ];
  expect([english.text, german.text]).toEqual(['“a ‘b’” it’s', '„a ‚b‘“ geht’s']);
  expect(english.html).toContain('<html lang="en">');
  expect((await convert('Привет', { theme: 'academic' })).html).toContain('<html>');
  expect(await body('a--b', { theme: 'academic', smartPunctuation: false })).toBe('<p>a--b</p>');
});

test.each(['---\ntitle: a\ndate: b: c\nlang: en\n---', '+++\ntitle = "a"\ndate = b\nlang = "en"\n+++'])(
  'the mistake in %j is reported with its line',
  async (markdown) => {
    expect((await convert(markdown)).warnings).toMatchObject([{ message: expect.stringContaining('on line 3,') }]);
  },
);
