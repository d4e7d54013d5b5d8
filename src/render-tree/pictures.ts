import type { ComputedStyle } from '../css/computed-style.ts';
import { deriveStyle } from '../css/properties/compute-style.ts';
import type { StyleResolver } from '../css/style-resolver.ts';
import type { ImageValue } from '../css/values/computed.ts';
import type { Dimensions } from '../graphics/geometry.ts';
import { type Element, getAttribute, type HtmlDocument, MATHML_NAMESPACE } from '../html/dom.ts';
import { awaitsScript } from '../html/lazy-loading.ts';
import type { Image, ImageStore, InlineSvg } from '../images/image.ts';
import { atDensity } from '../images/image.ts';
import { resolveUrl } from '../resources/addresses.ts';
import { type ImageSource, type MediaEnvironment, selectImageSource } from './elements/source-set.ts';
import { contentOf, isListItem, type StyledElement } from './styled-element.ts';

const PICTURE_ADDRESS = /^data:image\/|\.(png|jpe?g|gif|webp|svg|bmp|avif)([?#]|$)/i;

/** Pages hide or blur a lazy picture until their script has put it in. */
const asRevealed = (style: ComputedStyle): ComputedStyle =>
  deriveStyle(style, { opacity: style.opacity || 1, filter: style.filter.filter(({ type }) => type !== 'blur') });

interface PictureEnvironment extends MediaEnvironment {
  readonly sizeOfFrame: (element: Element) => Dimensions | undefined;
}

/** Starts each load as soon as it is known, so that all run side by side. */
export class Pictures {
  readonly #document: HtmlDocument;
  readonly #images: ImageStore;
  readonly #resolver: StyleResolver;
  readonly #media: PictureEnvironment;
  readonly #seenStyles = new Set<ComputedStyle>();
  #pending: Promise<unknown>[] = [];

  constructor(document: HtmlDocument, images: ImageStore, resolver: StyleResolver, media: PictureEnvironment) {
    this.#document = document;
    this.#images = images;
    this.#resolver = resolver;
    this.#media = media;
  }

  loadForStyle(style: ComputedStyle, element: Element | undefined): void {
    if (this.#seenStyles.has(style)) return;
    this.#seenStyles.add(style);
    for (const image of style.backgroundImage) this.#loadValue(image, element);
    for (const image of style.maskImage) this.#loadValue(image, element);
    this.#loadValue(style.borderImageSource, element);
    if (isListItem(style)) this.#loadValue(style.listStyleImage, element);
    for (const item of contentOf(style)) if (item.type === 'image') this.#loadValue(item.image, element);
  }

  loadForElement(styled: StyledElement): void {
    const { element, style } = styled;
    if (element.tagName === 'math' && element.namespaceURI === MATHML_NAMESPACE) {
      this.#assign(styled, this.#images.formula(element, style));
      return;
    }
    if (styled.tag === 'iframe') {
      this.#loadFrame(styled);
      return;
    }
    const lazy = styled.tag === 'img' && awaitsScript(element) && selectImageSource(element, this.#media, true);
    if (lazy) styled.style = asRevealed(style);
    const source = this.#sourceOf(styled);
    if (!lazy && !source?.url) return;
    const loading = lazy
      ? this.#loadSource(styled, lazy).then((image) => image ?? this.#loadSource(styled, source))
      : this.#loadSource(styled, source);
    this.#assign(styled, loading);
  }

  async #loadSource({ element, style }: StyledElement, source: ImageSource | undefined): Promise<Image | undefined> {
    if (!source?.url) return undefined;
    const image = await this.#load(resolveUrl(source.url, this.#document.baseUrl), element);
    return image && atDensity(image, source.density / style.effectiveZoom);
  }

  #loadFrame(styled: StyledElement): void {
    const { element, style } = styled;
    // Such frames count visitors, and have nothing to show.
    const isTiny = [style.width, style.height].some((side) => typeof side === 'number' && side <= 1);
    if (isTiny || style.visibility !== 'visible') return;
    this.#assign(styled, this.#images.frame(element, this.#media.sizeOfFrame(element)));
  }

  loadInlineSvg(styled: StyledElement, addForeignObject: (object: InlineSvg['foreignObjects'][number]) => void): void {
    const loading = this.#images.inlineSvg(styled.element, styled.style, this.#resolver).then((svg) => {
      for (const object of svg.foreignObjects) addForeignObject(object);
      return svg;
    });
    this.#assign(styled, loading);
  }

  /** Waits for the loads so far, and for those that they start. */
  async settle(): Promise<void> {
    while (this.#pending.length > 0) {
      const pending = this.#pending;
      this.#pending = [];
      await Promise.all(pending);
    }
  }

  #sourceOf({ element, tag }: StyledElement): ImageSource | undefined {
    const attribute = (name: string): ImageSource => ({ url: getAttribute(element, name)?.trim() ?? '', density: 1 });
    if (tag === 'img') return selectImageSource(element, this.#media);
    if (element.picture) return { url: element.picture, density: 1 };
    if (tag === 'video') return attribute('poster');
    if (tag === 'input') return getAttribute(element, 'type')?.toLowerCase() === 'image' ? attribute('src') : undefined;
    if (tag !== 'object' && tag !== 'embed') return undefined;
    const source = attribute(tag === 'object' ? 'data' : 'src');
    return getAttribute(element, 'type')?.startsWith('image/') || PICTURE_ADDRESS.test(source.url) ? source : undefined;
  }

  #loadValue(value: ImageValue | 'none', element: Element | undefined): void {
    if (value !== 'none' && value.type === 'url') this.#track(this.#load(value.url, element, value.referrer));
  }

  #load(url: string, element: Element | undefined, referrer?: string): Promise<Image | undefined> {
    return this.#images.load(url, { line: () => element && this.#document.lineOf(element), referrer });
  }

  #assign(styled: StyledElement, loading: Promise<Image | undefined>): void {
    const assign = (image: Image | undefined): void => {
      styled.image = image;
    };
    this.#track(loading.then(assign));
  }

  #track(loading: Promise<unknown>): void {
    // `settle` reports a rejection; until it is reached, that must not count as unhandled.
    loading.catch(() => undefined);
    this.#pending.push(loading);
  }
}
