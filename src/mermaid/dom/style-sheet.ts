// Mermaid puts its rules together in a sheet, only to read them back as text.

class StyleRule {
  readonly #text: string;
  readonly #added: string[] = [];

  constructor(text: string) {
    this.#text = text;
  }

  get style(): object {
    const setProperty = (name: string, value: string): number => this.#added.push(`${name}: ${value};`);
    return { setProperty, length: this.#added.length };
  }

  get cssText(): string {
    return this.#text.replace(/(?=\}\s*$)/, () => this.#added.join(' '));
  }
}

export class StyleSheet {
  readonly cssRules: StyleRule[] = [];

  insertRule(text: string, index = 0): number {
    this.cssRules.splice(index, 0, new StyleRule(text));
    return index;
  }
}
