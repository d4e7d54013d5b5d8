import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished, vi } from 'vitest';
import { INITIAL_STYLE } from '../../src/css/properties/compute-style.ts';
import { createLoader } from '../../src/resources/loader.ts';
import { createFontSet } from '../../src/text/font-set.ts';
import { pdfJsText } from '../pdf/readers.ts';
import { boxes, createTestJob } from '../support/layout.ts';
import { runOnPdf } from '../support/pdf.ts';

/** One of the fonts of `fonts/build.py`. */
export const testFont = (name) => new Uint8Array(readFileSync(new URL(`fonts/${name}`, import.meta.url)));

export const dataUrl = (name) => `data:font/ttf;base64,${Buffer.from(testFont(name)).toString('base64')}`;

export const fontFace = (name, descriptors = '') =>
  `@font-face { font-family: Test; src: url(${dataUrl(name)}); ${descriptors} }`;

/** The width of a text at 100 px in the family `Test`. */
export async function widthOf(text, { css = fontFace('bars.ttf'), style = '', attributes = '', options = {} } = {}) {
  const span = `<span id="text" ${attributes} style="font: 100px Test; white-space: pre; ${style}">${text}</span>`;
  return (await boxes(`<style>${css}</style>${span}`, options)).text[2];
}

export const families = (...names) => ({ fontFamily: names.map((name) => ({ name, isGeneric: false })) });

/** A font set that has loaded what a text needs. */
export async function fontsFor(text, changes = {}, options = {}) {
  const job = createTestJob({ systemFonts: false, ...options });
  const fonts = createFontSet([], createLoader(job), job);
  const style = { ...INITIAL_STYLE, ...changes };
  fonts.request(style, text);
  await fonts.load();
  return { fonts, style, job };
}

/** Sets a text with the font set alone. `names` are those of the fonts of its runs. */
export async function setText(text, changes, options) {
  const { fonts, style, job } = await fontsFor(text, changes, options);
  const shaped = fonts.shape(text, style, style.direction === 'rtl');
  const runs = shaped.glyphRuns(0, text.length);
  const names = runs.map(({ font }) => font.face.file.postscriptName);
  return { shaped, runs, names, warnings: job.warnings, font: fonts.primaryFont(style) };
}

/** The words of a page, without the marks of direction that Poppler adds. */
export async function copiedByReaders(pdf) {
  const tidy = (text) =>
    text
      .toString()
      .replace(/[\u202a-\u202e]/g, '')
      .replace(/\s+/g, ' ')
      .trim();
  return {
    poppler: tidy(runOnPdf(pdf, 'pdftotext', '{}', '-')),
    muPdf: tidy(runOnPdf(pdf, 'mutool', 'draw', '-q', '-F', 'txt', '-o', '-', '{}')),
    pdfJs: tidy(await pdfJsText(pdf)),
  };
}

/** Runs the rest of a test in a project that has just these files, away from the font packages of this one. */
export function inProject(files = {}, workingFolder = '') {
  const folder = mkdtempSync(join(tmpdir(), 'project-'));
  for (const [path, data] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), data);
  }
  const spy = vi.spyOn(process, 'cwd').mockReturnValue(join(folder, workingFolder));
  onTestFinished(() => {
    spy.mockRestore();
    rmSync(folder, { recursive: true });
  });
}
