const FIRST_COMBINING_MARK = 0x300;
/** Longer than any real cluster. It keeps the cost of one question constant. */
const CONTEXT = 64;

let segmenter: Intl.Segmenter | undefined;

/** Whether `offset` lies between two characters as a reader sees them. */
export function isGraphemeBoundary(text: string, offset: number): boolean {
  if (offset <= 0 || offset >= text.length) return true;
  if (text.charCodeAt(offset - 1) < FIRST_COMBINING_MARK && text.charCodeAt(offset) < FIRST_COMBINING_MARK) return true;
  segmenter ??= new Intl.Segmenter('en', { granularity: 'grapheme' });
  const start = Math.max(0, offset - CONTEXT);
  return segmenter.segment(text.slice(start, offset + 2)).containing(offset - start)?.index === offset - start;
}
