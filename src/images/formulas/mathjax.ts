// MathJax, set up to turn TeX or MathML into SVG with no DOM and nothing to download.
import { MathJaxTexFont } from '@mathjax/mathjax-tex-font/js/svg.js';
import type { LiteDocument } from '@mathjax/src/js/adaptors/lite/Document.js';
import type { LiteElement, LiteNode } from '@mathjax/src/js/adaptors/lite/Element.js';
import type { LiteText } from '@mathjax/src/js/adaptors/lite/Text.js';
import { liteAdaptor } from '@mathjax/src/js/adaptors/liteAdaptor.js';
import type { MmlNode } from '@mathjax/src/js/core/MmlTree/MmlNode.js';
import { HTMLDocument } from '@mathjax/src/js/handlers/html/HTMLDocument.js';
import { MathML } from '@mathjax/src/js/input/mathml.js';
import { TeX } from '@mathjax/src/js/input/tex.js';
import '@mathjax/src/js/input/tex/ams/AmsConfiguration.js';
import '@mathjax/src/js/input/tex/amscd/AmsCdConfiguration.js';
import '@mathjax/src/js/input/tex/boldsymbol/BoldsymbolConfiguration.js';
import '@mathjax/src/js/input/tex/braket/BraketConfiguration.js';
import '@mathjax/src/js/input/tex/cancel/CancelConfiguration.js';
import '@mathjax/src/js/input/tex/cases/CasesConfiguration.js';
import '@mathjax/src/js/input/tex/color/ColorConfiguration.js';
import '@mathjax/src/js/input/tex/gensymb/GensymbConfiguration.js';
import '@mathjax/src/js/input/tex/mathtools/MathtoolsConfiguration.js';
import '@mathjax/src/js/input/tex/newcommand/NewcommandConfiguration.js';
import '@mathjax/src/js/input/tex/textmacros/TextMacrosConfiguration.js';
import '@mathjax/src/js/input/tex/verb/VerbConfiguration.js';
import { SVG } from '@mathjax/src/js/output/svg.js';
import { appendChild, createText, type Element, SVG_NAMESPACE } from '../../html/dom.ts';

const TEX_PACKAGES =
  'base ams amscd boldsymbol braket cancel cases color gensymb mathtools newcommand textmacros verb'.split(' ');
/** The x-height of the TeX font, in em. */
const X_HEIGHT = 0.442;
/** Characters of TeX that a formula may expand into. */
const LONGEST_EXPANSION = 50_000;

export interface FormulaSource {
  readonly language: 'TeX' | 'MathML';
  readonly text: string;
  readonly isDisplay: boolean;
}

/** Lengths are in px. */
export interface Typeset {
  readonly svg: Element;
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  /** A formula with a tag spreads over any width, of which `width` is the least. */
  readonly spreads: boolean;
}

/** The width in em of a `<text>`, which holds what the TeX font lacks. */
type MeasureText = (text: Element) => number;

type MathDocument = HTMLDocument<LiteNode, LiteText, LiteDocument>;

function toElement({ kind, attributes, children }: LiteElement): Element {
  const element: Element = {
    nodeName: kind,
    tagName: kind,
    attrs: Object.entries(attributes).map(([name, value]) => ({ name, value: String(value) })),
    namespaceURI: SVG_NAMESPACE as Element['namespaceURI'],
    childNodes: [],
    parentNode: null,
  };
  for (const child of children) appendChild(element, 'value' in child ? createText(child.value) : toElement(child));
  return element;
}

/** MathJax throws plain objects too. */
function fail(_: unknown, ...details: unknown[]): never {
  throw new Error((details.at(-1) as { message: string }).message);
}

/** One for each document, so that its macros reach its later formulas and no other document. */
export class MathJax {
  readonly #adaptor = liteAdaptor();
  readonly #output = new SVG({ fontData: MathJaxTexFont, fontCache: 'none', linebreaks: { inline: false } });
  readonly #documents = new Map<FormulaSource['language'], MathDocument>();

  constructor(measure: MeasureText) {
    // In place of a cache that would keep the widths from before the fonts were loaded.
    this.#output.measureTextNodeWithCache = (text) => ({ w: measure(toElement(text as LiteElement)), h: 0.75, d: 0.2 });
  }

  /** Throws on a wrong formula. */
  typeset({ language, text, isDisplay }: FormulaSource, fontSize: number): Typeset {
    const document = this.#documents.get(language) ?? this.#createDocument(language);
    this.#documents.set(language, document);
    const ex = X_HEIGHT * fontSize;
    const container = document.convert(text, { display: isDisplay, em: fontSize, ex }) as LiteElement;
    const svg = container.children[0] as LiteElement;
    const toPixels = (length: string): number => (Number.parseFloat(length) || 0) * ex;
    const spreads = String(svg.attributes.width).endsWith('%');
    return {
      svg: toElement(svg),
      width: toPixels(spreads ? this.#adaptor.getStyle(svg, 'min-width') : svg.attributes.width),
      height: toPixels(svg.attributes.height),
      depth: -toPixels(this.#adaptor.getStyle(svg, 'vertical-align')),
      spreads,
    };
  }

  #createDocument(language: FormulaSource['language']): MathDocument {
    const input =
      language === 'TeX'
        ? new TeX({
            packages: TEX_PACKAGES,
            maxBuffer: LONGEST_EXPANSION,
            ignoreDuplicateLabels: true,
            formatError: fail,
          })
        : new MathML({ verify: { fullErrors: true } });
    input.postFilters.add((event) => {
      const { data } = event as { data: MmlNode | { root: MmlNode } };
      ('root' in data ? data.root : data).walkTree((node) => {
        const message = node.isKind('merror') && (node as MmlNode).attributes.get('data-mjx-message');
        if (message) throw new Error(String(message));
      });
    });
    const options = { InputJax: input, OutputJax: this.#output, compileError: fail, typesetError: fail };
    return new HTMLDocument(this.#adaptor.createDocument(), this.#adaptor, options);
  }
}
