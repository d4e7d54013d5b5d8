// Lays each case out here and in Chromium, and compares the boxes of the elements that have an id.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { referenceFonts } from '../../compare/reference.mjs';
import { launchChromium } from '../../support/launch-chromium.mjs';
import { boxes } from '../../support/layout.ts';

const STYLE = `<meta charset="utf-8"><style>
  @page { size: 800px 600px; margin: 0 }
  body { margin: 0; font: 16px Arial }
  div { width: 120px }
  u { display: inline-block; width: 20px; height: 10px }
</style>`;

const aligned = (value) =>
  `<div id=a>x<b id=b style="font-size: 25px; vertical-align: ${value}">y</b><u id=c style="vertical-align: ${value}"></u></div>`;

const CASES = [
  ...['baseline', 'top', 'bottom', 'middle', 'sub', 'super', 'text-top', 'text-bottom', '5px', '-30%'].map(aligned),
  '<div id=a style="line-height: 1.15">a <b id=b style="font: 13.3333px/1.7 serif">b</b> <i id=c>✓</i></div>',
  '<div id=a>a<b id=b>✓</b><i id=c>ภาษา</i></div>',
  '<div id=a><u id=b></u><br><u id=c></u></div>',
  '<div id=a><i style="padding: 3px 7px"><u style="width: 110px"></u><u id=b style="width: 110px"></u><u id=c></u></i></div>',
  '<div id=a>To <b id=b style="margin: 0 5px; padding: 3px 7px; border: 2px solid">AVA</b> <i id=c>office</i></div>',
  '<div style="text-align: center; width: 50px"><span id=a>AVA</span> office</div>',
  '<div style="text-align: right; text-indent: 10px; width: 50px"><span id=a>AVA</span> office</div>',
  '<div style="text-align: justify">one <u id=a></u> two <u id=b></u> three four</div>',
  '<div id=a style="white-space: pre">a\t<u id=b></u>\n\tlong text\t<u id=c></u></div>',
  '<div id=a style="width: min-content">long-word <u></u> x/y</div><div id=b style="width: max-content">A To  Wy, </div>',
  '<div id=a style="letter-spacing: 1.3px; word-spacing: 5px; font-variant: small-caps">Ab cd<u id=b></u></div>',
  '<div id=a>one <u id=b style="float: right; height: 30px"></u>two three four five <u id=c></u></div>',
  '<div id=a dir=rtl><b id=b>שלום</b> <i id=c>abc</i> <b id=d>12</b> <u id=e></u></div>',
  '<div dir=rtl><bdi id=a>ab</bdi><bdi id=b>cd</bdi></div><div><bdi id=c>1</bdi><b id=d>אב</b></div>',
  '<div><bdo dir=rtl><b id=a>ab</b><i id=b>cd</i></bdo> <bdi id=c>אב</bdi> <i id=d>1</i></div>',
  '<div id=a style="text-rendering: optimizeLegibility; font-size: 14.4px">To AVA<u id=b></u></div>',
  '<div id=a lang=ja style="width: 90px">「あ」、（中）<u id=b></u></div>',
  '<a name=top> <h1 id=a>Notes</h1></a>',
  '<table><tr><td id=a><font color=red><h1 id=b>Prices</h1></font></table>',
  `<div style="display: flex">${['<input id=a', '<input id=b'].map((tag) => `${tag} style="width: 100%">`).join('')}</div>`,
  '<div lang=ja>一</div><div id=a lang=ja style="padding-top: 9px"><ruby>公<rt>こ</rt></ruby></div>',
  '<div lang=ja>一</div><p id=a lang=ja><ruby>公<rt>こ</rt></ruby></p>',
];

const folder = mkdtempSync(join(tmpdir(), 'pagewright-'));
const browser = await launchChromium({ env: { ...process.env, FONTCONFIG_FILE: referenceFonts(folder) } });
const page = await browser.newPage({ viewport: { width: 800, height: 600 } });

afterAll(async () => {
  await browser.close();
  rmSync(folder, { recursive: true });
});

describe.each([
  ['standards', '<!doctype html>'],
  ['quirks', '<html>'],
])('in %s mode', (_, start) => {
  test.each(CASES)('%s', async (body) => {
    const html = `${start}${STYLE}<body>${body}`;
    await page.setContent(html);
    const expected = await page.$$eval('[id]', (elements) =>
      elements.map((element) => {
        const { x, y, width, height } = element.getBoundingClientRect();
        return [element.id, [x, y, width, height]];
      }),
    );
    expect(await boxes(html)).toEqual(Object.fromEntries(expected));
  });
});
