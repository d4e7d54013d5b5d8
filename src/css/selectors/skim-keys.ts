// Most selectors of a framework are plain, and name classes that a document never uses. Their keys can be read from the text, with no compiling.

const NOT_PLAIN = /[^\w\s.#:,>+~*\\/-]|\\[^.:/]|(?<!\\)\/|:[\w-]*(?:link|host)/i;
const NAME = /[.#](?:[\w-]|\\.)+/g;
const LAST_COMPOUND = /(?<![^\s>+~])[^\s>+~]+$/;
const TAG = /^[\w-]+/;

export interface SkimmedSelector {
  /** A key of every element that matches, or `*`. */
  readonly key: string;
  /** Includes all the classes and ids that it asks of ancestors. */
  readonly otherKeys: readonly string[];
}

const keysIn = (text: string): string[] => text.match(NAME)?.map((name) => name.replaceAll('\\', '')) ?? [];

/** One entry for each selector of the list, which may yet prove invalid. Gives `undefined` unless all are plain. */
export function skimKeys(list: string): SkimmedSelector[] | undefined {
  if (NOT_PLAIN.test(list)) return undefined;
  return list
    .toLowerCase()
    .split(',')
    .map((written) => {
      const selector = written.trim();
      const subject = LAST_COMPOUND.exec(selector)?.[0] ?? '';
      const key = keysIn(subject)[0] ?? TAG.exec(subject)?.[0] ?? '*';
      return { key, otherKeys: keysIn(selector.slice(0, -subject.length)) };
    });
}
