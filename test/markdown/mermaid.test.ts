import { expect, test } from 'vitest';
import { launchChromium, serve } from '../support/chromium.ts';
import { copiedText, render } from '../support/pdf.ts';

const PAGE = `<!doctype html><script src="node_modules/mermaid/dist/mermaid.min.js"></script><script type="module">
  import { markdownToPdf } from './dist/browser/index.js';
  window.convert = async (markdown) => {
    const warnings = [];
    let count = 0;
    const codeBlocks = { mermaid: async (source) => (await mermaid.render('diagram' + count++, source)).svg };
    const pdf = await markdownToPdf(markdown, { codeBlocks, allow: { network: 'none' }, onWarning: ({ message }) => warnings.push(message) });
    return { pdf: [...pdf], warnings };
  };
</script>`;

test('real Mermaid turns fences into pictures with real text', { timeout: 240_000 }, async ({ onTestFinished }) => {
  const [browser, server] = await Promise.all([launchChromium(), serve(undefined, { files: { '/index.html': PAGE } })]);
  onTestFinished(() => Promise.all([browser.close(), server.close()]));
  const page = await browser.newPage();
  await page.goto(server.url);
  const diagrams = ['flowchart LR\nA[Order] -->|paid| B(Shipped)', 'sequenceDiagram\nShop->>Bank: Charge'];
  const markdown = diagrams.map((source) => `\`\`\`mermaid\n${source}\n\`\`\``).join('\n\n');
  const result = await page.evaluate((text) => window.convert(text), markdown);
  const pdf = Uint8Array.from(result.pdf);
  expect(result.warnings).toEqual([]);
  expect(copiedText(pdf).split(/\s+/)).toEqual(expect.arrayContaining(['Order', 'paid', 'Shipped', 'Shop', 'Charge']));
  expect(copiedText(pdf)).not.toContain('flowchart');
  // The lilac of Mermaid's nodes.
  expect(render(pdf).count((red, green, blue) => red === 236 && green === 236 && blue === 255)).toBeGreaterThan(5000);
});
