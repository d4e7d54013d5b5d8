// The way into SVG, which is loaded only for a document that has some.

import type { ComputedStyle } from '../../css/computed-style.ts';
import type { StyleResolver } from '../../css/style-resolver.ts';
import { PagewrightError } from '../../diagnostics/errors.ts';
import type { Element } from '../../html/dom.ts';
import { describeAddress } from '../../resources/addresses.ts';
import type { Resource } from '../../resources/resource.ts';
import type { Image, ImageSetting, ImageStore, InlineSvg } from '../image.ts';
import { createImageStore, type Nesting } from '../image-store.ts';
import { attributesOf, drawContent, naturalSizeOf, titleOf } from './draw-scene.ts';
import { Allowance } from './scene/allowance.ts';
import { buildScene } from './scene/build-scene.ts';
import { type SvgServices, SvgSource } from './scene/source.ts';
import { fileImage, openFile, parseSvg, withoutOutsideAccess } from './svg-file.ts';

const DEEPEST_FILE = 8;

/** The SVG of one document. */
export class SvgHost {
  readonly #setting: ImageSetting;
  readonly #nesting: Nesting;
  readonly #services: SvgServices;
  /** Each styling pass has a resolver of its own. */
  readonly #sources = new WeakMap<StyleResolver, SvgSource>();
  readonly #usedFiles = new Map<string, Promise<SvgSource | undefined>>();

  constructor(setting: ImageSetting, images: ImageStore, nesting: Nesting) {
    this.#setting = setting;
    this.#nesting = nesting;
    this.#services = {
      job: setting.job,
      fonts: setting.fonts,
      allowance: nesting.allowance ?? new Allowance(setting.job),
      loadImage: (url, request) => images.load(url, request),
      loadSource: (url, referrer) => {
        const source = this.#usedFiles.get(url) ?? this.#loadSource(url, referrer);
        this.#usedFiles.set(url, source);
        return source;
      },
    };
  }

  async inline(element: Element, style: ComputedStyle, resolver: StyleResolver): Promise<InlineSvg> {
    const source = this.#sources.get(resolver) ?? new SvgSource(this.#setting.document, resolver, this.#services);
    this.#sources.set(resolver, source);
    const { root, foreignObjects } = await buildScene(element, style, source);
    const attribute = attributesOf(element);
    return {
      ...naturalSizeOf(root, attribute),
      alternativeText: titleOf(root),
      foreignObjects,
      draw: (size, options = {}) => drawContent(root, size, attribute, options),
    };
  }

  /** Throws where the file is no SVG. */
  async file(resource: Resource, url: string): Promise<Image> {
    const { job, loader, layOutHtml } = this.#setting;
    const depth = this.#nesting.depth + 1;
    if (depth > DEEPEST_FILE) {
      throw new PagewrightError('limit-exceeded', `it lies more than ${DEEPEST_FILE} SVG files deep. Merge them`);
    }
    const file = await openFile(parseSvg(resource, job), withoutOutsideAccess(loader, job), job);
    const { allowance } = this.#services;
    const images = createImageStore({ ...file, layOutHtml }, { ...this.#nesting, depth, allowance });
    const services: SvgServices = {
      ...file,
      allowance,
      loadImage: (address, request) => images.load(address, request),
      // A file can `use` no other, and the loader warns of that.
      loadSource: (address) => file.loader.load(address, { kind: 'picture' }).then(() => undefined),
    };
    return fileImage(
      file,
      services,
      url,
      layOutHtml && ((resolver) => layOutHtml.foreignObjects({ ...file, images }, resolver)),
    );
  }

  async #loadSource(url: string, referrer: string | undefined): Promise<SvgSource | undefined> {
    const { loader, job, fonts } = this.#setting;
    const resource = await loader.load(url, { kind: 'picture', referrer });
    if (!resource) return undefined;
    try {
      const { document, styles } = await openFile(parseSvg(resource, job), withoutOutsideAccess(loader, job), job);
      const resolver = styles.createResolver({ unitMetrics: (font) => fonts.unitMetrics(font) });
      return new SvgSource(document, resolver, this.#services);
    } catch (error) {
      if (error instanceof PagewrightError) throw error;
      job.warn('broken-image', `<use> refers to ${describeAddress(url)}, which is not an SVG file. Check the address.`);
      return undefined;
    }
  }
}
