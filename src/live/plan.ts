// How the element is put on the page. It reflows, and where that cuts something it gets more of its room on the screen.
import type { Dimensions } from '../graphics/geometry.ts';
import type { Element } from '../html/dom.ts';
import type { LaidOutDocument } from '../layout/pages/page.ts';
import type { Options } from '../options/options.ts';
import type { Snapshot } from './capture/snapshot.ts';
import type { Cuts } from './find-cuts.ts';

export interface Plan {
  /** The width of its border box, where it stands as on the screen. Missing where it reflows. */
  readonly width?: number;
  /** Where it reflows to more than the page's width, which is then scaled down. */
  readonly reflowWidth?: number;
  /** What is in it depends on the height that the application gave it. */
  readonly keepsHeight?: boolean;
  /** Boxes that are scrolled on the screen, and on paper have room for all that they hold. */
  readonly unrolled: ReadonlySet<Element>;
  /** The page area, where it has turned out smaller than `@page` says, as under a tall header. */
  readonly area?: Dimensions;
}

/** What came of a plan. */
export interface Outcome {
  readonly document: LaidOutDocument;
  readonly cuts: Cuts;
  /** The room on each side of the element, for its shadow. */
  readonly gutter: number;
}

/** How many times the page's width an element may take that has no width on the screen to go by. */
const WIDEST_UNSEEN = 4;
/** In heights of the window. What is taller has its height from its content. */
const TALLEST_GIVEN = 1.5;
/** The page area is in whole px, and paper is not. */
const ROUNDING = 0.002;

/** With all that it could be scrolled across to. */
function screenWidthOf({ boxes, target, sidebar, paper }: Snapshot): number | undefined {
  const box = boxes.get(target);
  if (paper || !box || box.width <= 1) return undefined;
  return box.width - (sidebar?.width ?? 0) + (box.scrollsAcross && !box.isVirtual ? box.overflow.x : 0);
}

export function firstPlan(snapshot: Snapshot, { media, viewportWidth }: Options): Plan {
  const isAsOnScreen = media === 'screen' && viewportWidth === undefined;
  return { width: isAsOnScreen ? screenWidthOf(snapshot) : undefined, unrolled: new Set() };
}

/** Missing where the `scale` option decides. */
export function scaleFor(
  plan: Plan,
  area: Dimensions,
  gutter: number,
  { paper }: Snapshot,
  options: Options,
): number | undefined {
  if (typeof options.scale === 'number') return undefined;
  if (paper) {
    const scale = Math.min(area.width / paper.size.width, area.height / paper.size.height);
    return scale > 1 - ROUNDING ? 1 : scale;
  }
  const needed = plan.width === undefined ? plan.reflowWidth : plan.width + 2 * gutter;
  return needed && Math.min(1, area.width / needed);
}

/** A query container round the element shrinks by as much as the element does. */
export function sizeOfAncestor(ancestor: Element, plan: Plan, area: Dimensions, snapshot: Snapshot): Dimensions {
  const size = snapshot.ancestors.get(ancestor)?.size;
  if (!size || plan.width !== undefined) return size ?? area;
  const own = snapshot.boxes.get(snapshot.target)?.width ?? size.width;
  return { ...size, width: size.width - Math.max(0, own - (plan.reflowWidth ?? area.width)) };
}

function withMoreRoom(plan: Plan, { cuts, document }: Outcome, snapshot: Snapshot, options: Options): Plan | undefined {
  const box = snapshot.boxes.get(snapshot.target);
  const hasGivenHeight = !!box && !box.scrolls && box.height <= TALLEST_GIVEN * (snapshot.window?.height ?? 0);
  const wantsHeight = cuts.needsScreenHeight && hasGivenHeight && !plan.keepsHeight;
  if (plan.width !== undefined || typeof options.scale === 'number')
    return wantsHeight ? { ...plan, keepsHeight: true } : undefined;
  const width = screenWidthOf(snapshot);
  if (width && (cuts.needsScreenWidth || wantsHeight)) return { ...plan, width };
  const [page] = document.pages;
  const current = page.area.width / page.scale;
  const widest = width && box ? Math.max(width, box.width + box.overflow.x) : WIDEST_UNSEEN * page.area.width;
  const reflowWidth = Math.min(widest, Math.ceil(current + cuts.lackingWidth));
  if (cuts.lackingWidth === 0 || reflowWidth <= current + 1) return undefined;
  // A box that gets only a share of each px would take many rounds.
  return { ...plan, reflowWidth: plan.reflowWidth && width ? widest : reflowWidth };
}

/** Missing where the outcome is as good as it gets. */
export function nextPlan(plan: Plan, outcome: Outcome, snapshot: Snapshot, options: Options): Plan | undefined {
  const roomier = snapshot.paper ? undefined : withMoreRoom(plan, outcome, snapshot, options);
  if (roomier) return roomier;
  const { cuts, document, gutter } = outcome;
  const [page] = document.pages;
  const unrolled = new Set([...plan.unrolled, ...cuts.unrolled]);
  const fitting = scaleFor(plan, page.area, gutter, snapshot, options) ?? Infinity;
  if (!plan.area && fitting < page.scale - ROUNDING) return { ...plan, unrolled, area: page.area };
  return unrolled.size > plan.unrolled.size ? { ...plan, unrolled } : undefined;
}
