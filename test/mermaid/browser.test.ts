import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { launchChromium, serve } from '../support/chromium.ts';
import { copiedText, render } from '../support/pdf.ts';

const PAGE = `<!doctype html>
<script type="importmap">{ "imports": { "mermaid": "./node_modules/mermaid/dist/mermaid.esm.min.mjs" } }</script>
<style>body { font: 40px/3 monospace; letter-spacing: 1em }</style>
<script type="module">
  import library from 'mermaid';
  import { markdownToPdf } from './dist/browser/index.js';
  import { mermaid } from './dist/browser/mermaid.js';
  library.initialize({ theme: 'dark' });
  window.convert = async (markdown) => {
    const warnings = [];
    const onWarning = (warning) => warnings.push(warning);
    const pdf = await markdownToPdf(markdown, { plugins: [mermaid], allow: { network: 'none' }, onWarning });
    return { pdf: [...pdf], warnings, theme: library.mermaidAPI.getSiteConfig().theme, left: document.body.children.length };
  };
</script>`;

test('in a page it draws with the real DOM, and leaves that and Mermaid as they were', { timeout: 240_000 }, async ({
  onTestFinished,
}) => {
  const [browser, server] = await Promise.all([launchChromium(), serve(undefined, { files: { '/index.html': PAGE } })]);
  onTestFinished(() => Promise.all([browser.close(), server.close()]));
  const page = await browser.newPage();
  await page.goto(server.url);
  const samples = ['flowchart', 'sequence'].map((name) => readFileSync(`test/mermaid/diagrams/${name}.mmd`, 'utf8'));
  const markdown = ['flowchart LR\nA --> (\nB', ...samples].map((source) => `~~~mermaid\n${source}\n~~~`).join('\n\n');
  const { pdf: bytes, ...result } = await page.evaluate((text) => window.convert(text), markdown);
  const pdf = Uint8Array.from(bytes);
  expect(result).toMatchObject({ warnings: [{ code: 'invalid-diagram', line: 3 }], theme: 'dark', left: 0 });
  expect(copiedText(pdf)).toMatch(/Müller & Söhne.*Payment service/s);
  // The lilac of Mermaid's nodes.
  expect(render(pdf).count((red, green, blue) => red === 236 && green === 236 && blue === 255)).toBeGreaterThan(5000);
});
