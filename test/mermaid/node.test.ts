import { readdirSync, readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { markdownToHtml, markdownToPdf } from '../../src/index.ts';
import { createCanvasContext } from '../../src/mermaid/dom/canvas.ts';
import { mermaid } from '../../src/mermaid/index.ts';
import { Ruler } from '../../src/mermaid/measure/ruler.ts';
import { createLoader } from '../../src/resources/loader.ts';
import { serve } from '../support/chromium.ts';
import { createTestJob } from '../support/layout.ts';
import { copiedText, render, runOnPdf } from '../support/pdf.ts';

const fence = (source) => `~~~mermaid\n${source}\n~~~\n`;
const diagram = (name) => readFileSync(`test/mermaid/diagrams/${name}.mmd`, 'utf8');

async function print(markdown, options = {}) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const pdf = await markdownToPdf(markdown, { plugins: [mermaid], allow: { network: 'none' }, onWarning, ...options });
  return { pdf, warnings, text: copiedText(pdf) };
}

const svgsOf = async (markdown, options = {}) =>
  Array.from(
    (await markdownToHtml(markdown, { plugins: [mermaid], ...options })).matchAll(/svg\+xml,([^"]*)/g),
    ([, data]) => decodeURIComponent(data),
  );

const sizeOf = (svg) => /viewBox="\S+ \S+ (\S+) ([^"]+)"/.exec(svg).slice(1).map(Number);

/** The sizes are those that Mermaid gives in Chromium. */
const KINDS = {
  class: [401, 426, 'List<Entry>'],
  entities: [287, 559, 'Full name'],
  flowchart: [383, 813, 'Müller & Söhne'],
  gantt: [860, 196, '2024-03-17'],
  git: [375, 179, 'develop'],
  journey: [900, 540, 'Compare prices'],
  mindmap: [388, 406, 'Tulips in the spring'],
  pie: [652, 450, '45%'],
  quadrant: [500, 500, 'Do now'],
  sequence: [660, 681, 'Until it answers'],
  state: [274, 781, 'Cannot change'],
  timeline: [995, 662, 'Founded in a garage'],
};

test('every sample is tried', () => {
  expect(readdirSync('test/mermaid/diagrams')).toEqual(Object.keys(KINDS).map((name) => `${name}.mmd`));
});

test.each(Object.entries(KINDS))('%s has the size that it has in Chromium, and real text', async (name, expected) => {
  const [svg] = await svgsOf(fence(diagram(name)));
  const [width, height] = sizeOf(svg);
  expect(Math.abs(width - expected[0])).toBeLessThan(1);
  // Chromium rounds the height of each line of SVG text.
  expect(Math.abs(height / expected[1] - 1)).toBeLessThan(0.025);
  const { text, warnings, pdf } = await print(fence(diagram(name)));
  expect(warnings).toEqual([]);
  expect(text).toContain(expected[2]);
  expect(text).not.toContain(diagram(name).split(/\s/)[0]);
  const bitmaps = runOnPdf(pdf, 'pdfimages', '-list', '{}').toString().trim().split('\n').slice(2);
  expect(bitmaps).toEqual([]);
});

test('text is measured in the fonts of the options', async () => {
  const source = fence(
    '%%{init: {"fontFamily": "House"}}%%\nsequenceDiagram\nA->>B: iiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiiii',
  );
  const [svg] = await svgsOf(source, {
    fonts: [{ family: 'House', src: readFileSync('fonts/LiberationMono-Regular.ttf') }],
  });
  const [plain] = await svgsOf(source.replace('House', 'monospace'));
  expect(sizeOf(svg)).toEqual(sizeOf(plain));
  expect(sizeOf(svg)[0]).toBeGreaterThan(40 * 0.6 * 16 + 250);
});

test('a diagram is the same alone, after others, and beside another conversion', async () => {
  const own = fence('gitGraph\ncommit\ncommit');
  const dark = fence('%%{init: {"theme": "dark"}}%%\ngitGraph\ncommit');
  const [[alone], [, after]] = await Promise.all([svgsOf(own), svgsOf(dark + own), svgsOf(dark)]);
  expect(after).toBe(alone);
});

test('no global is left behind', async () => {
  const before = Reflect.ownKeys(globalThis);
  await svgsOf(fence(diagram('mindmap')));
  expect(Reflect.ownKeys(globalThis)).toEqual(before);
});

test("the page's rules do not reach the labels", async () => {
  const css = 'p, span, text, .label { display: none !important }';
  const { text, pdf } = await print(fence('flowchart LR\nOrder --> Invoice'), { css });
  expect(text).toMatch(/Order\s+Invoice/);
  // The lilac of Mermaid's nodes.
  expect(render(pdf).count((red, green, blue) => red === 236 && green === 236 && blue === 255)).toBeGreaterThan(5000);
});

test.each([
  ['flowchart LR\nA --> B\nB --> (\nC', 6],
  ['---\ntitle: T\n---\n%% note\n\nflowchart LR\n%% note\nA --> B\nB --> (\nC', 12],
  ['pie\n"a" : 1\n"b" ; 2', 6],
  ['flowchar LR', 3],
])('the mistake in %j prints the source, and is reported with its line', async (source, line) => {
  const { text, warnings } = await print(`Text\n\n${fence(source)}\n${fence('flowchart LR\nStill --> Drawn')}`);
  expect(warnings).toMatchObject([{ code: 'invalid-diagram', line }]);
  expect(text).toContain(source.split('\n').at(-2) ?? source);
  expect(text).toMatch(/Still\s+Drawn/);
});

test('nothing that a diagram names is loaded, and its markup stays in its picture', async ({ onTestFinished }) => {
  const server = await serve();
  onTestFinished(server.close);
  const label = fence(`flowchart LR\nA["<img src='${server.url}a.png' onerror='x()'><script>y()</script>Hi"]`);
  const node = fence(`flowchart LR\nB@{ img: "${server.url}b.png" }`);
  const { warnings } = await print(label + node, { allow: { network: 'any' } });
  expect(warnings.map(({ code }) => code).sort()).toEqual(['invalid-diagram', 'resource-blocked']);
  expect(server.requests).toEqual([]);
  expect(await markdownToHtml(label, { plugins: [mermaid], html: false })).not.toMatch(/<script|<img src/);
});

test('its description is the alternative text', async () => {
  const html = await markdownToHtml(fence('flowchart LR\naccTitle: Orders\naccDescr: How "we" ship\nA'), {
    plugins: [mermaid],
  });
  expect(html).toContain('alt="Orders. How &quot;we&quot; ship"');
});

test('another hook may call it', async () => {
  const codeBlocks = { graph: (source) => mermaid.codeBlocks.mermaid(`flowchart LR\n${source}`) };
  expect((await print('~~~graph\nOne --> Two\n~~~', { codeBlocks })).text).toMatch(/One\s+Two/);
});

test('the canvas on which Mermaid 13 measures has the sizes of the font that prints', async () => {
  const job = createTestJob();
  const ruler = new Ruler({ job, loader: createLoader(job) });
  await ruler.expect('');
  const context = Object.assign(createCanvasContext(ruler), { font: 'bold 100px Arial, sans-serif' });
  expect(context.measureText('W ')).toEqual({
    width: expect.closeTo(94.4 + 27.8, 0),
    fontBoundingBoxAscent: expect.closeTo(90.5, 0),
    fontBoundingBoxDescent: expect.closeTo(21.2, 0),
  });
});
