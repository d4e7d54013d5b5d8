import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { markdownToHtml } from '../../src/index.ts';
import { pageTexts } from '../support/layout.ts';
import { folderWith } from '../support/processes.ts';
import { body, convert } from './support.ts';

const alert = (kind, title, content) =>
  `<div class="alert alert-${kind}" role="note"><p class="alert-title">${title}</p>${content}</div>`;
const compact = async (markdown) => (await body(markdown)).replace(/<\/t[dhr]>|<\/?(?:table|tbody)[^>]*>/g, '');

test.each([
  ['> [!info]- My *title*\n> a', alert('note', 'My <em>title</em>', '<p>a</p>')],
  ['> [!own]\n> > [!bug]\n> > a', alert('note', 'Own', alert('caution', 'Bug', '<p>a</p>'))],
  ['b\n!!! warning "Hot"\n\n    **a**\n\nc', `<p>b</p>${alert('warning', 'Hot', '<p><strong>a</strong></p>')}<p>c</p>`],
  ['???+ tip\n\ta', alert('tip', 'Tip', '<p>a</p>')],
  ['=== "C"\n\n    a', '<div class="container tab"><p class="container-title">C</p><p>a</p></div>'],
  [':::danger[Hot]\na\n:::', alert('caution', 'Hot', '<p>a</p>')],
  ['a %%b%% c\n\n%%\nd\n\ne\n%%\n{/* f */}', '<p>a  c</p>'],
  ["import Tabs from '@theme/Tabs';\n\na\n\n*[HTML]: Markup", '<p>a</p>'],
  ['![[a b.png|300x200]]', '<p><img width="300" height="200" src="a%20b.png" alt="a b.png"></p>'],
  [
    '![a|50](b.png) ![c](d e.png =9x)',
    '<p><img width="50" src="b.png" alt="a"> <img width="9" src="d%20e.png" alt="c"></p>',
  ],
  ['![a](..\\..\\b\\c.png)', '<p><img src="../../b/c.png" alt="a"></p>'],
  [
    '[[a#b]] [[c|d]] ^block1',
    '<p><span class="wiki-link">a &gt; b</span> <span class="wiki-link">d</span> <span id="^block1"></span></p>',
  ],
  ['a.^[Its [b](c).] d', '<p>a.<span class="footnote">Its <a href="c">b</a>.</span> d</p>'],
  ['[a]{.smallcaps} ++ctrl+c++', '<p><span class="smallcaps">a</span> <kbd>Ctrl</kbd>+<kbd>C</kbd></p>'],
  ['a\n{: .b #c}\n\n{: .d}\n*e*{: .f}', '<p class="b" id="c">a</p><p class="d"><em class="f">e</em></p>'],
  ['- a\n{: .b}\n\n> c\n{: .d}', '<ul class="b"><li>a</li></ul><blockquote class="d"><p>c</p></blockquote>'],
  ['|a|\n|-|\n{: .b}', '<table class="b"><thead><tr><th>a</th></tr></thead></table>'],
  ['A {#b}\n===\n# C {-}', '<h1 id="b">A</h1><h1 class="unnumbered" id="c">C</h1>'],
  ['```{note} A\n:class: b\n*c*\n```', alert('note', 'Note', '<p>A<em>c</em></p>')],
  ['```ad-tip\ntitle: T\na\n```', alert('tip', 'T', '<p>a</p>')],
  ['(a)=\n{ref}`b <c>` {mod}`d`', '<div id="a" class="target"></div><p>b <code>d</code></p>'],
  [
    '[a](#makeRe) [b](#B)\n# makeRe\n# <a name="B"></a>B',
    '<p><a href="#makere">a</a> <a href="#B">b</a></p><h1 id="makere">makeRe</h1><h1 id="b"><a name="B"></a>B</h1>',
  ],
  ['![a](b){width=2in height=2.54cm}', '<p><img width="192" height="96" src="b" alt="a"></p>'],
  ['> \\[!TIP]\n> a', alert('tip', 'Tip', '<p>a</p>')],
  [':::{note} T\n:class: b\n\na\n:::', alert('note', 'T', '<p>a</p>')],
  [
    '//// tip | *T*\n    open: True\n\n/// note\na\n///\n////\nb',
    `${alert('tip', '<em>T</em>', alert('note', 'Note', '<p>a</p>'))}<p>b</p>`,
  ],
  ['<div markdown>\n- *a*\n</div>', '<div markdown><ul><li><em>a</em></li></ul></div>'],
  [
    '<figure markdown="span">\n    ![a](b)\n</figure>',
    '<figure markdown="span">    <p><img src="b" alt="a"></p></figure>',
  ],
  [
    '<details markdown="1">\n<summary>a</summary>\n*b*\n</details>',
    '<details open markdown="1"><summary>a</summary><p><em>b</em></p></details>',
  ],
  ['<div markdown="0">\n*a*\n</div>', '<div markdown="0">*a*</div>'],
  ['So:\na. b\nc\nb. *d*\n\ne', '<p>So:</p><ol type="a"><li>bc</li><li><em>d</em></li></ol><p>e</p>'],
  ['1. a\n   I. b\n   II. c', '<ol><li>a<ol type="I"><li>b</li><li>c</li></ol></li></ol>'],
  ['#. a\n\n   b\n#. c', '<ol><li><p>a</p><p>b</p></li><li><p>c</p></li></ol>'],
  ['A. Smith wrote it.\n\nC. Jones read it.', '<p>A. Smith wrote it.</p><p>C. Jones read it.</p>'],
  [
    '```{versionadded} 2.0\n```',
    '<div class="container versionadded"><p class="container-title">Added in version 2.0</p></div>',
  ],
  ['export const Red = ({ children }) => (\n  <b>{children}</b>\n);\n\na', '<p>a</p>'],
  ['* TOC\n{:toc}', '<nav data-toc="3"></nav>'],
])('%j', async (markdown, html) => {
  expect(await convert(markdown)).toMatchObject({ body: html, warnings: [] });
});

test.each(['js title="a.js"', 'js:a.js', '{.js title="a.js"}'])('the fence %s has a title', async (fence) => {
  expect(await body(`\`\`\`${fence}\n1\n\`\`\``)).toMatch(/<p class="code-title">a\.js<\/p><pre.*hljs-number/);
});

test("Jekyll's highlight tag is a fence", async () => {
  const fence = await body('a\n```ruby\ndef *b*\n\nend\n```\nc');
  expect(await body('a\n{% highlight ruby linenos %}\ndef *b*\n\nend\n{% endhighlight %}\nc')).toBe(fence);
});

test('a lettered list keeps the brackets of its markers', async () => {
  const html = await markdownToHtml('(i) one\n(ii) two', { theme: 'none' });
  expect((await pageTexts(html)).flat().join(' ')).toMatch(/^\(i\)\s*one \(ii\)\s*two$/);
});

test.each([
  ['> [!info] Title\n\nOne\nTwo', true],
  ['![[a.png]]\n\nOne\nTwo', true],
  ['> [!note]\n> a\n\nOne\nTwo', false],
  ['```\n![[a.png]]\n```\n\nOne\nTwo', false],
  [`![[a.png]]\n\n${'A line that is wrapped by hand '.repeat(2)}goes\non.\n\nOne\nTwo`, false],
])('whether %j keeps its line breaks, as in Obsidian: %s', async (markdown, keeps) => {
  expect((await body(markdown)).includes('One<br>Two')).toBe(keeps);
});

test("a heading's name in brackets is a link in a paper, and nowhere else", async () => {
  const markdown = '[Our *aim*], [this][our aim], [1], [*a* @b]\n\n# Our aim';
  expect(await body(markdown, { theme: 'academic' })).toContain(
    '<p><a href="#our-aim">Our <em>aim</em></a>, <a href="#our-aim">this</a>, [1], [<em>a</em> @b]</p>',
  );
  expect(await body(markdown)).not.toContain('<a ');
});

test('an embed takes one section of a note', async () => {
  const baseUrl = join(folderWith({ 'a.md': '# A\na\n## B\nb\n### C\nc\n## D\nd ^last' }), 'main.md');
  expect((await convert('![[a#B]]', { baseUrl })).text).toBe('BbCc');
  expect((await convert('![[a#E]]', { baseUrl })).warnings).toMatchObject([{ code: 'broken-link' }]);
});

describe('a table', () => {
  test('keeps the bars of formulas and code in their cells', async () => {
    const { text } = await convert('|$|a|$|b|\n|-|-|\n|`c|d`|\\(|e|^2\\)|\n|$1|2$|\n\nf');
    expect(text).toBe('|a|bc|d|e|^2$12$f');
  });

  test("keeps the double bars of a norm, and reads GitHub's escaped bar as one", async () => {
    const { text } = await convert('|$\\|a\\|_2$|\\(\\|b\\|^2\\)|$c\\|d$|\n|-|-|-|');
    expect(text).toBe('\\Vert a\\Vert _2\\Vert b\\Vert ^2c|d');
  });

  test('in a grid has spans, blocks, alignment and wide letters', async () => {
    const grid = `+-----+-----+-----+
| a         | b   |
+:===:+====:+=====+
| - c | 中  | d   |
| - e |     |     |
+-----+-----+     |
| f   | g   |     |
+-----+-----+-----+`;
    expect(await compact(grid)).toBe(
      '<thead><tr><th colspan="2" align="center">a<th>b</thead>' +
        '<tr><td align="center"><ul><li>c</li><li>e</li></ul><td align="right">中<td rowspan="2">d' +
        '<tr><td align="center">f<td align="right">g',
    );
  });

  test.each([
    '+---+---+\n| a | b |\n+===+===+\n| ccc | d |\n+---+---+\n| e | f |\n+---+---+',
    '+-----+---+\n| a   | b |\n+-----+---+\n| ccc | d |\n| e   | f |\n+-----+---+',
    'a    b\n---- ---\nccc  d\ne    f',
    '--------\na    b\n---- ---\nccc  d\n\ne    f\n--------',
  ])('%j has three rows', async (markdown) => {
    expect(await compact(markdown)).toBe('<thead><tr><th>a<th>b</thead><tr><td>ccc<td>d<tr><td>e<td>f');
  });
});

test('a Mermaid fence that nothing draws says what to install, on its own line', async () => {
  const { text, warnings } = await convert('a\n\n1. b\n   ```mermaid\n   pie\n   ```');
  expect(text).toBe('abpie');
  expect(warnings).toMatchObject([{ code: 'missing-plugin', line: 4, message: /npm install mermaid/ }]);
});

describe('direction', () => {
  test('follows the words of each block', async () => {
    const { html, body } = await convert(
      'React הוא ספרייה\n\n- שלום עולם\n- Hi\n\nשלום is how the day starts in Haifa',
    );
    expect(html).toContain('<html>');
    expect(body).toBe(
      '<p dir="rtl">React הוא ספרייה</p><ul dir="rtl"><li>שלום עולם</li><li dir="ltr">Hi</li></ul><p>שלום is how the day starts in Haifa</p>',
    );
  });

  test('of the page is that of most words, and an author may set another', async () => {
    const { html, body } = await convert('مرحبا بكم هنا يا أصدقاء\n\nHello\n\n<div dir="rtl">\n\nYarn\n\n</div>');
    expect(html).toContain('<html dir="rtl">');
    expect(body).toContain('<p dir="ltr">Hello</p><div dir="rtl"><p>Yarn</p>');
  });
});

test.each([
  '> [!tip] $',
  '!!! note "$"\n    $',
  '=== "$"\n    a',
  '```{admonition} $\n$\n```\n{ref}`$` {mod}`$`',
  ':::a[$]{style=b}\n:::',
  '::: {.callout-tip title="$"}\n:::',
  '/// tip | $\n$\n///',
  'a) $\nb) $',
  '<div markdown style="b">\n$\n</div>',
  '{% highlight a $ %}\n$\n{% endhighlight %}',
  '+---+\n| $ |\n+---+',
  'a                      b\n---------------------- --\n$ c',
  '|a|\n|-|\n\n: $ {#tbl:<img style=b}',
  '![$](a){#fig:a}\n\n@fig:a',
  '![[$.png|$]] [[$|$]]',
  'a^[b $] [$]{style=b onclick=c}',
  'a\n{: style=b onclick=c title="$"}',
  '```=html\n$\n```\n```{=html}\n$\n```\n```js title="$"\n```',
  '\\( x^2 $ \\) \\ref{$}\n\n\\begin{equation} a \\tag{$} \\label{"$} \\end{equation}\n\n\\eqref{"$}',
  '\\newcommand{\\a}{$}',
  '---\ntitle: "*a* $"\nabstract: $\nauthor: { name: $, affiliation: $, email: $ }\nmainfont: </style>$\n---',
])('html: false holds in %j', async (template) => {
  const { html } = await convert(template.replaceAll('$', '<embed src=x>'), { html: false });
  expect(html).not.toMatch(/<embed|<[^<>]* (?:style="b|onclick)/);
});
