// A live element reflows to the page. Where that cuts what the user can see, it gets more of the room that it has on the screen.
import { pageAreaOf } from '../css/cascade/page-styles.ts';
import type { StyleSetting } from '../css/load-styles.ts';
import { type DocumentStyles, FIRST_PAGE, type StyleEnvironment } from '../css/style-resolver.ts';
import type { Dimensions } from '../graphics/geometry.ts';
import { childElements, type HtmlDocument } from '../html/dom.ts';
import type { LaidOutDocument } from '../layout/pages/page.ts';
import type { Job } from '../options/job.ts';
import type { Options } from '../options/options.ts';
import type { Loader } from '../resources/resource.ts';
import { rulesForScriptedFonts } from './capture/scripted-fonts.ts';
import { type Snapshot, snapshotElement } from './capture/snapshot.ts';
import { ElementResolver } from './element-resolver.ts';
import { findCuts } from './find-cuts.ts';
import { firstPlan, nextPlan, type Outcome, type Plan, scaleFor, sizeOfAncestor } from './plan.ts';
import { scrollPages } from './scroll.ts';

/** A document that is ready to be styled and laid out, any number of times. */
export interface Prepared {
  loadStyles(job: Job, setting?: StyleSetting): Promise<DocumentStyles>;
  layOut(job: Job, styles: DocumentStyles): Promise<LaidOutDocument>;
}

type StyleLoader = (viewport: Dimensions | undefined) => Promise<DocumentStyles>;

/** What all attempts share. */
interface Task {
  readonly snapshot: Snapshot;
  readonly prepared: Prepared;
  readonly loadStyles: StyleLoader;
  readonly job: Job;
}

const MOST_ATTEMPTS = 5;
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

function jobFor({ window, mayBlurPicture }: Snapshot, job: Job): Job {
  const { colorScheme = window?.colorScheme, ignore } = job.options;
  // Components blur what lies behind them as a matter of course, and over a plain colour that changes nothing.
  const properties = [...(ignore?.properties ?? []), ...(mayBlurPicture ? [] : ['backdrop-filter'])];
  return withOptions(job, { colorScheme, ignore: { ...ignore, properties } });
}

/** Gives the styles for a viewport, with rules for the element's own paper and for the fonts that scripts have made. */
function styleLoader(snapshot: Snapshot, prepared: Prepared, job: Job): StyleLoader {
  const size = snapshot.paper?.size;
  const paper = size ? [`@layer pagewright { @page { size: ${size.width}px ${size.height}px; margin: 0 } }`] : [];
  let fonts: string[] | undefined;
  return async (viewport) => {
    const load = (): Promise<DocumentStyles> =>
      prepared.loadStyles(job, { defaults: [...paper, ...(fonts ?? [])], viewport });
    if (fonts) return load();
    const styles = await load();
    fonts = await rulesForScriptedFonts(snapshot, styles.fontFaces, job);
    return fonts.length > 0 ? load() : styles;
  };
}

async function attempt(plan: Plan, { snapshot, prepared, loadStyles, job }: Task): Promise<Outcome> {
  const { options } = job;
  for (const [element, { scroll, isVirtual }] of snapshot.boxes) {
    const isInside = element !== snapshot.target || isVirtual;
    if (scroll.y !== 0) element.isScrolled = isInside && !plan.unrolled.has(element);
  }
  const seesWindow = options.viewportWidth === undefined && (plan.width !== undefined || options.media === 'screen');
  const viewport = seesWindow ? snapshot.window : undefined;
  const styles = await loadStyles(viewport);
  const resolverOf = (environment: StyleEnvironment): ElementResolver =>
    new ElementResolver(
      styles.createResolver({ ...environment, ...(viewport && { viewport, scale: undefined }) }),
      snapshot,
      plan,
    );

  // The scale must be known before layout, and depends on the page's margins.
  const probe = resolverOf({ unitMetrics: GUESSED_METRICS });
  const page = probe.pageStyle(FIRST_PAGE, probe.styleOf(snapshot.document.root, undefined));
  const area = plan.area ?? pageAreaOf(page.style, page);
  const { gutter } = probe;
  const scaled = withOptions(job, {
    scale: scaleFor(plan, area, gutter, snapshot, options) ?? options.scale,
    viewportWidth: viewport?.width ?? options.viewportWidth,
  });
  const document = await prepared.layOut(scaled, {
    ...styles,
    createResolver: (environment) =>
      resolverOf({
        ...environment,
        containerSize: (element) =>
          snapshot.ancestors.has(element)
            ? sizeOfAncestor(element, plan, area, snapshot)
            : environment.containerSize?.(element),
      }),
  });
  return { document, gutter, cuts: findCuts(document.pages, snapshot) };
}

async function bestOutcome(plan: Plan, task: Task, attempts = 1): Promise<Outcome> {
  const outcome = await attempt(plan, task);
  const next = attempts < MOST_ATTEMPTS && nextPlan(plan, outcome, task.snapshot, task.job.options);
  return next ? bestOutcome(next, task, attempts + 1) : outcome;
}

export async function layOutElement(
  element: Element,
  loader: Loader,
  given: Job,
  prepare: (document: HtmlDocument, loader: Loader) => Promise<Prepared>,
): Promise<LaidOutDocument> {
  const snapshot = await given.timed('parse', () => snapshotElement(element, loader, given));
  const prepared = await prepare(snapshot.document, snapshot.loader);
  const job = jobFor(snapshot, given);
  const { options } = job;
  const task = { snapshot, prepared, loadStyles: styleLoader(snapshot, prepared, job), job };
  const { document, cuts } = await bestOutcome(firstPlan(snapshot, options), task);
  const showsChildren = childElements(snapshot.target).some((child) => snapshot.boxes.has(child));
  if (cuts.isEmpty && showsChildren && options.media !== 'screen' && !options.elements)
    job.warn('content-clipped', HIDDEN_BY_RULES);
  return { ...document, pages: scrollPages(document.pages, snapshot.boxes) };
}
