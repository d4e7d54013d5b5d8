// A live element reflows to the page. Where that cuts what the user can see, it gets more of the room that it has on the screen.
import { once } from '../common/remember.ts';
import { pageAreaOf } from '../css/cascade/page-styles.ts';
import type { StyleSetting } from '../css/load-styles.ts';
import type { DocumentStyles, StyleEnvironment } from '../css/style-resolver.ts';
import type { Dimensions } from '../graphics/geometry.ts';
import type { Element as Copy, HtmlDocument } from '../html/dom.ts';
import type { LaidOutDocument } from '../layout/page.ts';
import type { Job } from '../options/job.ts';
import type { Loader } from '../resources/resource.ts';
import { recoverFonts } from './capture/scripted-fonts.ts';
import { type Snapshot, snapshotElement } from './capture/snapshot.ts';
import { ElementResolver } from './element-resolver.ts';
import { type Cuts, findCuts } from './find-cuts.ts';
import type { Plan } from './plan.ts';
import { scrollPages } from './scroll.ts';

/** A document that is ready to be styled and laid out, any number of times. */
export interface Prepared {
  loadStyles(job: Job, setting?: StyleSetting): Promise<DocumentStyles>;
  layOut(job: Job, styles: DocumentStyles): Promise<LaidOutDocument>;
}

const MOST_ATTEMPTS = 5;
/** How many times the page's width an element may take that has no width on the screen to go by. */
const WIDEST_UNSEEN = 4;
const FIRST_PAGE = { index: 0, indexInGroup: 0, name: '', side: 'right', isBlank: false } as const;
/** The margins of a page hardly ever go by a font. */
const GUESSED_METRICS: StyleEnvironment['unitMetrics'] = ({ fontSize }) => ({
  xHeight: fontSize / 2,
  capHeight: fontSize,
  zeroWidth: fontSize / 2,
  normalLineHeight: fontSize,
});

class ElementLayout {
  readonly #snapshot: Snapshot;
  readonly #prepared: Prepared;
  readonly #job: Job;
  readonly #defaults: string[] = [];
  #hasRecoveredFonts = false;
  /** That of the first page, once one has been laid out with its header and footer. */
  #area: Dimensions | undefined;

  constructor(snapshot: Snapshot, prepared: Prepared, job: Job) {
    this.#snapshot = snapshot;
    this.#prepared = prepared;
    this.#job = {
      ...job,
      options: { ...job.options, colorScheme: job.options.colorScheme ?? snapshot.window?.colorScheme },
    };
    const paper = snapshot.sheets?.paper;
    if (paper)
      this.#defaults.push(`@layer pagewright { @page { size: ${paper.width}px ${paper.height}px; margin: 0 } }`);
  }

  /** With all that it could be scrolled across to. */
  readonly #screenWidth = once((): number | undefined => {
    const { boxes, target, sidebar, sheets } = this.#snapshot;
    const box = boxes.get(target);
    if (sheets || !box || box.width <= 1) return undefined;
    return box.width - sidebar.left - sidebar.right + (box.scrollsAcross && !box.isVirtual ? box.overflow.x : 0);
  });

  async run(): Promise<LaidOutDocument> {
    const { media, viewportWidth } = this.#job.options;
    const isAsOnScreen = media === 'screen' && viewportWidth === undefined;
    let plan: Plan = { width: isAsOnScreen ? this.#screenWidth() : undefined, unrolled: new Set() };
    for (let attempt = 1; ; attempt++) {
      const { document, scale } = await this.#attempt(plan);
      const next = attempt < MOST_ATTEMPTS && this.#improve(plan, document, scale);
      if (!next) return { ...document, pages: scrollPages(document.pages, this.#snapshot.boxes) };
      plan = next;
    }
  }

  async #attempt(plan: Plan): Promise<{ document: LaidOutDocument; scale: (area: Dimensions) => number | undefined }> {
    const snapshot = this.#snapshot;
    const { options } = this.#job;
    for (const [element, { scroll, isVirtual }] of snapshot.boxes) {
      const isInside = element !== snapshot.target || isVirtual;
      if (scroll.y !== 0) element.isScrolled = isInside && !plan.unrolled.has(element);
    }
    const seesWindow = options.viewportWidth === undefined && (plan.width !== undefined || options.media === 'screen');
    const viewport = seesWindow ? snapshot.window : undefined;
    const styles = await this.#loadStyles(viewport);
    const probe = new ElementResolver(
      styles.createResolver({ viewport, unitMetrics: GUESSED_METRICS }),
      snapshot,
      plan,
    );
    const page = probe.pageStyle(FIRST_PAGE, probe.styleOf(snapshot.document.root, undefined));
    const area = this.#area ?? pageAreaOf(page.style, page);
    const scale = (area: Dimensions): number | undefined => this.#scaleFor(plan, area, probe.gutter);
    const job = {
      ...this.#job,
      options: {
        ...options,
        scale: scale(area) ?? options.scale,
        viewportWidth: viewport?.width ?? options.viewportWidth,
      },
    };
    const document = await this.#prepared.layOut(job, {
      ...styles,
      createResolver: (environment) => {
        const containerSize = (element: Copy): Dimensions | undefined =>
          snapshot.ancestorSizes.has(element)
            ? this.#sizeOfAncestor(element, plan, area)
            : environment.containerSize?.(element);
        return new ElementResolver(
          styles.createResolver({ ...environment, containerSize, ...(viewport && { viewport, scale: undefined }) }),
          snapshot,
          plan,
        );
      },
    });
    return { document, scale };
  }

  async #loadStyles(viewport: Dimensions | undefined): Promise<DocumentStyles> {
    const load = (): Promise<DocumentStyles> =>
      this.#prepared.loadStyles(this.#job, { defaults: this.#defaults, viewport });
    const styles = await load();
    if (this.#hasRecoveredFonts) return styles;
    this.#hasRecoveredFonts = true;
    const { fonts, loader, lacksSheet } = this.#snapshot;
    const { options, warn } = this.#job;
    const known = new Set([...styles.fontFaces, ...(options.fonts ?? [])].map(({ family }) => family.toLowerCase()));
    const unknown = fonts.filter(({ family, isUsed }) => !known.has(family.toLowerCase()) && isUsed());
    if (unknown.length === 0) return styles;
    const { css, missing } = await recoverFonts(unknown, loader, this.#job);
    for (const family of lacksSheet || options.resolveFont ? [] : missing) {
      warn(
        'broken-font',
        `The font ${family} was made by a script, and its file was not found. Give it in the fonts option.`,
      );
    }
    this.#defaults.push(css);
    return load();
  }

  /** Missing where the `scale` option decides. */
  #scaleFor({ width, reflowWidth }: Plan, area: Dimensions, gutter: number): number | undefined {
    const paper = this.#snapshot.sheets?.paper;
    if (typeof this.#job.options.scale === 'number') return undefined;
    if (paper) {
      const scale = Math.min(area.width / paper.width, area.height / paper.height);
      // The area is in whole px, and the paper is not.
      return scale > 0.998 ? 1 : scale;
    }
    const needed = width === undefined ? reflowWidth : width + 2 * gutter;
    return needed && Math.min(1, area.width / needed);
  }

  /** A container round the element shrinks by as much as the element does. */
  #sizeOfAncestor(ancestor: Copy, { width, reflowWidth }: Plan, area: Dimensions): Dimensions {
    const { boxes, target, ancestorSizes } = this.#snapshot;
    const content = ancestorSizes.get(ancestor);
    if (!content) return area;
    const loss = width === undefined ? Math.max(0, (boxes.get(target)?.width ?? 0) - (reflowWidth ?? area.width)) : 0;
    return { width: content.width - loss, height: content.height };
  }

  #improve(plan: Plan, { pages }: LaidOutDocument, scale: (area: Dimensions) => number | undefined): Plan | undefined {
    const [first] = pages;
    const cuts = findCuts(pages, this.#snapshot);
    const unrolled = new Set([...plan.unrolled, ...cuts.unrolled]);
    const wider = this.#widen(plan, cuts, first.area.width / first.scale, first.area.width);
    if (wider) return { ...wider, unrolled: plan.unrolled };
    const isTooLarge = !this.#area && (scale(first.area) ?? Infinity) < first.scale - 0.002;
    if (isTooLarge) this.#area = first.area;
    return isTooLarge || unrolled.size > plan.unrolled.size ? { ...plan, unrolled } : undefined;
  }

  #widen(plan: Plan, cuts: Cuts, current: number, pageWidth: number): Plan | undefined {
    const { boxes, target, window, sheets } = this.#snapshot;
    const box = boxes.get(target);
    // What is taller than the window has its height from its content.
    const mayKeepHeight =
      cuts.needsScreenHeight && !plan.keepsHeight && box && !box.scrolls && box.height <= 1.5 * (window?.height ?? 0);
    if (sheets) return undefined;
    if (plan.width !== undefined || typeof this.#job.options.scale === 'number')
      return mayKeepHeight ? { ...plan, keepsHeight: true } : undefined;
    const width = this.#screenWidth();
    if (width && (cuts.needsScreenWidth || mayKeepHeight)) return { ...plan, width };
    const widest = width ? Math.max(width, (box?.width ?? 0) + (box?.overflow.x ?? 0)) : WIDEST_UNSEEN * pageWidth;
    const reflowWidth = Math.min(widest, Math.ceil(current + cuts.lackingWidth));
    if (cuts.lackingWidth === 0 || reflowWidth <= current + 1) return undefined;
    // A box that gets only a share of each px would take many rounds.
    return { ...plan, reflowWidth: plan.reflowWidth && width ? widest : reflowWidth };
  }
}

export async function layOutElement(
  element: Element,
  loader: Loader,
  job: Job,
  prepare: (document: HtmlDocument, loader: Loader) => Promise<Prepared>,
): Promise<LaidOutDocument> {
  const snapshot = await job.timed('parse', () => snapshotElement(element, loader, job));
  return new ElementLayout(snapshot, await prepare(snapshot.document, snapshot.loader), job).run();
}
