// The way into formulas, which is loaded only for a document that has some.
import type { ComputedStyle } from '../../css/computed-style.ts';
import { deriveStyle, INITIAL_STYLE } from '../../css/properties/compute-style.ts';
import { describeError } from '../../diagnostics/errors.ts';
import { type Element, SVG_NAMESPACE, textContent } from '../../html/dom.ts';
import type { Image, ImageSetting } from '../image.ts';
import { attributesOf, drawContent } from '../svg/draw-scene.ts';
import { Allowance } from '../svg/scene/allowance.ts';
import { buildScene } from '../svg/scene/build-scene.ts';
import { SvgSource } from '../svg/scene/source.ts';
import { openFile, parseSvg, type SvgFile } from '../svg/svg-file.ts';
import { describeFormula, sourceOf } from './formula-source.ts';
import { MathJax, type Typeset } from './mathjax.ts';

/** What MathJax's SVG expects of the page that it is put into. */
const HOST = `<svg xmlns="${SVG_NAMESPACE}"><style>
  [data-mml-node=mtable] > g > svg { overflow: visible }
  [data-line], [data-frame] { stroke-width: 70px; fill: none }
  .mjx-dashed { stroke-dasharray: 140 }
  .mjx-dotted { stroke-dasharray: 0 140; stroke-linecap: round }
  text { white-space: pre }
</style></svg>`;

const SHOWN_LENGTH = 60;

/** The formulas of one document. */
export class Formulas {
  readonly #setting: ImageSetting;
  readonly #source: SvgSource;
  readonly #mathJax = new MathJax((text) => this.#measure(text));
  readonly #typeset = new Map<Element, { readonly fontSize: number; readonly result: Typeset | undefined }>();
  #turn: Promise<unknown> = Promise.resolve();
  #areFontsLoaded = false;
  #needsFonts = false;

  constructor(setting: ImageSetting, { document, styles, fonts, job }: SvgFile) {
    this.#setting = setting;
    const nothing = async (): Promise<undefined> => undefined;
    const services = { job, fonts, allowance: new Allowance(job), loadImage: nothing, loadSource: nothing };
    const resolver = styles.createResolver({ unitMetrics: (font) => fonts.unitMetrics(font) });
    this.#source = new SvgSource(document, resolver, services);
  }

  /** One after another, as a formula may use the macros of those before it. */
  image(math: Element, style: ComputedStyle): Promise<Image | undefined> {
    const image = this.#turn.then(() => this.#image(math, style));
    this.#turn = image.catch(() => undefined);
    return image;
  }

  async #image(math: Element, { color, fontSize }: ComputedStyle): Promise<Image | undefined> {
    await this.#setting.job.checkpoint({ stage: 'style' });
    const known = this.#typeset.get(math);
    const result = known?.fontSize === fontSize ? known.result : await this.#typesetWithFonts(math, fontSize);
    this.#typeset.set(math, { fontSize, result });
    if (!result) return undefined;
    const { svg, width, height, depth, spreads } = result;
    const style = this.#source.resolver.styleOf(svg, deriveStyle(INITIAL_STYLE, { color }));
    const { root } = await buildScene(svg, style, this.#source);
    await this.#source.services.fonts.load();
    return {
      width,
      height,
      ratio: spreads || height === 0 ? undefined : width / height,
      depth,
      alternativeText: describeFormula(math),
      draw: (size) => drawContent(root, size, attributesOf(svg), {}),
    };
  }

  /** Only a first run tells which characters the TeX font lacks. */
  async #typesetWithFonts(math: Element, fontSize: number): Promise<Typeset | undefined> {
    [this.#areFontsLoaded, this.#needsFonts] = [false, false];
    const draft = this.#tryToTypeset(math, fontSize);
    if (!draft || !this.#needsFonts) return draft;
    await this.#source.services.fonts.load();
    this.#areFontsLoaded = true;
    return this.#tryToTypeset(math, fontSize);
  }

  #tryToTypeset(math: Element, fontSize: number): Typeset | undefined {
    try {
      return this.#mathJax.typeset(sourceOf(math), Math.max(fontSize, 0.01));
    } catch (error) {
      const { job, document } = this.#setting;
      const cause = error instanceof RangeError ? 'it nests too deeply' : describeError(error).slice(0, 200);
      const formula = describeFormula(math).slice(0, SHOWN_LENGTH);
      job.warn(
        'invalid-formula',
        `The formula "${formula}" is printed as its source: ${cause}.`,
        document.lineOf(math),
      );
      return undefined;
    }
  }

  #measure(element: Element): number {
    const { resolver, services } = this.#source;
    const style = resolver.styleOf(element, INITIAL_STYLE);
    const text = textContent(element);
    if (this.#areFontsLoaded) return services.fonts.shape(text, style, false).width(0, text.length) / style.fontSize;
    services.fonts.request(style, text);
    this.#needsFonts = true;
    return 1;
  }
}

export async function createFormulas(setting: ImageSetting): Promise<Formulas> {
  const { loader, job } = setting;
  const host = parseSvg({ url: 'data:', bytes: new TextEncoder().encode(HOST) }, job);
  return new Formulas(setting, await openFile(host, loader, job));
}
