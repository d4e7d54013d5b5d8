import { marked } from 'marked';
import { describe, expect, test } from 'vitest';
import { body, math } from './support.ts';

describe('inline', () => {
  test.each([
    ['H~2~O, x^2^, ~~gone~~, ==marked==', 'H<sub>2</sub>O, x<sup>2</sup>, <del>gone</del>, <mark>marked</mark>'],
    ['a == b == c, ~/a ~/b, 2^3 and 4^5', 'a == b == c, ~/a ~/b, 2^3 and 4^5'],
    [':tada: :+1: :no_such: 12:100:30', '🎉 👍 :no_such: 12:100:30'],
    ['$a_1 * b_2 * c$.', `${math('a_1 * b_2 * c')}.`],
    ['$5 and $6, US$ 7, $8-$9', '$5 and $6, US$ 7, $8-$9'],
    ['$HOME or `$PATH`, \\$x$', '$HOME or <code>$PATH</code>, $x$'],
    ['[a](b){#id .x .y title="a b" onclick=c}', '<a id="id" class="x y" title="a b" href="b">a</a>'],
    ['![a](b.png){width=50%} {not=here}', '<img width="50%" src="b.png" alt="a"> {not=here}'],
    ['www.example.com', '<a href="http://www.example.com">www.example.com</a>'],
    ['[[Nowhere]] and a[[0]]', '[[Nowhere]] and a[[0]]'],
  ])('%s', async (markdown, html) => {
    expect(await body(markdown)).toBe(`<p>${html}</p>`);
  });

  test('smart punctuation is an option, and leaves code alone', async () => {
    const text = `"It's *"so"*" -- '90s... a---b --flag \`"c"\``;
    expect(await body(text, { smartPunctuation: true })).toBe(
      '<p>“It’s <em>“so”</em>” – ’90s… a—b --flag <code>&quot;c&quot;</code></p>',
    );
    expect(await body("🎉 '90s", { smartPunctuation: true })).toBe('<p>🎉 ’90s</p>');
    expect(await body('"a" -- b')).toBe('<p>&quot;a&quot; -- b</p>');
  });
});

describe('blocks', () => {
  test.each([
    [
      '# A `b`, c!\n# A b c\n## É & ü',
      '<h1 id="a-b-c">A <code>b</code>, c!</h1><h1 id="a-b-c-1">A b c</h1><h2 id="é--ü">É &amp; ü</h2>',
    ],
    ['## Title {#own .wide}\n## Sets {a, b}', '<h2 id="own" class="wide">Title</h2><h2 id="sets-a-b">Sets {a, b}</h2>'],
    ['# Set up\n[[Set up|here]]', '<h1 id="set-up">Set up</h1><p><a href="#set-up">here</a></p>'],
    ['> [!TIP]\n> Text', '<div class="alert alert-tip" role="note"><p class="alert-title">Tip</p><p>Text</p></div>'],
    [
      '::: warning Mind *it*\nText\n:::',
      '<div class="alert alert-warning" role="note"><p class="alert-title">Mind <em>it</em></p><p>Text</p></div>',
    ],
    [
      ':::a {#x}\n:::b\nin\n:::\nout\n:::\nend',
      '<div id="x" class="container a"><div class="container b"><p>in</p></div><p>out</p></div><p>end</p>',
    ],
    [
      'Term\n: one\n: two\n\nNext\n: three',
      '<dl><dt>Term</dt><dd><p>one</p></dd><dd><p>two</p></dd><dt>Next</dt><dd><p>three</p></dd></dl>',
    ],
    [
      'text\n$$\n- a\n$$',
      `<p>text</p><div class="formula">${math('- a').replace('<math', '<math display="block"')}</div>`,
    ],
    ['\\pagebreak\n\n<!-- pagebreak -->', '<div class="page-break"></div><div class="page-break"></div>'],
    ['[[toc]]', '<nav data-toc="3"></nav>'],
    ['<details><summary>s</summary>t</details>', '<details open><summary>s</summary>t</details>'],
    [
      'a[^n] b[^N]\n\n[^n]: The *note*.',
      '<p>a<span class="footnote" id="fn-n">The <em>note</em>.</span> b<a class="footnote-call" href="#fn-n"></a></p>',
    ],
    [
      'a[^1]\n[^1]: x\n\n    - y',
      '<div class="paragraph">a<div class="footnote" id="fn-1">x<ul><li>y</li></ul></div></div>',
    ],
  ])('%j', async (markdown, html) => {
    expect(await body(markdown)).toBe(html);
  });

  test.each(['# A', '<h1 align="center">A</h1>', '<h1>A</H1 > '])('contents follow the title %j', async (title) => {
    expect(await body(`${title}\n\n## B`, { toc: true })).toMatch(
      /^<h1 data-toc="false"[^<>]*>A<\/h1 ?><nav data-toc="3"><\/nav> ?<h2/i,
    );
  });

  test('a task has its box', async () => {
    expect(await body('- [x] done')).toMatch(/<li class="task"><input checked="" disabled="" type="checkbox"> done/);
  });

  test('code is highlighted line by line, with its attributes', async () => {
    const html = await body('```js {#main}\n/* a\n\tb */ 1\n```');
    expect(html).toContain('<pre id="main"');
    expect(html).toContain(
      '<span class="line" style="--indent:4"><span class="hljs-comment">    b */</span> <span class="hljs-number">1',
    );
  });
});

test('html: false prints HTML as text, and lets nothing else bring markup', async () => {
  const html = await body('<div>a</div>\n\nb <code><img src=x onerror=y\n\n[c](javascript:d) [e](f){style=g lang=h}', {
    html: false,
  });
  expect(html).toBe(
    '<p class="raw-html">&lt;div&gt;a&lt;/div&gt;</p><p>b &lt;code&gt;&lt;img src=x onerror=y</p><p>c <a lang="h" href="f">e</a></p>',
  );
});

describe('hooks', () => {
  test('resolveLink answers for undefined references and wiki links', async () => {
    const resolveLink = async ({ type, target }) => (target === 'no' ? null : `https://example.com/${type}/${target}`);
    expect(await body('[a] [b][c] [[d|e]] [*f*][no] [g]\n\n[g]: /own', { resolveLink })).toBe(
      '<p><a href="https://example.com/reference/a">a</a> <a href="https://example.com/reference/c">b</a> ' +
        '<a href="https://example.com/wiki/d">e</a> [<em>f</em>][no] <a href="/own">g</a></p>',
    );
  });

  test('a code block hook that throws costs only its picture', async () => {
    const warnings = [];
    const codeBlocks = { good: async (source) => `<svg>${source}</svg>`, bad: () => Promise.reject(new Error('no')) };
    const html = await body('```good\na\n```\n\n```bad\nb\n```', {
      codeBlocks,
      onWarning: (warning) => warnings.push(warning),
    });
    expect(html).toMatch(/^<figure[^>]*><svg>a<\/svg><\/figure><pre.*>b</);
    expect(warnings).toMatchObject([{ code: 'hook-failed', line: 5 }]);
  });

  test("extensions hold for one call, and marked's own state stays as it was", async () => {
    const extensions = [
      { renderer: { em: ({ text }) => `<u>${text}</u>` }, hooks: { preprocess: (text) => `${text}!` } },
    ];
    expect(await body('*a*', { extensions })).toBe('<p><u>a</u>!</p>');
    expect([await body('*a*'), marked.parse('*a* ==b==')]).toEqual(['<p><em>a</em></p>', '<p><em>a</em> ==b==</p>\n']);
  });
});
