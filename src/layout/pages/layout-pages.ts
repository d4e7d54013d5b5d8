// One pass over a render tree: from its boxes to finished pages.
import type { StyleResolver } from '../../css/style-resolver.ts';
import type { PageTemplates } from '../../html/page-templates.ts';
import type { Job } from '../../options/job.ts';
import type { DocumentPart, RenderTree } from '../../render-tree/render-tree.ts';
import type { FontSet } from '../../text/font.ts';
import { budgetOf } from '../budget.ts';
import type { Page } from './page.ts';
import { type Counters, countPages, pageNumberStyle } from './page-counters.ts';
import { PageMargins } from './page-margins.ts';
import { paginate, type Sheet } from './paginate.ts';
import { scaleToFit } from './shrink-to-fit.ts';
import { Survey } from './survey.ts';

/** CSS's bleed for `auto` with crop marks: 6pt. */
const DEFAULT_BLEED = 8;
/** Content that is sized by the page grows with it, so fitting may never come to an end. */
const FITTING_ROUNDS = 3;

export interface PagesInput {
  readonly job: Job;
  readonly tree: RenderTree;
  readonly fonts: FontSet;
  readonly resolver: StyleResolver;
  readonly templates: PageTemplates;
  readonly startsMidPage: boolean;
  readonly part: DocumentPart | undefined;
  /** The counters of each page in the previous pass. */
  readonly counters: readonly Counters[] | undefined;
}

export interface PagesResult {
  readonly pages: readonly Page[];
  readonly survey: Survey;
  readonly counters: readonly Counters[];
  /** A header or footer turned out taller than was thought before the pages were counted. */
  readonly needsLargerMargins: boolean;
}

async function paginateToFit(input: PagesInput, margins: PageMargins): Promise<{ sheets: Sheet[]; scale: number }> {
  const { job, tree, resolver } = input;
  const option = job.options.scale;
  const guess = (index: number): Counters =>
    input.counters?.[index] ?? new Map(Object.entries({ page: index + 1, pages: index + 2 }));
  let scale = typeof option === 'number' ? option : 1;
  for (let round = option === 'fit' ? FITTING_ROUNDS : 1; ; round--) {
    const sheets = await paginate({
      ...input,
      scale,
      pageStyle: (identity) => resolver.pageStyle(identity, tree.root.style),
      minimumMargins: (box) => margins.minimum(box, guess(box.identity.index)),
    });
    const fitting = round > 0 ? scaleToFit(sheets, scale, option, tree.root.style.direction) : scale;
    if (fitting === scale) return { sheets, scale };
    scale = fitting;
  }
}

export async function layoutPages(input: PagesInput): Promise<PagesResult> {
  const margins = new PageMargins(input.job, input.tree, input.fonts, input.templates);
  const { sheets, scale } = await paginateToFit(input, margins);
  const survey = new Survey(sheets, scale);
  budgetOf(input.job).spend(survey.repeatedSteps);
  const counters = countPages(sheets, survey.pageRestarts, input.part, input.tree.root.style);
  const pages: Page[] = [];
  let documentOffset = 0;
  let needsLargerMargins = false;
  for (const [index, sheet] of sheets.entries()) {
    const { box, content } = sheet;
    const { style } = box.style;
    await input.tree.loadPictures(style);
    const needed = await margins.minimum(box, counters[index]);
    needsLargerMargins ||= needed.top > box.margin.top || needed.bottom > box.margin.bottom;
    pages.push({
      width: box.width,
      height: box.height,
      style,
      bleed: style.bleed !== 'auto' ? style.bleed : style.marks.includes('crop') ? DEFAULT_BLEED : 0,
      borderArea: box.borderArea,
      area: { ...box.area, width: sheet.width * scale, height: sheet.height * scale },
      scale,
      content,
      documentOffset,
      marginBoxes: await margins.layout(box, counters[index], survey),
      number: counters[index].get('page') ?? index + 1,
      numberStyle: pageNumberStyle(box.style),
    });
    documentOffset += sheet.height;
  }
  return { pages, survey, counters, needsLargerMargins };
}
