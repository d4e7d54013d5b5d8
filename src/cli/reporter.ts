// All that the command says goes to standard error, as standard output may carry the PDF.
import type { Report } from './convert-task.ts';

const BAR_WIDTH = 30;
const CLEAR_LINE = '\r\x1b[K';

export class Reporter {
  readonly #isJson: boolean;
  readonly #total: number;
  readonly #showsBar: boolean;
  #done = 0;

  constructor(isJson: boolean, total = 1) {
    this.#isJson = isJson;
    this.#total = total;
    this.#showsBar = total > 1 && !isJson && process.stderr.isTTY;
    this.#drawBar();
  }

  #drawBar(): void {
    if (!this.#showsBar || this.#done === this.#total) return;
    const bar = '█'.repeat(Math.floor((BAR_WIDTH * this.#done) / this.#total)).padEnd(BAR_WIDTH, '░');
    process.stderr.write(`${bar} ${this.#done} of ${this.#total}`);
  }

  #format(report: Report): string {
    if (this.#isJson) return JSON.stringify(report);
    const { file, line, severity, code, message } = report;
    const place = line === undefined ? file : `${file}:${line}`;
    // A document must not steer the terminal.
    return `${place}: ${severity === 'hint' ? 'hint: ' : ''}${code}: ${message}`.replace(/[^\P{Cc}\n]/gu, ' ');
  }

  /** Reports one finished task. */
  add(reports: readonly Report[]): void {
    this.#done++;
    const lines = reports.map((report) => `${this.#format(report)}\n`);
    process.stderr.write((this.#showsBar ? CLEAR_LINE : '') + lines.join(''));
    this.#drawBar();
  }
}
