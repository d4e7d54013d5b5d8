// Sets Chromium up as the reference: with the fonts that Pagewright has, no script and no network.
import { writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';

const FAMILIES = {
  'Liberation Sans': ['sans-serif', 'sans', 'system-ui', 'Arial', 'Helvetica'],
  'Liberation Serif': ['serif', 'Times', 'Times New Roman'],
  'Liberation Mono': ['monospace', 'Courier', 'Courier New'],
};

/** Otherwise Chromium on Linux rounds each glyph to a whole px, whatever its flags say. */
const UNHINTED = `<match target="font">
  <edit name="hinting" mode="assign"><bool>false</bool></edit>
  <edit name="hintstyle" mode="assign"><const>hintnone</const></edit>
  <edit name="antialias" mode="assign"><bool>true</bool></edit>
</match>`;

/** Writes a Fontconfig file into a folder, and gives its path. */
export function referenceFonts(folder) {
  const aliases = Object.entries(FAMILIES).flatMap(([family, names]) =>
    names.map(
      (name) => `<alias binding="same"><family>${name}</family><prefer><family>${family}</family></prefer></alias>`,
    ),
  );
  const file = resolve(join(folder, 'fonts.conf'));
  writeFileSync(
    file,
    `<fontconfig>
      <dir>${fileURLToPath(new URL('../../fonts', import.meta.url))}</dir>
      <dir>/usr/share/fonts/opentype/noto</dir>
      <cachedir>${resolve(folder, 'font-cache')}</cachedir>
      ${aliases.join('\n')}
      ${UNHINTED}
      <match><edit name="family" mode="append_last"><string>Liberation Sans</string></edit></match>
    </fontconfig>`,
  );
  return file;
}

/** Media queries go by this paper, whatever `@page` says. */
export const print = (page) =>
  page.pdf({
    format: 'A4',
    margin: { top: '1cm', right: '1cm', bottom: '1cm', left: '1cm' },
    printBackground: true,
    preferCSSPageSize: true,
  });

export async function openOffline(browser, url) {
  const context = await browser.newContext({ javaScriptEnabled: false, offline: true });
  await context.route(/^https?:/, (route) => route.abort());
  const page = await context.newPage();
  await page.emulateMedia({ media: 'print' });
  await page.goto(url);
  // Playwright's own paper and margins are not exactly A4 and 1 cm. In a layer, the page's own rules win.
  await page.evaluate(() =>
    document.head.insertAdjacentHTML('afterbegin', '<style>@layer paper { @page { size: A4; margin: 1cm } }</style>'),
  );
  return page;
}
