// node test/compare/loose-lines.mjs [text.txt] [--language en] [--out folder]
// Sets the paragraphs of a plain text with Pagewright and with Pandoc and Typst, in the same font, and counts loose lines.
// It needs a build, and pandoc, typst and mutool on the PATH.
import { execFileSync } from 'node:child_process';
import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { markdownToPdf } from '../../dist/node/index.js';

const WIDTHS = [150, 80];
const PAGE_WIDTH = 210;
const FONTS = fileURLToPath(new URL('../../fonts', import.meta.url));
const FONT_SIZE = 11;
/** Of Liberation Serif, in points. */
const SPACE = FONT_SIZE / 4;
const LOOSE = 1.5;
const FEWEST_WORDS = 30;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: { out: { type: 'string', default: 'out' }, language: { type: 'string', default: 'en' } },
});
mkdirSync(values.out, { recursive: true });

/** With all punctuation escaped, so that both print the same characters. */
const markdown = readFileSync(positionals[0] ?? '/usr/share/common-licenses/GPL-3', 'utf8')
  .split(/\n\s*\n/)
  .map((paragraph) => paragraph.trim().split(/\s+/))
  .filter((words) => words.length >= FEWEST_WORDS)
  .map((words) => words.join(' ').replace(/[!-/:-@[-`{-~]/g, '\\$&'))
  .join('\n\n');

async function printWithPagewright(file, margin, wrap) {
  const css = `@page { size: A4; margin: 20mm ${margin}mm; @bottom-center { content: none } }
    p { font: ${FONT_SIZE}pt serif; text-indent: 0 !important; text-wrap: ${wrap} }`;
  const source = `---\nlang: ${values.language}\n---\n${markdown}`;
  writeFileSync(file, await markdownToPdf(source, { theme: 'academic', css }));
}

function printWithTypst(file, margin) {
  const settings = `papersize: a4\nmargin: { x: ${margin}mm, y: 20mm }\nmainfont: Liberation Serif\nfontsize: ${FONT_SIZE}pt`;
  const input = `---\nlang: ${values.language}\n${settings}\n---\n${markdown}`;
  execFileSync('pandoc', ['--pdf-engine=typst', `--pdf-engine-opt=--font-path=${FONTS}`, '-o', file], { input });
}

/** The characters of each line of a PDF. A reader splits a line at a wide gap, so they are gathered by their baselines. */
function readLines(file) {
  const xml = execFileSync('mutool', ['draw', '-q', '-F', 'stext', '-o', '-', file], {
    maxBuffer: 2 ** 30,
    stdio: 'pipe',
  });
  return xml
    .toString()
    .split('<page ')
    .flatMap((page) => {
      const lines = new Map();
      for (const [, left, right, y, text] of page.matchAll(
        /<char quad="(\S+) \S+ (\S+) [^"]*"[^>]* y="(\S+)"[^>]* c="(.*?)"/g,
      )) {
        const baseline = Math.round(y);
        if (!lines.has(baseline)) lines.set(baseline, []);
        lines.get(baseline).push({ left: Number(left), right: Number(right), text });
      }
      return [...lines.values()];
    });
}

/** The median gap between the words of a line, in spaces. A line of one word, such as a page number, has none. */
function spacingOf(characters) {
  const gaps = [];
  let previous;
  for (const [index, character] of characters.entries()) {
    if (character.text === ' ') continue;
    const gap = previous && (character.left - previous.right) / SPACE;
    if (previous && (characters[index - 1] !== previous || gap > 1)) gaps.push(gap);
    previous = character;
  }
  return gaps.sort((first, second) => first - second)[gaps.length >> 1];
}

function measure(file) {
  const lines = readLines(file).filter((characters) => spacingOf(characters) !== undefined);
  const spacings = lines.map(spacingOf);
  const count = (list, passes) => list.filter(passes).length;
  return {
    lines: lines.length,
    loose: count(spacings, (spacing) => spacing > LOOSE),
    'over twice': count(spacings, (spacing) => spacing > 2),
    loosest: Number(Math.max(...spacings).toFixed(2)),
    tightest: Number(Math.min(...spacings).toFixed(2)),
    hyphenated: count(lines, (characters) => /^(-|&#xad;)$/.test(characters.at(-1).text)),
  };
}

const ENGINES = {
  'line by line': (file, margin) => printWithPagewright(file, margin, 'wrap'),
  Pagewright: (file, margin) => printWithPagewright(file, margin, 'pretty'),
  Typst: printWithTypst,
};

const results = {};
for (const width of WIDTHS) {
  for (const [name, print] of Object.entries(ENGINES)) {
    const file = join(values.out, `${name.toLowerCase().replaceAll(' ', '-')}-${width}.pdf`);
    await print(file, (PAGE_WIDTH - width) / 2);
    results[`${width} mm, ${name}`] = measure(file);
  }
}
console.table(results);
const isLooser = (width) => results[`${width} mm, Pagewright`].loose > results[`${width} mm, Typst`].loose;
process.exitCode = Number(WIDTHS.some(isLooser));
