import { existsSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, test } from 'vitest';
import { serve } from '../support/chromium.ts';
import { copiedText, render, runOnPdf } from '../support/pdf.ts';
import { folderWith, PATIENTLY, run, start } from '../support/processes.ts';

const COMMAND = resolve('dist/node/cli.js');
const pagewright = (cwd, line, input) =>
  run(process.execPath, [COMMAND, ...line.split(' ').filter(Boolean)], { cwd, input });
const read = (folder, name) => readFileSync(join(folder, name));
const textOf = (folder, name) => copiedText(read(folder, name));
const listing = (folder) => readdirSync(folder, { recursive: true }).sort();

describe('one input', () => {
  test('its Mermaid diagrams are drawn', async () => {
    const folder = folderWith({ 'a.md': '~~~mermaid\nflowchart LR\nOrder --> Invoice\n~~~' });
    expect(await pagewright(folder, 'a.md')).toMatchObject({ code: 0, errors: '' });
    expect(textOf(folder, 'a.pdf')).toMatch(/^Order\s+Invoice/);
  });

  test('a PDF is written beside it, whatever its name', async () => {
    const folder = folderWith({ 'in/ré#1%.MD': '# Hello *you*' });
    expect(await pagewright(folder, 'in/ré#1%.MD')).toMatchObject({ code: 0, errors: '' });
    expect(textOf(folder, 'in/ré#1%.pdf')).toContain('Hello you');
  });

  test.each([
    ['<p>*a*</p>', '', '*a*'],
    ['*a* b', '', 'a b'],
    ['*a* b', '--from html', '*a* b'],
  ])('standard input %s %s goes to standard output', async (input, flags, expected) => {
    const { output } = await pagewright(folderWith(), `- ${flags}`, input);
    expect(copiedText(output).split('\n')[0]).toBe(expected);
  });

  test('a URL is fetched with its stylesheet', async () => {
    const files = {
      '/page.html': '<link rel="stylesheet" href="a.css"><p></p>',
      '/a.css': 'p::after { content: "styled" }',
    };
    const folder = folderWith();
    const server = await serve(folder, { files });
    const [found, missing] = [
      await pagewright(folder, `${server.url}page.html`),
      await pagewright(folder, `${server.url}no.html`),
    ];
    server.close();
    expect([found.code, textOf(folder, 'page.pdf').trim()]).toEqual([0, 'styled']);
    expect(missing).toMatchObject({ code: 1, errors: expect.stringContaining('404') });
  });

  test('flags win over the config, whose hooks run', async () => {
    const folder = folderWith({
      'a.html': '<x-name></x-name>',
      'style/a.css': '@import "b.css";',
      'style/b.css': 'body::after { content: "imported" }',
      'config.mjs': `export default { version: 1, page: { size: 'A5' }, footer: 'config', elements: { 'x-name': () => '<p>Ada</p>' } }`,
    });
    const { errors } = await pagewright(
      folder,
      'a.html --config config.mjs --footer flag --landscape --css style/a.css --title T',
    );
    expect([errors, ...textOf(folder, 'a.pdf').trim().split('\n')]).toEqual(['', 'Ada', 'imported', 'flag']);
    expect(render(read(folder, 'a.pdf')).width).toBe(794);
  });

  test('the addresses of --css are relative to its file, and nothing else in it changes', async () => {
    const picture = '<svg xmlns="http://www.w3.org/2000/svg" width="9" height="9"><rect width="9" height="9"/></svg>';
    const folder = folderWith({
      'a.html': '<p></p><h1></h1><h2></h2>',
      "it's(1)/a.svg": picture,
      "it's(1)/b.css": 'p::before { content: "imported" }',
      "it's(1)/a.css": `/* it's */ @import 'b.css'; p::after { content: " url(x)" }
        h1::after { content: url(a.svg) url( "data:image/svg+xml,${encodeURIComponent(picture)}" ) }
        h2 { height: 9px; background: image-set("a.svg" 1x) }`,
    });
    expect(await pagewright(folder, "a.html --css it's(1)/a.css")).toMatchObject({ code: 0, errors: '' });
    expect(textOf(folder, 'a.pdf').trim()).toBe('imported url(x)');
  });
});

describe('warnings and failures', () => {
  const BROKEN = { 'a.md': '# Title\n\n![gone](gone.png)\n' };

  test('a warning names the file, the line and the code', async () => {
    const folder = folderWith(BROKEN);
    expect(await pagewright(folder, 'a.md')).toMatchObject({
      code: 0,
      errors: expect.stringMatching(/^a\.md:3: resource-failed: .*gone\.png/),
    });
    const { errors } = await pagewright(folder, 'a.md --json');
    expect(JSON.parse(errors)).toMatchObject({ file: 'a.md', line: 3, severity: 'warning', code: 'resource-failed' });
  });

  test('--merge gives each warning once', async () => {
    const { errors } = await pagewright(folderWith({ ...BROKEN, 'b.md': '# B' }), 'a.md b.md --merge --toc -o c.pdf');
    expect(errors).toMatch(/^a\.md:3: resource-failed: [^\n]*\n$/);
  });

  test('--strict fails, and keeps the earlier file', async () => {
    const folder = folderWith({ ...BROKEN, 'a.pdf': 'earlier' });
    expect((await pagewright(folder, 'a.md --strict')).code).toBe(1);
    expect([listing(folder), String(read(folder, 'a.pdf'))]).toEqual([['a.md', 'a.pdf'], 'earlier']);
  });

  test.each([
    ['', 2, 'Give a file'],
    ['a.md --colour', 2, '--colour'],
    ['a.md --size huge', 2, 'page.size'],
    ['a.md --theme dark', 2, 'theme'],
    ['a.md --jobs 0', 2, '--jobs'],
    ['a.md b.md -o c.pdf', 2, '--out-dir'],
    ['a.md -o .', 2, '--out-dir'],
    ['a.md --base-url http://', 2, 'baseUrl'],
    ['a.md --config future.mjs', 2, 'version 2'],
    ['a.md -o a.md', 2, 'never overwritten'],
    ['a.md -o link', 2, 'never overwritten'],
    ['missing.md', 1, 'no such file'],
    ['word.docx', 1, 'Word'],
  ])('pagewright %s exits with %i', async (line, code, message) => {
    const folder = folderWith({
      'a.md': 'a',
      'b.md': 'b',
      'future.mjs': 'export default { version: 2 }',
      'word.docx': 'PK\x03\x04',
    });
    symlinkSync('a.md', join(folder, 'link'));
    const before = listing(folder);
    expect(await pagewright(folder, line)).toMatchObject({ code, errors: expect.stringContaining(message) });
    expect([listing(folder), String(read(folder, 'a.md'))]).toEqual([before, 'a']);
  });

  test('--help fits a screen of 80 by 24, and --version is that of the package', async () => {
    const lines = String((await pagewright('.', '--help')).output)
      .trimEnd()
      .split('\n');
    expect(lines.length).toBeLessThan(24);
    expect(lines.filter((line) => line.length > 80)).toEqual([]);
    expect(String((await pagewright('.', '-v')).output).trim()).toBe(
      JSON.parse(readFileSync('package.json', 'utf8')).version,
    );
  });
});

describe('many inputs', () => {
  test.each([1, 2])('with --jobs %i each gets its own output, and a bad one stops no other', async (jobs) => {
    const folder = folderWith({ 'x/a.md': 'one', 'x/a.html': 'two', 'y/a.md': 'three', 'y/bad.html': '%PDF-1.7' });
    const { code, errors } = await pagewright(
      folder,
      `y/bad.html x/a.md x/a.html y/a.md ./y/a.md --out-dir out --jobs ${jobs}`,
    );
    expect([code, errors]).toEqual([1, expect.stringMatching(/^y\/bad.html: invalid-input: [^\n]*\n$/)]);
    const pdfs = listing(join(folder, 'out')).filter((name) => name.endsWith('.pdf'));
    expect(pdfs.map((name) => [name, textOf(folder, `out/${name}`).split(/\s/)[0]])).toEqual([
      ['x/a.html.pdf', 'two'],
      ['x/a.md.pdf', 'one'],
      ['y/a.pdf', 'three'],
    ]);
  });

  test('a terminal shows a progress bar', async () => {
    const folder = folderWith({ 'a.md': 'a', 'b.md': 'b' });
    const { output } = await run('script', ['-qec', `'${process.execPath}' '${COMMAND}' a.md b.md`, '/dev/null'], {
      cwd: folder,
    });
    expect(String(output)).toMatch(/█+░+ 1 of 2/);
  });

  test('--merge joins links, the outline, the contents and the page numbers, and keeps styles apart', async () => {
    const folder = folderWith({
      'one.md': '# One\n\n## Same\n\n[there](sub/two.html#same) [here](#same) [top](sub/two.html#top)',
      'sub/two.html':
        '<style>h1::after { content: "!" }</style><h1>Two</h1><h2 id="same" style="break-before: page">Same</h2>',
      'config.mjs': 'export default { footer: ({ page, pages }) => page + " of " + pages }',
    });
    expect(await pagewright(folder, 'one.md sub/two.html --merge --toc -o book.pdf --config config.mjs')).toMatchObject(
      { code: 0, errors: '' },
    );
    const pdf = read(folder, 'book.pdf');
    const pages = copiedText(pdf)
      .replace(/ ?\.{3,} ?/g, '…')
      .split('\f')
      .slice(0, -1);
    expect(pages.map((page) => page.trim().split('\n'))).toEqual([
      ['One…2', 'Same…2', 'Two…3', 'Same…4', '1 of 4'],
      ['One', 'Same', 'there here top', '2 of 4'],
      ['Two!', '3 of 4'],
      ['Same', '4 of 4'],
    ]);
    const { getDocument } = await import('pdfjs-dist/legacy/build/pdf.mjs');
    const document = await getDocument({ data: new Uint8Array(pdf) }).promise;
    const pageOf = async ({ dest }) =>
      document.getPageIndex((Array.isArray(dest) ? dest : await document.getDestination(dest))[0]);
    expect(await Promise.all((await (await document.getPage(2)).getAnnotations()).map(pageOf))).toEqual([3, 1, 2]);
    expect((await document.getOutline()).map(({ title }) => title)).toEqual(['One', 'Two']);
    expect(String(runOnPdf(pdf, 'qpdf', '--check', '{}'))).toContain('No syntax or stream encoding errors');
  });
});

test('--watch follows the input and the files that it uses', { timeout: 300_000 }, async () => {
  const folder = folderWith({
    'a.md': 'first\n\n![[b.md]]\n\n<link rel="stylesheet" href="100%.css">',
    'b.md': 'included',
    '100%.css': '',
  });
  const watcher = start(process.execPath, [COMMAND, 'a.md', '--watch'], { cwd: folder });
  const text = () => existsSync(join(folder, 'a.pdf')) && textOf(folder, 'a.pdf');
  await expect.poll(() => watcher.errors, PATIENTLY).toContain('Watching');
  expect(watcher.errors).toBe('Wrote a.pdf. Watching for changes.\n');
  // Polling takes a first look of its own, and a change before that look would go unseen.
  const after = (name, content) => () => {
    writeFileSync(join(folder, name), content);
    return text();
  };
  await expect.poll(after('b.md', 'changed'), { ...PATIENTLY, interval: 500 }).toContain('first\nchanged');
  await expect.poll(after('a.md', 'second'), { ...PATIENTLY, interval: 500 }).toContain('second');
});
