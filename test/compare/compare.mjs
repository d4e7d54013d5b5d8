// npm run compare -- page.html [--out folder] [--boxes count]
// Prints a page with Chromium and with Pagewright, and shows where they differ.
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { basename, extname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { parseArgs } from 'node:util';
import { htmlToPdf } from '../../dist/node/index.js';
import { launchChromium } from '../support/launch-chromium.mjs';
import { differingBoxes } from './boxes.mjs';
import { drawPages, sideBySide } from './pictures.mjs';
import { openOffline, print, referenceFonts } from './reference.mjs';

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { out: { type: 'string', default: 'out' }, boxes: { type: 'string', default: '1' } },
});
if (positionals.length === 0) {
  console.error('Usage: npm run compare -- page.html… [--out folder] [--boxes count]');
  process.exit(2);
}
mkdirSync(values.out, { recursive: true });

async function compare(browser, path) {
  const url = pathToFileURL(resolve(path)).href;
  const stem = join(values.out, basename(path, extname(path)));
  const options = { baseUrl: url, allow: { network: 'none', files: ['/'] } };
  const onWarning = ({ code, message }) => console.log(`  ${code}: ${message}`);
  console.log(path);

  const page = await openOffline(browser, url);
  writeFileSync(`${stem}.chromium.pdf`, await print(page));
  writeFileSync(`${stem}.pagewright.pdf`, await htmlToPdf(readFileSync(path), { ...options, onWarning }));

  const [expected, actual] = [drawPages(`${stem}.chromium.pdf`), drawPages(`${stem}.pagewright.pdf`)];
  console.log(`  pages: ${expected.length} in Chromium, ${actual.length} in Pagewright`);
  for (let index = 0; index < Math.max(expected.length, actual.length); index++) {
    const { png, share } = sideBySide(expected[index], actual[index]);
    writeFileSync(`${stem}-${index + 1}.png`, png);
    console.log(`  ${stem}-${index + 1}.png: ${(share * 100).toFixed(1)}% of the ink differs`);
  }

  const differences = await differingBoxes(page, options);
  if (differences.length === 0) console.log('  Every box agrees.');
  for (const line of differences.slice(0, Number(values.boxes))) console.log(`  ${line}`);
  await page.context().close();
}

const browser = await launchChromium({ env: { ...process.env, FONTCONFIG_FILE: referenceFonts(values.out) } });
try {
  for (const path of positionals) await compare(browser, path);
} finally {
  await browser.close();
}
