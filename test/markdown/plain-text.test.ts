import { expect, test } from 'vitest';
import { body } from './support.ts';

const escaped = (text) => text.replaceAll('<', '&lt;').replaceAll('>', '&gt;');

test.each([
  '~5 to ~10, or ~5 minutes for 3~4 people, 1~2~3, ~1.2.3|~2.0',
  'a^2+b^2=c^2, x^n+y^n, 10^3 to 10^6, ^1.2.3 or ^2.0.0',
  'x == 1 or y == 2, a==b and c==d, a===b===c',
  'It matches ^[a-z]+ and x^[1]',
  '100%% of 50%%, n %% 2 or m %% 3, %%time or %%bash',
  'C++ and g++',
  // biome-ignore lint/suspicious/noTemplateCurlyInString: a shell's variables
  '${a}/${b}, $(c)/$(d), or e_$folder$',
  '!!! wow',
  'Ask @sec-team about @fig-tools/cli',
  'Put it in <title>, <script> or <style> and <textarea>, then go on',
  'Between <script> and </script> it is code',
  '<title> names the page',
  '<table> is for data, and <span>; is not',
  '<script> tags are run at once, up to </script>.',
  'A List<String>, a Box<B>, or <your name>',
  'A <br> tag, the <p> element, and <b> too',
  '<!-- is how a comment starts',
])('%s stays as it is', async (text) => {
  expect(await body(`${text}\n\nEnd`)).toBe(`<p>${escaped(text)}</p><p>End</p>`);
});

test.each([
  'a <b>b</b> <kbd>c</kbd> <br> <sub>open',
  'a <svg><title>t</title></svg>',
  'a <a name="x"> <Icon /> <my-tag>b</my-tag>',
])('%s stays HTML', async (html) => {
  expect(await body(html)).toBe(`<p>${html}</p>`);
});

test('a tag that nothing closes is text in a block of HTML too, and a script is left alone', async () => {
  expect(await body('<div>an <iframe> here</div>')).toBe('<div>an &lt;iframe> here</div>');
  expect(await body('<script>a("<title>")</script>')).toBe('<script>a("<title>")</script>');
});

test.each([
  ['**注意：**请先保存', '<strong>注意：</strong>请先保存'],
  ['这是**「重要」**的', '这是<strong>「重要」</strong>的'],
  ['**결과(A)**는', '<strong>결과(A)</strong>는'],
  ['これは~~古い。~~です', 'これは<del>古い。</del>です'],
  ['CO~2~, 19^th^, ~gone~', 'CO<sub>2</sub>, 19<sup>th</sup>, <del>gone</del>'],
])('%s is marked up', async (markdown, html) => {
  expect(await body(markdown)).toBe(`<p>${html}</p>`);
});

test('emphasis closes within 200 other runs of its signs, however many the paragraph has', async () => {
  const around = (count) => body(`${'*a* '.repeat(300)}**b ${'c_d '.repeat(count)}e** ${'~~f~~ '.repeat(300)}`);
  const near = await around(190);
  expect(['<em>', '<strong>', '<del>'].map((tag) => near.split(tag).length - 1)).toEqual([300, 1, 300]);
  expect(await around(210)).not.toContain('<strong>');
});
