// A live element reflows to the page. Where that cuts what the user can see, it gets more of the room that it has on the screen.
import { pageAreaOf } from '../css/cascade/page-styles.ts';
import type { StyleSetting } from '../css/load-styles.ts';
import type { DocumentStyles, StyleEnvironment } from '../css/style-resolver.ts';
import type { Dimensions } from '../graphics/geometry.ts';
import { childElements, type HtmlDocument } from '../html/dom.ts';
import type { LaidOutDocument } from '../layout/pages/page.ts';
import type { Job } from '../options/job.ts';
import type { Options } from '../options/options.ts';
import type { Loader } from '../resources/resource.ts';
import { recoverFonts } from './capture/scripted-fonts.ts';
import { type Snapshot, snapshotElement } from './capture/snapshot.ts';
import { ElementResolver } from './element-resolver.ts';
import { findCuts } from './find-cuts.ts';
import { firstPlan, nextPlan, type Plan, scaleFor, sizeOfAncestor } from './plan.ts';
import { scrollPages } from './scroll.ts';

/** A document that is ready to be styled and laid out, any number of times. */
export interface Prepared {
  loadStyles(job: Job, setting?: StyleSetting): Promise<DocumentStyles>;
  layOut(job: Job, styles: DocumentStyles): Promise<LaidOutDocument>;
}

const MOST_ATTEMPTS = 5;
const FIRST_PAGE = { index: 0, indexInGroup: 0, name: '', side: 'right', isBlank: false } as const;
/** The margins of a page hardly ever go by a font. */
const GUESSED_METRICS: StyleEnvironment['unitMetrics'] = ({ fontSize }) => ({
  xHeight: fontSize / 2,
  capHeight: fontSize,
  zeroWidth: fontSize / 2,
  normalLineHeight: fontSize,
});

const HIDDEN_BY_RULES =
  "The page's styles hide all that is in the element when it is printed. Change them, or set media: 'screen'.";

function withOptions(job: Job, options: Options): Job {
  return { ...job, options: { ...job.options, ...options } };
}

class ElementLayout {
  readonly #snapshot: Snapshot;
  readonly #prepared: Prepared;
  readonly #job: Job;
  readonly #defaults: string[] = [];
  #hasRecoveredFonts = false;

  constructor(snapshot: Snapshot, prepared: Prepared, job: Job) {
    const { colorScheme = snapshot.window?.colorScheme, ignore } = job.options;
    this.#snapshot = snapshot;
    this.#prepared = prepared;
    // Components blur what lies behind them as a matter of course, and over a plain colour that changes nothing.
    const properties = [...(ignore?.properties ?? []), 'backdrop-filter'];
    this.#job = withOptions(job, {
      colorScheme,
      ...(!snapshot.mayBlurPicture && { ignore: { ...ignore, properties } }),
    });
    const paper = snapshot.sheets?.paper;
    if (paper)
      this.#defaults.push(`@layer pagewright { @page { size: ${paper.width}px ${paper.height}px; margin: 0 } }`);
  }

  async run(): Promise<LaidOutDocument> {
    const snapshot = this.#snapshot;
    const { options, warn } = this.#job;
    let plan = firstPlan(snapshot, options);
    for (let attempt = 1; ; attempt++) {
      const { document, gutter } = await this.#attempt(plan);
      const cuts = findCuts(document.pages, snapshot);
      const next =
        attempt < MOST_ATTEMPTS && nextPlan(plan, { cuts, page: document.pages[0], gutter }, snapshot, options);
      if (next) {
        plan = next;
        continue;
      }
      const hasChildren = childElements(snapshot.target).some((child) => snapshot.boxes.has(child));
      if (cuts.isEmpty && hasChildren && options.media !== 'screen' && !options.elements)
        warn('content-clipped', HIDDEN_BY_RULES);
      return { ...document, pages: scrollPages(document.pages, snapshot.boxes) };
    }
  }

  async #attempt(plan: Plan): Promise<{ document: LaidOutDocument; gutter: number }> {
    const snapshot = this.#snapshot;
    const { options } = this.#job;
    for (const [element, { scroll, isVirtual }] of snapshot.boxes) {
      const isInside = element !== snapshot.target || isVirtual;
      if (scroll.y !== 0) element.isScrolled = isInside && !plan.unrolled.has(element);
    }
    const seesWindow = options.viewportWidth === undefined && (plan.width !== undefined || options.media === 'screen');
    const viewport = seesWindow ? snapshot.window : undefined;
    const styles = await this.#loadStyles(viewport);
    const resolverOf = (environment: StyleEnvironment): ElementResolver =>
      new ElementResolver(
        styles.createResolver({ ...environment, ...(viewport && { viewport, scale: undefined }) }),
        snapshot,
        plan,
      );

    const probe = resolverOf({ unitMetrics: GUESSED_METRICS });
    const page = probe.pageStyle(FIRST_PAGE, probe.styleOf(snapshot.document.root, undefined));
    const area = plan.area ?? pageAreaOf(page.style, page);
    const { gutter } = probe;
    const job = withOptions(this.#job, {
      scale: scaleFor(plan, area, gutter, snapshot, options) ?? options.scale,
      viewportWidth: viewport?.width ?? options.viewportWidth,
    });
    const document = await this.#prepared.layOut(job, {
      ...styles,
      createResolver: (environment) =>
        resolverOf({
          ...environment,
          containerSize: (element) =>
            snapshot.ancestorSizes.has(element)
              ? sizeOfAncestor(element, plan, area, snapshot)
              : environment.containerSize?.(element),
        }),
    });
    return { document, gutter };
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
