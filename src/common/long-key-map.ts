import { remember } from './remember.ts';

/** V8 hashes a longer string by its length alone. */
const LONGEST_HASHED = 2 ** 14 - 1;
const SAMPLE_LENGTH = 64;

function sampleOf(key: string): string {
  if (key.length <= LONGEST_HASHED) return '';
  const middle = key.length >> 1;
  return key.slice(middle, middle + SAMPLE_LENGTH) + key.slice(-SAMPLE_LENGTH);
}

/** For keys such as data URLs. A plain map would compare each of them with all others of the same length. */
export class LongKeyMap<Value> {
  readonly #bySample = new Map<string, Map<string, Value>>();

  get(key: string): Value | undefined {
    return this.#bySample.get(sampleOf(key))?.get(key);
  }

  set(key: string, value: Value): void {
    remember(this.#bySample, sampleOf(key), () => new Map()).set(key, value);
  }
}
