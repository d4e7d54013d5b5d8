import { expect, test } from 'vitest';
import { render, runOnPdf } from '../support/pdf.ts';
import { RED, useBrowser } from './support.ts';

const files = {
  '/css/page.css': `@import "imported.css"; h1 { string-set: title content() } @page { @top-center { content: string(title) } }
    @font-face { font-family: Web; src: url(../fonts/DejaVuSans.ttf) }`,
  '/red.svg':
    '<svg xmlns="http://www.w3.org/2000/svg" width="40" height="40"><rect width="40" height="40" fill="red"/></svg>',
  '/css/imported.css': '.imported::after { content: "imported" }',
};
const site = useBrowser(files);
const { print } = site;

test('only the element prints, with what its place in the page gives it', async () => {
  const { lines, pages } = await print(`<style>
    body { text-transform: uppercase; height: 5px; overflow: hidden } main { --word: "variable"; position: fixed; top: 5000px }
    main::before { content: "ancestor" } nav + div:nth-child(2)::after { content: var(--word) }
    @media print { .screen { display: none } }</style>
    <p>before</p><main><nav>menu</nav><div id="part"><p>text</p><p class="screen">button</p></div></main><p>after</p>`);
  expect(lines).toEqual(['TEXT', 'VARIABLE']);
  expect(pages).toHaveLength(1);
});

test('sheets made by script apply, and disabled ones do not', async () => {
  const { lines } = await print('<style></style><style>p { display: none }</style><p id="part">-</p>', () => {
    document.styleSheets[0].insertRule('p::before { content: "inserted" }');
    document.styleSheets[1].disabled = true;
    const sheet = new CSSStyleSheet();
    sheet.replaceSync('p::after { content: "adopted" }');
    document.adoptedStyleSheets = [sheet];
  });
  expect(lines).toEqual(['inserted-adopted']);
});

test('a linked sheet keeps its imports, its fonts and what the browser does not know', async () => {
  const { lines, pages, warnings } = await print(
    '<link rel="stylesheet" href="css/page.css"><div id="part"><h1 style="font-family: Web">Title</h1><p class="imported"></div>',
  );
  expect(lines).toEqual(['Title', 'imported']);
  expect(JSON.stringify(pages[0].marginBoxes)).toContain('Title');
  expect(site.server.requests).toContain('/fonts/DejaVuSans.ttf');
  expect(warnings).toEqual([]);
});

test('a font that a script made is found among the files that the page fetched', async () => {
  const { warnings, pdf } = await print('<p id="part" style="font-family: Scripted">text', () => {
    for (const family of ['Scripted', 'Unused']) document.fonts.add(new FontFace(family, 'url(/fonts/DejaVuSans.ttf)'));
  });
  expect(warnings).toEqual([]);
  expect(runOnPdf(pdf, 'pdffonts', '{}').toString()).toContain('DejaVuSans');
});

test('form controls show their current values', async () => {
  const html = `<style>#part > * { display: block } :checked + p::after { content: "checked" }</style><form id="part">
    <input name="a" value="old"><textarea name="b">old</textarea><select name="c"><option selected>old<option>chosen</select>
    <input name="d" type="checkbox"><p></p></form>`;
  const { lines } = await print(html, () => {
    const { a, b, c, d } = document.forms[0].elements;
    [a.value, b.value, c.value, d.checked] = ['typed', 'written', 'chosen', true];
  });
  expect(lines).toEqual(['typed', 'written', 'chosen', 'checked']);
});

test('a canvas prints as its picture', async () => {
  const { pdf } = await print(
    '<style>@page { margin: 0 }</style><canvas id="part" width="40" height="40"></canvas>',
    () => {
      const context = document.querySelector('canvas').getContext('2d');
      context.fillStyle = 'blue';
      context.fillRect(0, 0, 20, 40);
    },
  );
  const { at } = render(pdf);
  expect([at(10, 20), at(30, 20)]).toEqual([
    [0, 0, 255],
    [255, 255, 255],
  ]);
});

test('an open shadow root prints with its own styles and its slots, from outside or inside', async () => {
  const html = '<style>p::after { content: "outer" }</style><x-card id="part">slotted</x-card>';
  const attach = `() => {
    const root = document.querySelector('x-card').attachShadow({ mode: 'open' });
    root.innerHTML = '<style>p::before { content: "inner " }</style><p><slot></slot></p><div>end</div>';`;
  expect((await print(html, `${attach} }`)).lines).toEqual(['inner slotted', 'end']);
  expect((await print(html, `${attach} return root.querySelector('p') }`)).lines).toEqual(['inner slotted']);
});

test("an element outside the page gets the page's styles", async () => {
  const { lines } = await print('<style>body > p { text-transform: uppercase }</style>other', () =>
    Object.assign(document.createElement('p'), { textContent: 'detached' }),
  );
  expect(lines).toEqual(['DETACHED']);
});

test('a font that a script made from bytes of unknown origin gives a warning', async () => {
  const { warnings } = await print('<p id="part" style="font-family: Scripted">text', async () => {
    const bytes = await (await fetch('/test/text/fonts/bars.ttf')).arrayBuffer();
    performance.clearResourceTimings();
    await (await fetch('/fonts/DejaVuSans.ttf')).arrayBuffer();
    document.fonts.add(await new FontFace('Scripted', bytes).load());
  });
  expect(warnings).toEqual([expect.stringMatching(/Scripted.*fonts option/)]);
});

test.each([
  ['an inserted rule', `document.styleSheets[0].insertRule('p { ' + css + ' }')`],
  ['a nested rule', `document.styleSheets[0].insertRule('@media all { body { & > p { ' + css + ' } } }')`],
  ['an important rule', `document.styleSheets[0].insertRule('p { ' + css.replaceAll(';', ' !important;') + ' }')`],
  ['a pseudo-element', `document.styleSheets[0].insertRule('p::before { content: ""; display: block; ' + css + ' }')`],
  ['a style property', `part.style.cssText = css`],
  [
    'an adopted sheet',
    `const sheet = new CSSStyleSheet(); sheet.replaceSync(':host { ' + css + ' }'); part.attachShadow({ mode: 'open' }).adoptedStyleSheets = [sheet]`,
  ],
])('a shorthand with var() outlives a longhand in %s', async (_, script) => {
  const css = 'border-bottom: 10px solid var(--line); border-bottom-style: solid;';
  const { count } = await print(
    '<style>p { --line: red; width: 100px }</style><p id="part"></p>',
    `() => { const css = '${css}'; ${script} }`,
  );
  expect(count(RED)).toBe(1000);
});

test.each([
  ['has ended', `box.animate({ width: '50%' }, { duration: 1, fill: 'forwards' }).finish()`, 359],
  ['is running', `box.animate({ width: ['0px', '300px'] }, { duration: 1e6, fill: 'both' })`, 300],
  ['is paused', `const run = box.animate({ width: ['0px', '300px'] }, 1000); run.pause(); run.currentTime = 500`, 150],
  [
    'ran backwards',
    `box.animate({ width: ['30px', '300px'] }, { duration: 1, fill: 'both', direction: 'reverse' })`,
    30,
  ],
  ['leaves nothing', `box.animate({ width: '300px' }, 1e6)`, 10],
])("a script's animation that %s", async (_, script, width) => {
  const { box } = await print(
    '<div id="part"><div id="box" style="width: 10px; height: 9px"></div></div>',
    `() => { ${script} }`,
  );
  expect(Math.abs(box('box').width - width)).toBeLessThan(1);
});

test('states that no attribute shows are printed and matched', async () => {
  const html = `<style>:indeterminate + p::after { content: "partly" } x-tag:state(on)::after { content: "on" }
    :invalid + p::after { content: "wrong" }</style><div id="part"><input type="checkbox" id="some"><p></p>
    <input type="file" id="file"><p></p><input pattern="\\d" value="a"><p></p><x-tag></x-tag></div>`;
  const { lines } = await print(html, () => {
    const transfer = new DataTransfer();
    transfer.items.add(new File([''], 'plan.txt'));
    [some.indeterminate, file.files] = [true, transfer.files];
    customElements.define(
      'x-tag',
      class extends HTMLElement {
        internals = this.attachInternals().states.add('on');
      },
    );
  });
  expect(lines.join(' ')).toMatch(/partly.*plan\.txt.*wrong on/);
});

test('a password is in neither the pages nor the fields of the file', async () => {
  const html = `<div id="part"><input type="password" value="swordfish"><input style="-webkit-text-security: disc" value="swordfish"></div>`;
  const { pages, pdf, lines } = await print(html, undefined, { forms: true });
  expect(lines.join('')).toContain('•••••••••');
  expect(JSON.stringify(pages) + runOnPdf(pdf, 'qpdf', '--json', '{}')).not.toContain('swordfish');
});

test('a picture prints after its blob address is revoked', async () => {
  const { count, warnings } = await print('<img id="part">', async () => {
    part.src = URL.createObjectURL(await (await fetch('/red.svg')).blob());
    await part.decode();
    URL.revokeObjectURL(part.src);
  });
  expect([count(RED), warnings]).toEqual([1600, []]);
});

test('a video prints the frame that it shows', async () => {
  const { count } = await print('<video id="part" muted></video>', async () => {
    const canvas = Object.assign(document.createElement('canvas'), { width: 40, height: 40 });
    const context = Object.assign(canvas.getContext('2d'), { fillStyle: 'red' });
    setInterval(() => context.fillRect(0, 0, 40, 40), 20);
    part.srcObject = canvas.captureStream();
    await part.play();
  });
  expect(count(RED)).toBe(1600);
});

test.each([
  [true, 1600, []],
  [false, 0, [expect.stringContaining('preserveDrawingBuffer')]],
])('WebGL with preserveDrawingBuffer: %s', async (preserveDrawingBuffer, pixels, expected) => {
  const { count, warnings } = await print(
    '<canvas id="part" width="40" height="40"></canvas>',
    `async () => {
    const context = part.getContext('webgl', { preserveDrawingBuffer: ${preserveDrawingBuffer} });
    context.clearColor(1, 0, 0, 1);
    context.clear(context.COLOR_BUFFER_BIT);
    for (let frame = 0; frame < 3; frame++) await new Promise(requestAnimationFrame);
  }`,
  );
  expect([count(RED), warnings]).toEqual([pixels, expected]);
});

test('an empty canvas over a drawn one gives no warning', async () => {
  const html = '<div id="part"><canvas style="position: absolute"></canvas><canvas id="drawn"></canvas></div>';
  const { warnings } = await print(html, () => void drawn.getContext('2d').fillRect(0, 0, 9, 9));
  expect(warnings).toEqual([]);
});

test('a frame prints what scripts have put in it, as it is scrolled', async () => {
  const { count, warnings } = await print('<iframe id="part"></iframe>', () => {
    part.contentDocument.body.innerHTML =
      '<div style="margin: 900px 0; width: 40px; height: 40px; background: red"></div>';
    part.contentWindow.scrollTo(0, 880);
  });
  expect([count(RED), warnings]).toEqual([1600, []]);
});

test('each thing of another origin gives one warning with its remedy', async () => {
  const { url } = site.other;
  const html = `<link rel="stylesheet" href="${url}css/imported.css"><div id="part"><iframe src="${url}red.svg"></iframe>
    <img id="photo" src="${url}red.svg"><canvas id="tainted"></canvas><canvas id="unseen" hidden></canvas></div>`;
  const { warnings } = await print(html, () => {
    for (const canvas of [tainted, unseen]) canvas.getContext('2d').drawImage(photo, 0, 0);
  });
  expect(warnings.toSorted()).toEqual([
    expect.stringMatching(/^A canvas .*crossorigin/),
    expect.stringMatching(/^The frame .*another origin.*elements option/),
    expect.stringMatching(/^The picture .*Access-Control-Allow-Origin/),
    expect.stringMatching(/^The stylesheet .*css option/),
  ]);
});

test('a link leads to its place in the PDF, or else to the page', async () => {
  const html =
    '<p id="menu"></p><div id="part"><a href="#end">a</a> <a href="#menu">b</a> <a href="#/orders">c</a><p id="end">end</div>';
  const { links, warnings } = await print(html);
  expect(links.map(({ url }) => url)).toEqual(['#end', `${site.server.url}#menu`, `${site.server.url}#/orders`]);
  expect(warnings).toEqual([]);
});
