import { PagewrightError } from '../diagnostics/errors.ts';

export const tooDeep = (limit: number): PagewrightError =>
  new PagewrightError(
    'limit-exceeded',
    `The Markdown nests more than ${limit} levels deep. Flatten it, or raise limits.depth.`,
  );

/** Short rows are filled up with cells, so a small text can make a huge table. */
export function checkTableSize(cells: number, limit: number): void {
  if (cells <= limit) return;
  throw new PagewrightError(
    'limit-exceeded',
    `A table has more than ${limit} cells. Split it, or raise limits.elements.`,
  );
}
