import type { LineBreaker } from 'linebreak';
import type { ComputedStyle } from '../../css/computed-style.ts';

/** Small kana and the prolonged sound mark, which only `strict` keeps from starting a line. */
const CONDITIONAL_STARTERS = /[ぁぃぅぇぉっゃゅょゎゕゖァィゥェォッャュョヮヵヶーㇰ-ㇿｧ-ｰ]/g;
const WAVE_DASHES = /[〜゠]/g;
const LOOSE_STARTERS = /[々〻ゝゞヽヾ‥…]/g;
const LOOSE_PUNCTUATION = /[‐–・：；･‼⁇⁈⁉！？]/g;
const IDEOGRAPH = '一';

/** Thai, Lao, Myanmar and Khmer put no spaces between words. */
const UNSPACED_RUNS = /[\u0e01-\u0e3a\u0e40-\u0e4e\u0e81-\u0ecf\u1000-\u103f\u1780-\u17d3]{2,}/g;
const WINDOW = 400;

let wordSegmenter: Intl.Segmenter | undefined;
let Breaker: typeof LineBreaker | undefined;

/** ASCII text does without the library. The font set loads it for any other. */
export async function loadUnicodeBreaks(): Promise<void> {
  Breaker ??= (await import('linebreak')).LineBreaker;
}

/** The library knows only the strict rules, so what may start a line under looser ones is shown to it as an ideograph. */
function applyStrictness(text: string, { lineBreak, language }: ComputedStyle): string {
  if (lineBreak === 'strict') return text;
  const isChineseOrJapanese = /^(?:zh|ja)\b/.test(language);
  let result = text.replace(CONDITIONAL_STARTERS, IDEOGRAPH);
  if (isChineseOrJapanese && lineBreak !== 'auto') result = result.replace(WAVE_DASHES, IDEOGRAPH);
  if (lineBreak !== 'loose') return result;
  result = result.replace(LOOSE_STARTERS, IDEOGRAPH);
  return isChineseOrJapanese ? result.replace(LOOSE_PUNCTUATION, IDEOGRAPH) : result;
}

/** A long run is read in windows, as the segmenter's time grows with the square of its length. */
function addWordStarts(run: string, origin: number, offsets: number[]): void {
  wordSegmenter ??= new Intl.Segmenter('th', { granularity: 'word' });
  for (let start = 0; ; ) {
    const isLast = start + WINDOW >= run.length;
    const starts = Array.from(wordSegmenter.segment(run.slice(start, start + WINDOW)), ({ index }) => index);
    // The last words of a window may be cut off, so the next one reads them again.
    const sure = starts.filter((index) => index > 0 && (isLast || index < WINDOW / 2));
    for (const index of sure) offsets.push(origin + start + index);
    if (isLast) return;
    start += sure.at(-1) ?? WINDOW / 2;
  }
}

/** The offsets inside a text at which https://www.unicode.org/reports/tr14/ lets a line break, in no order. */
export function findUnicodeBreaks(text: string, style: ComputedStyle): number[] {
  const offsets: number[] = [];
  if (!Breaker) return offsets;
  const breaker = new Breaker(applyStrictness(text, style));
  for (let next = breaker.nextBreak(); next && next.position < text.length; next = breaker.nextBreak()) {
    offsets.push(next.position);
  }
  for (const run of text.matchAll(UNSPACED_RUNS)) addWordStarts(run[0], run.index, offsets);
  return offsets;
}
