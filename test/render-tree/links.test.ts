import { expect, test } from 'vitest';
import { warningsOf } from '../support/layout.ts';

test('a link to an id that nothing has is reported with its line', async () => {
  const warnings = await warningsOf('<p id="totals">a</p>\n<a href="#total">b</a>');
  expect(warnings).toMatchObject([{ code: 'broken-link', line: 2, message: expect.stringContaining('"#total"') }]);
});

test.each([
  '<a href="#">a</a> <a href="#top">b</a>',
  '<a href="#caf%C3%A9">a</a> <p id="café">b</p>',
  '<a href="#old">a</a> <a name="old"></a>',
  '<a href="#menu">a</a> <div hidden><p id="menu">b</p></div>',
])('%s is not reported', async (html) => {
  expect(await warningsOf(html)).toEqual([]);
});

test('relative links without a base are reported once', async () => {
  const warnings = await warningsOf('<a href="a.html">a</a> <a href="b.html">b</a>');
  expect(warnings).toMatchObject([{ code: 'broken-link', message: expect.stringContaining('baseUrl') }]);
});
