// Builds what stands in the margins of each page.
import type { MarginBoxName } from '../../css/style-resolver.ts';
import type { PageTemplates } from '../../html/page-templates.ts';
import type { Job } from '../../options/job.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { PageValues, RenderTree } from '../../render-tree/render-tree.ts';
import type { FontSet } from '../../text/font.ts';
import { stepsToRepeat } from '../budget.ts';
import { LayoutPass } from '../context.ts';
import type { Placed } from '../fragment.ts';
import { layoutMarginBoxes, marginNeededBy } from './margin-boxes.ts';
import type { MinimumMargins, PageBox } from './page-box.ts';
import { type Counters, withChanges } from './page-counters.ts';
import type { Survey } from './survey.ts';

const TEMPLATE_BOXES = { top: ['header', 'top-center'], bottom: ['footer', 'bottom-center'] } as const;

/** Each page keeps boxes of its own for its margins, so they cost more than a repeat. */
const BUILDING_COST = 5;

export class PageMargins {
  readonly #job: Job;
  readonly #tree: RenderTree;
  readonly #fonts: FontSet;
  readonly #templates: PageTemplates;
  readonly #measured = new Map<string, number>();

  constructor(job: Job, tree: RenderTree, fonts: FontSet, templates: PageTemplates) {
    this.#job = job;
    this.#tree = tree;
    this.#fonts = fonts;
    this.#templates = templates;
  }

  async #build(
    name: MarginBoxName,
    box: PageBox,
    pageCounters: Counters,
    survey?: Survey,
  ): Promise<RenderNode | undefined> {
    const style = box.style.marginBoxes.get(name);
    if (!style) return undefined;
    const { index } = box.identity;
    const counters = withChanges(pageCounters, style);
    const position = { page: counters.get('page') ?? 1, pages: counters.get('pages') ?? 1 };
    const values: PageValues = {
      counter: (counter) => counters.get(counter) ?? survey?.counters.on(index, counter, 'top'),
      namedString: (item) => survey?.namedStrings.on(index, item.name, item.position) ?? '',
      runningElement: (item) =>
        this.#templates.elementNamed(item.name, position) ??
        survey?.runningElements.on(index, item.name, item.position),
    };
    return this.#tree.buildMarginBox(style, values);
  }

  #contextFor({ area }: PageBox): LayoutPass {
    return new LayoutPass(this.#job, this.#tree, this.#fonts, area);
  }

  /** The margins that hold the `header` and `footer` options on one page. */
  async minimum(box: PageBox, counters: Counters): Promise<MinimumMargins> {
    const needed = async (side: 'top' | 'bottom'): Promise<number> => {
      const [template, name] = TEMPLATE_BOXES[side];
      const html = this.#templates.htmlOf(template, {
        page: counters.get('page') ?? 1,
        pages: counters.get('pages') ?? 1,
      });
      if (!html) return -Infinity;
      const key = `${side} ${box.borderArea.width} ${html}`;
      const node = this.#measured.has(key) ? undefined : await this.#build(name, box, counters);
      if (node) this.#measured.set(key, Math.ceil(marginNeededBy(node, box, this.#contextFor(box))));
      return this.#measured.get(key) ?? -Infinity;
    };
    return { top: await needed('top'), bottom: await needed('bottom') };
  }

  async layout(box: PageBox, counters: Counters, survey: Survey): Promise<Placed[]> {
    const nodes = new Map<MarginBoxName, RenderNode>();
    for (const name of box.style.marginBoxes.keys()) {
      const node = await this.#build(name, box, counters, survey);
      if (node) nodes.set(name, node);
    }
    if (nodes.size === 0) return [];
    const context = this.#contextFor(box);
    const placed = layoutMarginBoxes(nodes, box, context);
    for (const { fragment } of placed) context.budget.spend(BUILDING_COST * stepsToRepeat(fragment));
    return placed;
  }
}
