// MathJax, set up to turn TeX or MathML into SVG with no DOM and nothing to download.
import type { LiteDocument } from '@mathjax/src/js/adaptors/lite/Document.js';
import type { LiteElement, LiteNode } from '@mathjax/src/js/adaptors/lite/Element.js';
import type { LiteText } from '@mathjax/src/js/adaptors/lite/Text.js';
import { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js';
import type { InputJax } from '@mathjax/src/js/core/InputJax.js';
import type { AbstractMmlTokenNode, MmlNode } from '@mathjax/src/js/core/MmlTree/MmlNode.js';
import { HTMLDocument } from '@mathjax/src/js/handlers/html/HTMLDocument.js';
import { SVG } from '@mathjax/src/js/output/svg.js';
import type { FormulaSource } from './formula-source.ts';
import { borrowedVariant, TexFont } from './tex-font.ts';
import type { TexInput } from './tex-input.ts';
import { describeTypeset, type Typeset, type Wrapper } from './typeset.ts';

/** The width in em of a `<text>`, which holds what the TeX font lacks. */
type MeasureText = (text: LiteElement) => number;

type MathDocument = HTMLDocument<LiteNode, LiteText, LiteDocument>;

/** MathJax throws plain objects too. */
function fail(...details: unknown[]): never {
  const error = details.at(-1) as { message: string };
  throw error instanceof Error ? error : new Error(error.message);
}

class Output extends SVG<LiteNode, LiteText, LiteDocument> {
  /** The boxes of the last formula, which its SVG does not tell. */
  root: Wrapper | undefined;

  override processMath(root: Wrapper, parent: LiteNode): void {
    super.processMath(root, parent);
    this.root = root;
  }
}

/** One for each document, so that its macros reach its later formulas and no other document. */
export class MathJax {
  readonly #adaptor = liteAdaptor();
  readonly #font = new TexFont();
  readonly #output = new Output({ fontData: this.#font, fontCache: 'none', linebreaks: { inline: false } });
  readonly #documents = new Map<FormulaSource['language'], MathDocument>();
  #tex: TexInput<LiteNode, LiteText, LiteDocument> | undefined;
  #hasRareCommands = false;

  /** Resolves to whether it knows more commands than before. */
  async learnRareCommands(): Promise<boolean> {
    if (this.#hasRareCommands) return false;
    const { packages, fontExtension } = await import('./rare-commands.ts');
    this.#tex?.addPackages(packages);
    this.#font.addExtension(fontExtension() as never);
    this.#hasRareCommands = true;
    return true;
  }

  /** Throws on a wrong formula. */
  async typeset(
    { language, text, isDisplay }: FormulaSource,
    fontSize: number,
    measure: MeasureText,
  ): Promise<Typeset> {
    const document = this.#documents.get(language) ?? (await this.#createDocument(language));
    this.#documents.set(language, document);
    const output = this.#output;
    // In place of a cache that would keep the widths from before the fonts were loaded.
    output.measureTextNodeWithCache = (node) => ({ w: measure(node as LiteElement), h: 0.75, d: 0.2 });
    const metrics = { em: fontSize, ex: this.#font.params.x_height * fontSize };
    const container = document.convert(text, { display: isDisplay, ...metrics }) as LiteElement;
    return describeTypeset(container.children[0] as LiteElement, output.root as Wrapper, output.minwidth, fontSize);
  }

  /** Most documents have one of the two languages, and load only its reader. */
  async #createInput(language: FormulaSource['language']): Promise<InputJax<LiteNode, LiteText, LiteDocument>> {
    if (language === 'MathML') {
      const { MathML } = await import('@mathjax/src/js/input/mathml.js');
      return new MathML<LiteNode, LiteText, LiteDocument>({ verify: { fullErrors: true } });
    }
    this.#tex = new (await import('./tex-input.ts')).TexInput();
    return this.#tex;
  }

  async #createDocument(language: FormulaSource['language']): Promise<MathDocument> {
    const input = await this.#createInput(language);
    input.postFilters.add((event) => {
      const { data } = event as { data: MmlNode | { root: MmlNode } };
      ('root' in data ? data.root : data).walkTree((node) => this.#prepare(node as MmlNode));
    });
    const options = { InputJax: input, OutputJax: this.#output, compileError: fail, typesetError: fail };
    return new HTMLDocument(this.#adaptor.createDocument(), this.#adaptor, options);
  }

  #prepare(node: MmlNode): void {
    const { attributes } = node;
    const message = node.isKind('merror') && attributes.get('data-mjx-message');
    if (message) throw new Error(String(message));
    if (!node.isToken) return;
    const variant = String(attributes.get('mathvariant'));
    // MathJax would write to the console.
    if (!this.#font.getVariant(variant)) attributes.set('mathvariant', 'normal');
    if (!node.isKind('mtext') || !this.#font.getVariant(borrowedVariant(variant))) return;
    // A word is set in one font, even if the TeX font has some of its letters.
    const letters = (node as AbstractMmlTokenNode).getText().match(/\p{L}/gu) ?? [];
    if (letters.some((letter) => !this.#font.getChar('normal', letter.codePointAt(0) ?? 0)))
      attributes.set('mathvariant', borrowedVariant(variant));
  }
}
