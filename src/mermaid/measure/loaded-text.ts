import { remember } from '../../common/remember.ts';
import type { ComputedStyle } from '../../css/computed-style.ts';
import type { FontSet } from '../../text/font.ts';

/** Mermaid adds figures and words of its own to those of the source. */
const ASCII = String.fromCharCode(...Array.from({ length: 95 }, (_, index) => 32 + index));

/** Keeps track of the characters that each font can set without waiting. */
export class LoadedText {
  readonly fonts: FontSet;
  readonly #known = new Map<string, { readonly style: ComputedStyle; loaded: Set<string>; wanted: string }>();
  #expected = ASCII;

  constructor(fonts: FontSet) {
    this.fonts = fonts;
  }

  expect(source: string): void {
    this.#expected = ASCII + source;
    for (const font of this.#known.values()) font.wanted = this.#expected;
  }

  /** What is missing is there after `catchUp`. */
  has(style: ComputedStyle, text: string): boolean {
    const key = JSON.stringify([
      style.fontFamily,
      style.fontWeight,
      style.fontStyle,
      style.fontStretch,
      style.language,
    ]);
    const font = remember(this.#known, key, () => ({ style, loaded: new Set<string>(), wanted: this.#expected }));
    if ([...` ${text}`].every((character) => font.loaded.has(character))) return true;
    font.wanted += text;
    return false;
  }

  /** Resolves to whether anything was missing. */
  async catchUp(): Promise<boolean> {
    const lacking = [...this.#known.values()].filter(({ wanted }) => wanted);
    for (const font of lacking) {
      this.fonts.request(font.style, font.wanted);
      for (const character of font.wanted) font.loaded.add(character);
      font.wanted = '';
    }
    await this.fonts.load();
    return lacking.length > 0;
  }
}
