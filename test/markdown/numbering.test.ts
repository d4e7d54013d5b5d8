import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { folderWith } from '../support/processes.ts';
import { body, convert, math } from './support.ts';

const { raw } = String;
const formulas = async (markdown) =>
  [...(await body(markdown)).matchAll(/data-tex="([^"]*)"/g)].map(([, tex]) => tex.replaceAll('&amp;', '&'));
const TABLE = '|a|\n|-|\n|b|';

describe('formulas', () => {
  test.each([
    [raw`The rate \(r\) is \( \frac12 \).`, ['r', raw`\frac12`]],
    ['So:\n\\[\na\n=\nb\n\\]\nand', ['a=b']],
    ['a\n\n\\[ speed = distance / time \\]', ['speed = distance / time']],
    [raw`If \(x = 5\), \(2x\) is \(10\)`, ['x = 5', '2x', '10']],
    ['- a\n  \\[ x^2 \\]\n  b', ['x^2']],
    ['> $$\n> y \\text{ if $x$}\n> $$', [raw`y \text{ if $x$}`]],
    [raw`The file\(s\) \(see below\) in \[1\] or \[<i>a</i>\]`, []],
    [raw`\newcommand{\R}{x}`, [raw`\newcommand{\R}{x}`]],
  ])('in %j', async (markdown, expected) => {
    expect(await formulas(markdown)).toEqual(expected);
  });

  test('hide their stars from emphasis', async () => {
    expect(await body('*a $b*c$ d*')).toBe(`<p><em>a ${math('b*c')} d</em></p>`);
  });

  test('know their own line', async () => {
    const { html } = await convert('a\n\nb $x$\nc $x$\n\n- d\n- $y$');
    expect([...html.matchAll(/<math data-source-line="(\d+)"/g)].map(([, line]) => line)).toEqual(['3', '4', '7']);
  });

  test('are numbered as in LaTeX', async () => {
    const markdown = raw`\begin{align} a \\ \begin{cases} b \\ c \end{cases} \nonumber \\ d \tag{*} \\ e \label{e} \\ \end{align}

\begin{equation*} f \end{equation*}

$$ g $$ {#eq:g}

$h \overset{\eqref{e}}= i$`;
    expect(await formulas(markdown)).toEqual([
      raw`\begin{align} a \tag{1}\\ \begin{cases} b \\ c \end{cases}  \\ d \tag{*} \\ e \tag{2}\\ \end{align}`,
      raw`\begin{equation*} f \end{equation*}`,
      raw`g \tag{3}`,
      raw`h \overset{\text{(2)}}= i`,
    ]);
  });
});

describe('references', () => {
  const TARGETS = `\n\n## One {#sec:a}\n\n![A](a.png){#fig:a}\n\n![B\\label{b}](b.png)\n\n${TABLE}\n\n: C {#tbl-c}\n\n$$ x \\label{eq:x} $$`;

  test.each([
    ['@fig:a, [@Fig:a; @tbl-c], [-@eq:x], @sec:a.', 'en', 'Figure 1, Figure 1, Table 1, 1, Section 1.'],
    [raw`\ref{b} \autoref{b} \eqref{eq:x} $\eqref{eq:x}$`, 'en', '2 Figure 2 (1) (1)'],
    ['@fig:a @tbl-c @eq:x', 'de-AT', 'Abbildung 1 Tabelle 1 Gleichung (1)'],
    ['@fig:a @sec:a', 'ja', '図1 1節'],
  ])('%s in %s', async (markdown, language, expected) => {
    const { text, warnings } = await convert(markdown + TARGETS, { theme: 'academic', metadata: { language } });
    expect([text.split('One')[0], warnings]).toEqual([expected, []]);
  });

  test('lead to later files', async () => {
    const baseUrl = join(folderWith({ 'a.md': '@tbl:b', 'b.md': `${TABLE}\n\n: B {#tbl:b}` }), 'main.md');
    expect(await body('![[a]]\n![[b]]', { baseUrl })).toMatch(/href="#tbl:b">Table.1<.*<table id="tbl:b"/);
  });

  test('that lead nowhere, or to two places, warn', async () => {
    const { text, warnings } = await convert('a\n@fig:b\n\n$$ x \\label{c} $$\n\n$$ y \\label{c} $$');
    expect(text).toContain('@fig:b');
    expect(warnings.map(({ code, line }) => `${code} ${line}`)).toEqual(['broken-link 6', 'broken-link 2']);
  });
});

test.each([
  [`${TABLE}\n\nTable: C`, 'Table 1. Cab'],
  [`Text\n\n: C\n\n${TABLE}`, 'TextTable 1. Cab'],
  [`${TABLE}\n: C {-}`, 'Cab'],
  [`${TABLE}\n\n: Table 7: C`, 'Table 7: Cab'],
  ['![a](a.png)\n\nFigure: C', 'Figure 1. C'],
  ['![a](a.png){#fig:a}  ', 'Figure 1. a'],
  ['::: {#fig-a}\n![](a.png)\n\nC\n:::\n@fig-a', 'Figure 1. CFigure 1'],
  ['![a](a.png)', ''],
  ['---\ndocumentclass: article\n---\n![a](a.png)', 'Figure 1. a'],
  ['Table: not a caption', 'Table: not a caption'],
])('the caption of %j', async (markdown, expected) => {
  expect((await convert(markdown)).text.trim()).toBe(expected);
});

test.each([
  ['# T\n## A\n### B\n## C {-}\n## D', '1 1.1 2'],
  ['# A\n## B\n# C\n> ## D', '1 1.1 2'],
  ['---\ntitle: T\n---\n# T\n## A', '1'],
  ['# T\n## 1. A\n## 2. B', ''],
])('the academic theme numbers %j', async (markdown, expected) => {
  const html = await body(markdown, { theme: 'academic' });
  expect((html.match(/(?<=data-number=")[^"]*/g) ?? []).join(' ')).toBe(expected);
});
