// The declarations that an element carries itself. Like attributes give the same source, so their styles are shared.
import type { Element, HtmlDocument } from '../../html/dom.ts';
import type { Hint } from '../../html/hints/mappings.ts';
import type { ParseContext } from '../declaration.ts';
import { blockOf, DeclarationBlock } from '../sheets/declaration-block.ts';
import { parseDeclarationList } from '../syntax/parse-rules.ts';
import { legacyColor } from '../values/legacy-color.ts';
import { HINT_RANK, STYLE_ATTRIBUTE_RANK } from './layers.ts';
import type { Source } from './rule-set.ts';

export class AttributeSources {
  readonly #document: HtmlDocument;
  readonly #context: ParseContext;
  readonly #hints = new Map<string, Source>();
  readonly #styles = new Map<string, Source>();

  constructor(document: HtmlDocument) {
    this.#document = document;
    this.#context = { baseUrl: document.baseUrl, quirks: document.mode === 'quirks' };
  }

  ofHint([property, value, syntax]: Hint, element: Element): Source {
    const key = `${syntax} ${property} ${value}`;
    let source = this.#hints.get(key);
    if (!source) {
      const context = { ...this.#context, isSvgAttribute: syntax === 'svg' };
      const block = blockOf([[property, syntax === 'legacy-color' ? legacyColor(value) : value]], context);
      source = this.#create(block, HINT_RANK, element);
      this.#hints.set(key, source);
    }
    return source;
  }

  ofStyle(text: string, element: Element): Source {
    let source = this.#styles.get(text);
    if (!source) {
      source = this.#create(
        new DeclarationBlock(parseDeclarationList(text), this.#context),
        STYLE_ATTRIBUTE_RANK,
        element,
      );
      this.#styles.set(text, source);
    }
    return source;
  }

  #create(block: DeclarationBlock, rank: number, element: Element): Source {
    return { block, rank, origin: { isFromCaller: false, lineAt: () => this.#document.lineOf(element) } };
  }
}
