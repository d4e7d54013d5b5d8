// An `iframe` shows a document of its own, with its own styles and fonts.
import { remember } from '../../common/remember.ts';
import { loadStyles } from '../../css/load-styles.ts';
import type { Warn } from '../../diagnostics/warnings.ts';
import type { Dimensions } from '../../graphics/geometry.ts';
import { applyElementHooks } from '../../hooks/element-hooks.ts';
import type { Element, HtmlDocument } from '../../html/dom.ts';
import { loadDocument } from '../../html/load-document.ts';
import type { Job } from '../../options/job.ts';
import type { Loader } from '../../resources/resource.ts';
import { createFontSet } from '../../text/font-set.ts';
import { DEFAULT_OBJECT_SIZE, type Image, type ImageSetting } from '../image.ts';
import { createImageStore, type Nesting } from '../image-store.ts';
import { readFrameSource } from './frame-source.ts';

/** What the frames of one document have left between them, as frames in frames multiply. */
export interface FrameAllowance {
  readonly left: Record<'resources' | 'inputBytes', number>;
  /** The addresses of the documents round a frame. */
  readonly around: readonly (string | undefined)[];
}

interface FrameContent {
  readonly document: HtmlDocument;
  readonly loader: Loader;
  readonly url: string | undefined;
}

const DEEPEST_FRAME = 8;
const CUT_OFF = 'A frame cuts off some of its text. Give the iframe a larger width or height.';

/** The frames of one document. */
export class Frames {
  readonly #setting: ImageSetting;
  readonly #nesting: Nesting;
  readonly #allowance: FrameAllowance;
  readonly #contents = new Map<Element, Promise<FrameContent | undefined>>();

  constructor(setting: ImageSetting, nesting: Nesting) {
    const { resources, inputBytes } = setting.job.limits;
    this.#setting = setting;
    this.#nesting = nesting;
    this.#allowance = nesting.frames ?? { left: { resources, inputBytes }, around: [setting.document.url] };
  }

  async image(element: Element, viewport: Dimensions = DEFAULT_OBJECT_SIZE): Promise<Image | undefined> {
    const { layOutHtml } = this.#setting;
    const job = this.#jobOf(element, viewport);
    const content = await remember(this.#contents, element, () => this.#open(element, job));
    if (!content || !layOutHtml) return undefined;
    const { document, loader, url } = content;
    const styles = await loadStyles(document, loader, job);
    const fonts = createFontSet(styles.fontFaces, loader, job);
    const frames = { ...this.#allowance, around: [...this.#allowance.around, url] };
    const images = createImageStore({ document, loader, fonts, job, layOutHtml }, { ...this.#nesting, frames });
    const draw = await layOutHtml.frame({ document, styles, images, fonts, job }, viewport);
    return { width: undefined, height: undefined, ratio: undefined, draw };
  }

  /** The caller's CSS and page are meant for the outer document, which is also the only one whose lines it knows. */
  #jobOf(element: Element, { width, height }: Dimensions): Job {
    const { job, document } = this.#setting;
    const { css, styles, metadata, ...shared } = job.options;
    const page = { size: `${Math.max(1, width)}px ${Math.max(1, height)}px`, margin: 0 };
    const line = document.lineOf(element);
    const warn: Warn = (code, message) => job.warn(code, code === 'content-clipped' ? CUT_OFF : message, line);
    return {
      ...job,
      options: { ...shared, page, viewportWidth: width, forms: false },
      warn,
      hint: (code, message) => job.hint(code, message, line),
    };
  }

  async #open(element: Element, job: Job): Promise<FrameContent | undefined> {
    const { left, around } = this.#allowance;
    const refuse = (remedy: string): undefined => {
      job.warn('limit-exceeded', `A frame stays empty: ${remedy}.`);
    };
    if (around.length > DEEPEST_FRAME) return refuse(`it lies more than ${DEEPEST_FRAME} frames deep. Merge them`);
    if (--left.resources < 0) return refuse('the document has too many. Raise limits.resources');
    const { contentDocument } = element;
    if (contentDocument) return { document: contentDocument, loader: this.#setting.loader, url: undefined };
    const source = await readFrameSource(element, { ...this.#setting, job }, around);
    if (!source) return undefined;
    left.inputBytes -= source.html.length;
    if (left.inputBytes < 0) return refuse('all frames together have too much HTML. Raise limits.inputBytes');
    const document = await loadDocument(source.html, source.loader, job);
    await applyElementHooks(document, job);
    return { ...source, document };
  }
}
