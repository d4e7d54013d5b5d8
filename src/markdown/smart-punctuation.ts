const OPENS_AFTER = /^$|[\s([{—–/-]/;

/** The outer and the inner pair, for the languages that have other ones than English. */
const QUOTES = new Map(
  Object.entries({
    '„“‚‘': 'de cs sk sl bg',
    '„”«»': 'pl ro hu',
    '«»“”': 'fr es it el ca',
    '«»„“': 'ru uk',
    '«»‘’': 'no nb nn',
    '””’’': 'sv fi',
  }).flatMap(([marks, languages]) => languages.split(' ').map((language) => [language, marks])),
);

/** Hebrew has these signs in its abbreviations. */
const KEEPS_QUOTES = /[\u0590-\u05ff]/;

/** Curls the quotes of a run of texts, and joins their dashes and dots. */
export class SmartPunctuation {
  readonly #marks: string;
  #opens = true;
  #isInSingleQuotes = false;

  constructor(language = '') {
    this.#marks = QUOTES.get(language.toLowerCase().split('-')[0]) ?? '“”‘’';
  }

  startBlock(): void {
    this.#opens = true;
    this.#isInSingleQuotes = false;
  }

  /** Takes note of a text that stays as it is, such as code. */
  pass(text: string): void {
    if (text) this.#opens = OPENS_AFTER.test(text.slice(-1));
  }

  apply(text: string): string {
    const joined = text
      .replaceAll('---', '—')
      .replace(/--(?![a-z>])|(?<=\w)--(?!>)/gi, '–')
      .replaceAll('...', '…');
    if (KEEPS_QUOTES.test(text)) return joined;
    return joined.replace(/["']|[^"']+/g, (run, index: number) => {
      const after = joined.slice(index + 1, index + 4);
      if (run === "'") return this.#single(after);
      // A quotation may break off after a dash.
      if (run === '"') return this.#marks[this.#opens && !/^\s/.test(after) ? 0 : 1];
      this.pass(run);
      return run;
    });
  }

  /** An apostrophe can start a word too, as in '90s. */
  #single(after: string): string {
    const opens = this.#opens && !/^(?:\d\ds|\s)/.test(after);
    const closes = !opens && this.#isInSingleQuotes && !/^[\p{L}\d]/u.test(after);
    if (opens || closes) this.#isInSingleQuotes = opens;
    return opens ? this.#marks[2] : closes ? this.#marks[3] : '’';
  }
}
