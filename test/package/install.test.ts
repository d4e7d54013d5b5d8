import { existsSync, readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { copiedText } from '../support/pdf.ts';
import { run, writeFiles } from '../support/processes.ts';
import { CONVERT, expectSample } from './sample.ts';
import { install, installedPackage, node, npm, sizeOf } from './support.ts';

const { root, app, tarball, folder } = installedPackage();
const SCRIPT = `import { markdownToPdf } from 'pagewright'; process.stdout.write(await ${CONVERT});`;

const README = readFileSync('README.md', 'utf8');
const SOURCES = Array.from(README.matchAll(/npm install ([^\s`]+)/g), ([, source]) => source);

test('the README installs it from a git URL or from the tarball, and from nowhere else', () => {
  expect(SOURCES).toEqual(['git+file:///path/to/pagewright', `/path/to/${basename(tarball)}`]);
});

test('it takes at most 35 MB with its dependencies', () => {
  expect(sizeOf(app)).toBeLessThan(35e6);
});

test('it carries its manual', () => {
  expect(readdirSync(join(folder, 'docs'))).toEqual(readdirSync('docs'));
});

test.each(['node', 'browser', 'commonjs'])('the %s build lists the libraries in it', (build) => {
  const read = (name) => readFileSync(join(folder, 'dist', build, name), 'utf8');
  const { bomFormat, components } = JSON.parse(read('bom.cdx.json'));
  const { version } = JSON.parse(readFileSync('node_modules/parse5/package.json', 'utf8'));
  expect(bomFormat).toBe('CycloneDX');
  expect(components).toContainEqual(expect.objectContaining({ name: 'parse5', purl: `pkg:npm/parse5@${version}` }));
  const licensed = Array.from(read('THIRD-PARTY-LICENSES.md').matchAll(/^## (\S+ - \S+)/gm), ([, title]) => title);
  expect(licensed).toContain(`parse5 - ${version}`);
  expect(components.map((each) => `${each.name} - ${each.version}`)).toEqual(expect.arrayContaining(licensed));
});

describe('it converts', () => {
  const required = `const { markdownToPdf } = require('pagewright'); ${CONVERT}.then((pdf) => process.stdout.write(pdf));`;

  test('by import', async () => {
    expectSample(await node(writeFiles(app, { 'script.js': SCRIPT }), 'script.js'));
  });

  test('by require, which gives the same module', async () => {
    const same = `import('pagewright').then((module) => console.log(module.PagewrightError === require('pagewright').PagewrightError))`;
    expectSample(await node(writeFiles(app, { 'script.cjs': required }), 'script.cjs'));
    expect(String(await node(app, '--input-type=commonjs', '-e', same))).toBe('true\n');
  });

  test('by a require that cannot load ES modules, as in Jest', async () => {
    writeFiles(app, { 'script.cjs': required });
    expectSample(await node(app, '--no-experimental-require-module', 'script.cjs'));
  });

  test.each([
    ['an ES module', "await import('pagewright')", []],
    ['CommonJS', "createRequire(import.meta.url)('pagewright')", ['--no-experimental-require-module']],
    ['the browser build', "await import('pagewright')", ['--conditions=browser']],
  ])("as %s among jsdom's globals", async (name, load, flags) => {
    // Test runners lend these of another realm, and Jest also hides some.
    const hidden =
      name === 'an ES module'
        ? []
        : ['TextEncoder', 'TextDecoder', 'MessageChannel', 'ReadableStream', 'structuredClone'];
    const script = `import { createRequire } from 'node:module';
      import jsdom from '${pathToFileURL('node_modules/jsdom/lib/api.js')}';
      const { window } = new jsdom.JSDOM('<style>p { color: red }</style><p>An element</p>', { runScripts: 'outside-only' });
      for (const name of ['Uint8Array', 'ArrayBuffer', 'document', 'Element']) globalThis[name] = window[name];
      globalThis.structuredClone = (value) => window.JSON.parse(JSON.stringify(value));
      for (const name of ${JSON.stringify(hidden)}) delete globalThis[name];
      const { htmlToPdf, markdownToPdf } = ${load};
      process.stdout.write(await (process.argv[2] ? htmlToPdf(document.querySelector('p'), { strict: true }) : ${CONVERT}));`;
    writeFiles(app, { 'jsdom.js': script });
    expectSample(await node(app, ...flags, 'jsdom.js'));
    expect(copiedText(await node(app, ...flags, 'jsdom.js', 'element'))).toContain('An element');
  });

  test('by command, on threads too', () => {
    writeFiles(app, { 'a.md': 'first', 'b.html': 'second' });
    npm(app, 'exec', '--offline', '--', 'pagewright', 'a.md', 'b.html', '--jobs', '2');
    expect(copiedText(readFileSync(join(app, 'b.pdf')))).toContain('second');
  });

  test.skipIf(!existsSync('.git'))("once installed from the README's git URL", { timeout: 1_200_000 }, async () => {
    const project = writeFiles(join(root, 'from-git'), { 'script.js': SCRIPT, 'a.md': 'first' });
    install(project, SOURCES[0].replace('/path/to/pagewright', resolve()));
    expectSample(await node(project, 'script.js'));
    npm(project, 'exec', '--offline', '--', 'pagewright', 'a.md');
    expect(copiedText(readFileSync(join(project, 'a.pdf')))).toContain('first');
  });
});

describe('Mermaid', () => {
  const command = (cwd) => run(process.execPath, ['node_modules/.bin/pagewright', 'diagram.md'], { cwd });

  test('is not installed with it, and the command says how to get it', async () => {
    const { errors } = await command(writeFiles(app, { 'diagram.md': '~~~mermaid\npie\n~~~' }));
    expect(errors).toMatch(/diagram.md:1: missing-plugin: .*npm install mermaid/);
  });

  test('13 is used by the command, where that is installed', async () => {
    const project = join(root, 'diagrams');
    install(project, tarball, 'mermaid@13.0.0');
    const fences = ['flowchart LR\nA[WWWWWW] --> B[MMMMMM]', 'flowchart LR\nA --> (\nB'];
    writeFiles(project, { 'diagram.md': fences.map((source) => `~~~mermaid\n${source}\n~~~\n`).join('') });
    expect((await command(project)).errors).toMatch(/^diagram.md:7: invalid-diagram: [^\n]*\n$/);
    expect(copiedText(readFileSync(join(project, 'diagram.pdf')))).toMatch(/^WWWWWW\s+MMMMMM/);
  });
});

describe('a strict type check passes', () => {
  async function typeErrors(files, options) {
    const typeRoots = [resolve('node_modules/@types')];
    const compilerOptions = { strict: true, noEmit: true, module: 'node16', types: ['node'], typeRoots, ...options };
    writeFiles(app, { ...files, 'tsconfig.json': JSON.stringify({ compilerOptions, files: Object.keys(files) }) });
    const output = await node(app, resolve('node_modules/typescript/bin/tsc'));
    rmSync(join(app, 'tsconfig.json'));
    return String(output);
  }

  test("without the DOM's types, in an ES module and in CommonJS", async () => {
    const source = `import { htmlToPdf, type Options } from 'pagewright';
      const options: Options = { page: { size: 'A5' } };
      export const pdf: Promise<Uint8Array> = htmlToPdf('', options);
      // @ts-expect-error
      htmlToPdf(5);`;
    expect(await typeErrors({ 'typed.mts': source, 'typed.cts': source }, { lib: ['es2023'] })).toBe('');
  });

  test("on the README's samples, and on a PDF in a Blob or a Response", async () => {
    const samples = Array.from(README.matchAll(/^```js.*\n([^`]*)^```/gm), ([, code]) => code);
    expect(samples.length).toBeGreaterThan(1);
    samples.push(
      `import { htmlToPdf } from 'pagewright'; const pdf = await htmlToPdf(''); new Blob([pdf]); new Response(pdf);`,
    );
    const files = Object.fromEntries(samples.map((code, index) => [`sample-${index}.mts`, code]));
    expect(await typeErrors(files, { lib: ['es2023', 'dom'] })).toBe('');
  });
});

test.each([
  ['publint', '--strict'],
  ['attw', '--profile=strict'],
])('%s passes', async (tool, flag) => {
  const { code, output } = await run(resolve('node_modules/.bin', tool), [tarball, flag]);
  expect(code, String(output)).toBe(0);
});
