// The outer loop. Styles can depend on fonts and on layout, and text on page numbers, so a document may take a few passes.

import { once } from '../common/remember.ts';
import { pageAreaOf } from '../css/cascade/page-styles.ts';
import type { DocumentStyles, StyleResolver } from '../css/style-resolver.ts';
import type { Dimensions } from '../graphics/geometry.ts';
import type { HtmlDocument } from '../html/dom.ts';
import type { PageTemplates } from '../html/page-templates.ts';
import type { ImageStore } from '../images/image.ts';
import type { Job } from '../options/job.ts';
import { buildRenderTree } from '../render-tree/build.ts';
import type { DocumentPart, PageReferences, RenderTree } from '../render-tree/render-tree.ts';
import type { FontSet } from '../text/font.ts';
import { loadWholeParagraphs } from './inline/whole-paragraph/on-demand.ts';
import { layoutPages, type PagesResult } from './pages/layout-pages.ts';
import type { LaidOutDocument } from './pages/page.ts';
import { firstPage } from './pages/page-sequence.ts';
import { selectPages } from './pages/select-pages.ts';

const MAXIMUM_PASSES = 5;

export interface DocumentInput {
  readonly document: HtmlDocument;
  readonly styles: DocumentStyles;
  readonly images: ImageStore;
  readonly fonts: FontSet;
  readonly templates: PageTemplates;
  readonly job: Job;
  readonly startsMidPage: boolean;
  readonly part: DocumentPart | undefined;
}

/** Answers from one layout, and keeps the questions, to ask them again of the next. */
class Lookups {
  readonly #previous: PagesResult | undefined;
  readonly #checks: ((next: PagesResult) => boolean)[] = [];

  constructor(previous: PagesResult | undefined) {
    this.#previous = previous;
  }

  ask<T>(question: (result: PagesResult) => T | undefined): T | undefined {
    const answer = this.#previous && question(this.#previous);
    this.#checks.push((next) => JSON.stringify(question(next)) === JSON.stringify(answer));
    return answer;
  }

  holdFor(next: PagesResult): boolean {
    return this.#checks.every((check) => check(next));
  }
}

function pageReferences(lookups: Lookups): PageReferences {
  return {
    pageCount: () => lookups.ask(({ counters }) => counters[0].get('pages')),
    footnoteNumber: (element) => lookups.ask(({ survey }) => survey.footnoteNumbers.get(element)),
    sizeOfFrame: (element) => lookups.ask(({ survey }) => survey.containerSizes.get(element)),
    pageOfAnchor: (name) => lookups.ask(({ pages, survey }) => pages[survey.anchors.get(name)?.page ?? -1]?.number),
    pageOfElement: (element) =>
      lookups.ask(({ pages, survey }) => pages[survey.elementPages.get(element) ?? -1]?.number),
  };
}

/** Viewport units go by the first page, whose name is known only once the document is styled. */
function areaOfNamedFirstPage({ root }: RenderTree, resolver: StyleResolver): Dimensions | undefined {
  const identity = firstPage(root);
  const page = identity.name ? resolver.pageStyle(identity, root.style) : undefined;
  return page && pageAreaOf(page.style, page);
}

async function styleDocument(
  input: DocumentInput,
  lookups: Lookups,
  keepsViewportWidth: boolean,
): Promise<{ tree: RenderTree; resolver: StyleResolver }> {
  const { styles, fonts, job } = input;
  const given = job.options.scale;
  const fitted = once(() => lookups.ask(({ pages: [{ scale }] }) => (scale === 1 ? undefined : scale)) ?? 1);
  let viewport: Dimensions | undefined;
  for (let pass = 1; ; pass++) {
    const resolver = styles.createResolver({
      viewport,
      scale: (axis) => (typeof given === 'number' ? given : axis === 'width' && keepsViewportWidth ? 1 : fitted()),
      unitMetrics: (font) => fonts.unitMetrics(font),
      containerSize: (element) => lookups.ask(({ survey }) => survey.containerSizes.get(element)),
    });
    const tree = await buildRenderTree({ ...input, resolver, references: pageReferences(lookups) });
    const [hasGuessedUnits] = await Promise.all([fonts.load(), loadWholeParagraphs(tree)]);
    await job.checkpoint({ stage: 'style' });
    const namedArea = viewport ? undefined : areaOfNamedFirstPage(tree, resolver);
    viewport ??= namedArea;
    if (!(hasGuessedUnits || namedArea) || pass === MAXIMUM_PASSES) return { tree, resolver };
  }
}

export async function layoutDocument(input: DocumentInput): Promise<LaidOutDocument> {
  const { fonts, job } = input;
  let previous: PagesResult | undefined;
  let keepsViewportWidth = false;
  for (let pass = 1; ; pass++) {
    const lookups = new Lookups(previous);
    const { tree, resolver } = await job.timed('style', () => styleDocument(input, lookups, keepsViewportWidth));
    const counters = previous?.counters;
    const result = await job.timed('layout', () => layoutPages({ ...input, tree, resolver, counters }));
    // Where something that is sized in `vw` is what overflows, a wider viewport would shrink the document without end.
    keepsViewportWidth ||= previous !== undefined && result.pages[0].scale < previous.pages[0].scale;
    previous = result;
    if (pass < MAXIMUM_PASSES && (result.needsLargerMargins || !lookups.holdFor(result))) continue;
    const { anchors, bookmarks } = result.survey;
    const document = { tree, fonts, pages: result.pages, anchors, bookmarks };
    return job.options.pageRanges ? selectPages(document, job.options.pageRanges) : document;
  }
}
