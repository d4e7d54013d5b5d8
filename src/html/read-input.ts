import { PagewrightError } from '../diagnostics/errors.ts';
import { isBytes } from '../options/checks.ts';
import type { Job } from '../options/job.ts';
import { decodeText } from '../resources/decode-text.ts';

/** Files that people mistake for text, by their first bytes. */
const SIGNATURES: readonly (readonly [start: string, name: string])[] = [
  ['%PDF-', 'a PDF file'],
  ['PK\x03\x04', 'a ZIP archive, such as a Word (.docx) or OpenDocument file'],
  ['\xd0\xcf\x11\xe0', 'a Word (.doc) or other Office file'],
  ['{\\rtf', 'an RTF file'],
  ['\x89PNG', 'a PNG picture'],
  ['\xff\xd8\xff', 'a JPEG picture'],
  ['\x1f\x8b\x08', 'a gzip archive'],
];

function refuseOtherFormats(input: string | Uint8Array, expected: string): void {
  const start = typeof input === 'string' ? input.slice(0, 8) : String.fromCharCode(...input.subarray(0, 8));
  const name = SIGNATURES.find(([signature]) => start.startsWith(signature))?.[1];
  if (name) throw new PagewrightError('invalid-input', `The input is ${name}, not ${expected}. Give ${expected} text.`);
}

/** The text of the input, whatever its encoding. */
export function readInput(input: unknown, kind: 'html' | 'markdown', job: Pick<Job, 'limits' | 'warn'>): string {
  const expected = kind === 'html' ? 'HTML' : 'Markdown';
  if (typeof input !== 'string' && !isBytes(input)) {
    const given = input === null ? 'null' : typeof input;
    throw new PagewrightError(
      'invalid-input',
      `The input must be ${expected} in a string or a Uint8Array, not ${given}.`,
    );
  }
  const { inputBytes } = job.limits;
  if (input.length > inputBytes) {
    throw new PagewrightError(
      'limit-exceeded',
      `The input has more than ${inputBytes} bytes. Raise limits.inputBytes.`,
    );
  }
  refuseOtherFormats(input, expected);
  const text = typeof input === 'string' ? input : decodeText(input, { kind }, job.warn);
  return text.startsWith('\ufeff') ? text.slice(1) : text;
}
