import { LongKeyMap } from '../common/long-key-map.ts';
import type { ComputedStyle } from '../css/computed-style.ts';
import type { StyleResolver } from '../css/style-resolver.ts';
import { describeError, PagewrightError } from '../diagnostics/errors.ts';
import type { Dimensions } from '../graphics/geometry.ts';
import type { Element } from '../html/dom.ts';
import { explainRefusal } from '../platform/webassembly.ts';
import { describeAddress } from '../resources/addresses.ts';
import type { Resource } from '../resources/resource.ts';
import type { Formulas } from './formulas/formulas.ts';
import type { FrameAllowance, Frames } from './frames/frames.ts';
import type { Image, ImageRequest, ImageSetting, ImageStore, InlineSvg } from './image.ts';
import { RasterDecoder } from './raster/raster-decoder.ts';
import { rasterImage } from './raster/raster-image.ts';
import type { Allowance } from './svg/scene/allowance.ts';
import type { SvgHost } from './svg/svg-host.ts';

/** What the store of an SVG file or a frame takes over from that of the document that shows it. */
export interface Nesting {
  readonly depth: number;
  readonly rasters: RasterDecoder;
  readonly allowance?: Allowance;
  readonly frames?: FrameAllowance;
}

const LESS_THAN = 0x3c;
/** The bytes of byte-order marks, white space and the high halves of UTF-16. */
const MAY_PRECEDE_MARKUP = new Set([0xef, 0xbb, 0xbf, 0xfe, 0xff, 0x00, 0x09, 0x0a, 0x0d, 0x20]);

const isMarkup = (bytes: Uint8Array): boolean => bytes.find((byte) => !MAY_PRECEDE_MARKUP.has(byte)) === LESS_THAN;

class DocumentImages implements ImageStore {
  readonly #setting: ImageSetting;
  readonly #nesting: Nesting;
  readonly #loads = new LongKeyMap<Promise<Image | undefined>>();
  readonly #images = new LongKeyMap<Image>();
  #formulas: Promise<Formulas> | undefined;
  #frames: Promise<Frames> | undefined;
  #svg: Promise<SvgHost> | undefined;

  constructor(setting: ImageSetting, nesting: Nesting) {
    this.#setting = setting;
    this.#nesting = nesting;
  }

  load(url: string, request: ImageRequest = {}): Promise<Image | undefined> {
    const load = this.#loads.get(url) ?? this.#load(url, request);
    this.#loads.set(url, load);
    return load;
  }

  get(url: string): Image | undefined {
    return this.#images.get(url);
  }

  async inlineSvg(element: Element, style: ComputedStyle, resolver: StyleResolver): Promise<InlineSvg> {
    return (await this.#svgHost()).inline(element, style, resolver);
  }

  async formula(element: Element, style: ComputedStyle): Promise<Image | undefined> {
    this.#formulas ??= import('./formulas/formulas.ts').then(({ Formulas }) => new Formulas(this.#setting));
    return (await this.#formulas).image(element, style);
  }

  async frame(element: Element, viewport: Dimensions | undefined): Promise<Image | undefined> {
    this.#frames ??= import('./frames/frames.ts').then(({ Frames }) => new Frames(this.#setting, this.#nesting));
    return (await this.#frames).image(element, viewport);
  }

  async #load(url: string, { line, referrer }: ImageRequest): Promise<Image | undefined> {
    const { loader, job } = this.#setting;
    const resource = await loader.load(url, {
      kind: 'picture',
      referrer,
      warn: (code, message) => job.warn(code, message, line?.()),
    });
    if (!resource) return undefined;
    try {
      this.#images.set(url, await this.#decode(resource, url));
    } catch (error) {
      const isPastLimit = error instanceof PagewrightError && error.code === 'limit-exceeded';
      if (error instanceof PagewrightError && !isPastLimit) throw error;
      const [cause, remedy] = explainRefusal(error) ?? [describeError(error), 'Check the file, or save it again.'];
      const message = `The picture ${describeAddress(url)} cannot be shown: ${cause}.`;
      if (isPastLimit) job.warn('limit-exceeded', message, line?.());
      else job.warn('broken-image', `${message} ${remedy}`, line?.());
    }
    return this.#images.get(url);
  }

  async #decode(resource: Resource, url: string): Promise<Image> {
    if (isMarkup(resource.bytes)) return (await this.#svgHost()).file(resource, url);
    return rasterImage(await this.#nesting.rasters.decode(resource.bytes));
  }

  #svgHost(): Promise<SvgHost> {
    this.#svg ??= import('./svg/svg-host.ts').then(({ SvgHost }) => new SvgHost(this.#setting, this, this.#nesting));
    return this.#svg;
  }
}

export function createImageStore(setting: ImageSetting, nesting?: Nesting): ImageStore {
  return new DocumentImages(setting, nesting ?? { depth: 0, rasters: new RasterDecoder(setting.job) });
}
