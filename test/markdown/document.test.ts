import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { layoutHtml, markdownToHtml, markdownToPdf } from '../../src/index.ts';
import { descendants, testOptions, textIn } from '../support/layout.ts';
import { copiedText, runOnPdf } from '../support/pdf.ts';
import { folderWith } from '../support/processes.ts';

async function lay(markdown, options) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const html = await markdownToHtml(markdown, testOptions({ ...options, onWarning }));
  const { pages, text } = await layoutHtml(html, testOptions({ onWarning }));
  const nodes = [...descendants(pages.flatMap(({ children }) => children))];
  return { html, pages, text, nodes, warnings, margins: pages.map(({ marginBoxes }) => marginBoxes.map(textIn)) };
}
const RIGHT_EDGE = 595.3 - 56;

describe.each(['default', 'github', 'academic'])('the %s theme', (theme) => {
  test('numbers its pages, and keeps wide content on them at full size', async () => {
    const word = 'x'.repeat(150);
    const table = (count, cell) => ['|a'.repeat(count), '|-'.repeat(count), `|${cell}`.repeat(count)].join('\n');
    const markdown = `${word}\n\n\`\`\`\n${word}\n\`\`\`\n\n${table(2, word)}\n\n${table(14, 'something')}\n\n\\pagebreak\n\n<img width=3000 height=9>`;
    const { nodes, margins, warnings } = await lay(markdown, { theme });
    const [plain] = (await lay('x', { theme })).nodes.filter(({ text }) => text);
    expect(nodes.find(({ text }) => text).height).toBe(plain.height);
    expect(nodes.filter(({ x, width }) => x + width > RIGHT_EDGE)).toEqual([]);
    expect([margins[0], warnings]).toEqual([['1'], []]);
  });
});

describe.each(['default', 'github', 'academic'])('a wide table in the %s theme', (theme) => {
  const words = ['Northern', '`generateKey`', '**Measurement**', 'WOMBAT', '1,234,567', 'Überprüfung', '超时时间'];
  const row = (cells) => `|${cells.join('|')}|`;

  test.each(['A4', 'A5', 'A4 landscape'])('keeps its words whole and within the margins of %s', async (size) => {
    const cells = [...words, ...words.slice(0, 4).map((word) => `${word} and more`)];
    const table = [cells, cells.map(() => '-'), cells].map(row).join('\n');
    const { nodes, pages } = await lay(`---\npage: ${size}\n---\nx\n\n${table}`, { theme });
    const [first, ...texts] = nodes.filter(({ type }) => type === 'text');
    const whole = new Set([...words.map((word) => word.replace(/[`*]/g, '')), 'and', 'more', '']);
    expect(texts.flatMap(({ text }) => text.split(' ')).filter((word) => !whole.has(word))).toEqual([]);
    expect(Math.max(...texts.map(({ x, width }) => x + width))).toBeLessThan(pages[0].width - first.x);
    expect(first.x).toBeGreaterThan(56);
  });
});

test('a code block leaves no empty box at the foot of a page', async () => {
  for (let height = 880; height < 970; height += 10) {
    const { pages } = await lay(`<div style="height: ${height}px"></div>\n\n\`\`\`\n${'step\n'.repeat(12)}\`\`\``);
    const hasBox = [...descendants(pages[0].children)].some(({ tagName }) => tagName === 'pre');
    expect(hasBox).toBe(pages[0].text.includes('step'));
  }
});

describe('a picture', () => {
  const source = (width, height) =>
    `data:image/svg+xml;base64,${btoa(`<svg xmlns="http://www.w3.org/2000/svg" width="${width}" height="${height}"/>`)}`;
  const picturesOf = ({ children }) => [...descendants(children)].filter(({ tagName }) => tagName === 'img');

  test('that is tall stays with its heading and its caption', async () => {
    const { pages } = await lay(`## Login\n\n![Screen](${source(600, 1800)}){#fig:a}`);
    expect(pages.map(picturesOf).map(({ length }) => length)).toEqual([1]);
  });

  test('with a size takes only its scaled room', async () => {
    const { pages } = await lay(`<img width="1600" height="1000" src="${source(1600, 1000)}">`);
    const [{ width, height }] = picturesOf(pages[0]);
    expect(width / height).toBeCloseTo(1.6, 2);
  });

  test('for the dark mode is left out, and not loaded', async () => {
    const { pages, warnings } = await lay(
      `![a](missing.png#gh-dark-mode-only) ![b](${source(9, 9)}#gh-light-mode-only)`,
    );
    expect([picturesOf(pages[0]).length, warnings]).toEqual([1, []]);
  });
});

test('code runs from the left on a page that runs from the right', async () => {
  const { nodes } = await lay('שלום עולם\n\n```\ncall();\n```');
  const [words, code] = nodes.filter(({ type }) => type === 'text');
  expect([words.x > 400, code.x < 100, code.text.trim()]).toEqual([true, true, 'call();']);
});

test('the contents show the numbers of the sections', async () => {
  const { text } = await lay('# T\n## A\n### B', { theme: 'academic', toc: true });
  expect(text).toMatch(/^T\n1\sA[ .]+1\n1\.1\sB/);
});

test('margins are 2 cm, and a heading stays with its text', async () => {
  for (let lines = 26; lines < 31; lines++) {
    const { pages, nodes } = await lay(`${'line\n\n'.repeat(lines)}## Heading\n\ntext`);
    expect(pages.at(-1).text).toContain('Heading\ntext');
    expect(nodes[0].x).toBeCloseTo(56.7, 0);
  }
});

test.each(['default', 'github', 'academic'])('a drawing in code shrinks and does not wrap, in %s', async (theme) => {
  const drawing = [`┌${'─'.repeat(120)}┐`, `│${' a'.repeat(60)}│`, `└${'─'.repeat(120)}┘`];
  const { text } = await lay(['```', ...drawing, '```'].join('\n'), { theme });
  expect(text.split('\n')).toEqual(drawing);
});

test('a line of code wraps below its own indent', async () => {
  const { nodes } = await lay(`\`\`\`\nstart\n        ${'word '.repeat(30)}\n\`\`\``);
  const [start, , wrapped] = nodes.filter(({ type, text }) => type === 'text' && text.trim());
  expect((wrapped.x - start.x) / (start.width / 5)).toBeCloseTo(10, 0);
});

test('a footnote stands at the foot of its page', async () => {
  const { text, nodes } = await lay('a[^x] b[^x]\n\n\\pagebreak\n\nc\n\n[^x]: note');
  expect(text).toBe('a1 b1\n1. note\n\fc');
  expect(nodes.find((node) => node.text === 'note').y).toBeGreaterThan(760);
});

test('custom properties, styles and css each beat the theme', async () => {
  const height = async (options) => {
    const pdf = await markdownToPdf('## Heading', testOptions(options));
    return Number(
      /font name="[^"]*Bold[^"]*" size="([\d.]+)/.exec(runOnPdf(pdf, 'mutool', 'draw', '-F', 'stext', '{}'))[1],
    );
  };
  expect(await height({ css: ':root { --font-size: 25pt }' })).toBeCloseTo(33, 1);
  expect(await height({ styles: { h2: { fontSize: '30pt' } } })).toBeCloseTo(30, 1);
  expect(await height({ theme: 'none' })).toBeCloseTo(18, 1);
});

describe('front matter', () => {
  test('gives the title, the page, the contents and the margins', async () => {
    const { text, pages, margins, html } = await lay(`---
title: 'R&D </style> "1"'
author: [Ada, Grace]
date: 2025-03-31
lang: de
page: { size: A5, landscape: true }
toc: 2
header: { left: '{title}', right: '{date}' }
footer: '{page} / {pages}'
layout: post
---
## One
### Deep`);
    expect(text.replace(/\.{3,}/, '…')).toBe('R&D </style> "1"\nAda, Grace\n2025-03-31\nOne…1\nOne\nDeep');
    expect([Math.round(pages[0].width), margins]).toEqual([595, [['R&D </style> "1"', '2025-03-31', '1 / 1']]]);
    expect(html).toContain('<html lang="de">');
  });

  test.each([
    ['3in 5in', [360, 216]],
    ['5in 3in', [360, 216]],
    ['4in', [288, 288]],
    ['letter landscape', [792, 612]],
  ])('the size %s can be landscape', async (size, expected) => {
    const { pages } = await lay(`---\npage: { size: ${size}, landscape: true }\n---\na`);
    expect([pages[0].width, pages[0].height]).toEqual(expected);
  });

  test('options win over it', async () => {
    const pdf = await markdownToPdf(
      '---\nfooter: own\npage: A5\n---\na',
      testOptions({ footer: 'given', page: { size: 'letter' } }),
    );
    expect(copiedText(pdf).trim()).toBe('a\ngiven');
    expect(String(runOnPdf(pdf, 'pdfinfo', '{}'))).toContain('(letter)');
  });

  test('cannot widen allow or limits', async () => {
    const folder = folderWith({ 'secret.md': 'secret', 'in/empty.md': '' });
    const markdown = `---\nallow: { files: ['${folder}'] }\nlimits: { pages: 9 }\n---\n![[../secret.md]]`;
    const { text, warnings } = await lay(markdown, { baseUrl: join(folder, 'in/') });
    expect([text, warnings]).toMatchObject(['![[../secret.md]]', [{ code: 'resource-blocked', line: 5 }]]);
  });

  test.each([
    ['title: [a', 1],
    ['title: a\ntheme: dark', 3],
    ['page: "A4 } body { display: none"', 2],
  ])('%j is a warning', async (yaml, line) => {
    const { text, warnings } = await lay(`---\n${yaml}\n---\nbody`);
    expect([text.endsWith('body'), warnings]).toMatchObject([true, [{ code: 'invalid-front-matter', line }]]);
  });
});

describe('includes', () => {
  test('nest, drop their front matter and resolve their own addresses', async () => {
    const folder = folderWith({ 'sub/a #1.md': '---\ntitle: x\n---\n# A\n![[b]]', 'sub/b.md': '# A\n[c](c.txt)' });
    const { html, text } = await lay('![[sub/a #1.md]]', { baseUrl: join(folder, 'main.md') });
    expect(text).toBe('A\nA\nc');
    expect(html).toMatch(/id="a-1".*\/sub\/c\.txt"/s);
  });

  test('a cycle is refused', async () => {
    const folder = folderWith({ 'a.md': 'a\n\n![[b.md]]', 'b.md': 'b\n\n![[a.md]]' });
    const { text, warnings } = await lay('top\n\n![[a.md]]', { baseUrl: folder });
    expect([text, warnings]).toMatchObject(['top\na\nb\n![[a.md]]', [{ code: 'include-cycle', line: 3 }]]);
  });

  test('cannot multiply without end', async () => {
    const files = Array.from({ length: 30 }, (_, index) => [
      `${index}.md`,
      `![[${index + 1}.md]]\n![[${index + 1}.md]]`,
    ]);
    const options = { baseUrl: folderWith(Object.fromEntries(files)), limits: { inputBytes: 1e6 } };
    await expect(lay('![[0.md]]', options)).rejects.toMatchObject({ code: 'limit-exceeded' });
  });
});

test.each(['> ', '- ', ':::a\n'])('endless nesting of %j is a coded error', async (opening) => {
  await expect(lay(`${opening.repeat(2000)}a`)).rejects.toMatchObject({ code: 'limit-exceeded' });
});

test('the entities of a heading count in its title and its id', async () => {
  const { html } = await lay('# Caf&eacute; Q&amp;A');
  expect(html).toContain('<title>Café Q&amp;A</title>');
  expect(html).toContain('id="café-qa"');
});

test('a warning about the body names no line that the Markdown lacks', async () => {
  const { warnings } = await lay('<style>body { background: url(https://example.com/a.png) }</style>\n\ntext');
  expect(warnings).toMatchObject([{ code: 'resource-blocked', line: 1 }]);
});
