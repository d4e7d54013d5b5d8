// Reads PDFs back with independent tools: MuPDF, Poppler and qpdf.
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { pdfOf } from './layout.ts';

/** Runs a command, with `{}` among its arguments standing for the PDF, and gives what it prints. */
export function runOnPdf(pdf, command, ...parameters) {
  const folder = mkdtempSync(join(tmpdir(), 'pagewright-'));
  try {
    const file = join(folder, 'test.pdf');
    writeFileSync(file, pdf);
    const options = { maxBuffer: 2 ** 28, stdio: ['ignore', 'pipe', 'pipe'] };
    return execFileSync(
      command,
      parameters.map((parameter) => (parameter === '{}' ? file : parameter)),
      options,
    );
  } finally {
    rmSync(folder, { recursive: true });
  }
}

/** The text as Poppler copies it, with a form feed after each page. */
export const copiedText = (pdf) => runOnPdf(pdf, 'pdftotext', '-raw', '{}', '-').toString();

/** One page as MuPDF draws it, a pixel to each px. `at(x, y)` gives `[red, green, blue]`. */
export function render(pdf, page = 1) {
  const file = runOnPdf(pdf, 'mutool', 'draw', '-q', '-r', '96', '-F', 'ppm', '-o', '-', '{}', String(page));
  const [header, width, height] = /^P6\s(\d+)\s(\d+)\s255\s/.exec(file.toString('latin1', 0, 40));
  const data = file.subarray(header.length);
  const at = (x, y) => [...data.subarray((y * width + x) * 3, (y * width + x) * 3 + 3)];
  /** The number of pixels whose colour passes a test. By default, those that are not white. */
  const count = (passes = (red, green, blue) => red + green + blue < 750) => {
    let total = 0;
    for (let index = 0; index < data.length; index += 3)
      if (passes(data[index], data[index + 1], data[index + 2])) total++;
    return total;
  };
  return { width: Number(width), height: Number(height), data, at, count };
}

export const pixels = async (html, options, page) => render(await pdfOf(html, options), page);
