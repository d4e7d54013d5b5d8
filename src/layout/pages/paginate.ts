// Lays the document out page by page.
import type { PageIdentity, PageStyle } from '../../css/style-resolver.ts';
import { PagewrightError } from '../../diagnostics/errors.ts';
import type { Job } from '../../options/job.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import type { RenderTree } from '../../render-tree/render-tree.ts';
import type { FontSet } from '../../text/font.ts';
import { initialBlockOf } from '../box/synthetic-block.ts';
import { LayoutPass } from '../context.ts';
import type { BreakToken, LayoutResult } from '../contract.ts';
import type { Placed } from '../fragment.ts';
import { type Canvas, placePositioned } from '../positioned/place-positioned.ts';
import { hasInk, holdsAbsolute, isOnlyStretch, takesRoom, withoutDecoration } from './empty-pages.ts';
import { type FilledPage, fillPage, type Pending } from './fill-page.ts';
import { type MinimumMargins, type PageBox, pageBox, roundedArea } from './page-box.ts';
import { firstPage, pageAfter, sideAfter } from './page-sequence.ts';

/** PDF readers take pages up to 200 inches. */
const TALLEST_PAGE = 19_200;

/** A page with its content. The size is that of its area, before scaling. */
export interface Sheet extends Canvas {
  readonly box: PageBox;
}

export interface Pagination {
  readonly job: Job;
  readonly tree: RenderTree;
  readonly fonts: FontSet;
  /** Paper px for each px of the document. */
  readonly scale: number;
  /** The first page already has something on it, so it need not take any content. */
  readonly startsMidPage: boolean;
  readonly pageStyle: (identity: PageIdentity) => PageStyle;
  readonly minimumMargins: (box: PageBox) => Promise<MinimumMargins>;
}

const NO_MINIMUM: MinimumMargins = { top: -Infinity, bottom: -Infinity };

const hasAny = (pending: Pending): boolean => Object.keys(pending).length > 0;

class Paginator {
  readonly sheets: Sheet[] = [];
  readonly context: LayoutPass;
  readonly #pagination: Pagination;
  readonly #initialBlock: RenderNode;
  #minimum: MinimumMargins;

  constructor(pagination: Pagination, first: PageBox, minimum: MinimumMargins) {
    const { job, tree, fonts, scale } = pagination;
    const viewport = roundedArea(first, scale, 'down');
    this.#pagination = pagination;
    this.#minimum = minimum;
    this.context = new LayoutPass(job, tree, fonts, viewport, tree.nodeCount);
    this.#initialBlock = initialBlockOf(tree);
  }

  #boxOf(identity: PageIdentity, height?: number): PageBox {
    const { job, pageStyle } = this.#pagination;
    if (identity.index >= job.limits.pages) {
      const message = `The document has more than ${job.limits.pages} pages. Split it, or raise limits.pages.`;
      throw new PagewrightError('limit-exceeded', message);
    }
    return pageBox(identity, pageStyle(identity), this.#minimum, height);
  }

  #add(box: PageBox, content: Placed[]): Sheet {
    const { scale } = this.#pagination;
    const sheet = { box, content, initialBlock: roundedArea(box, scale, 'down'), ...roundedArea(box, scale, 'up') };
    this.sheets.push(sheet);
    return sheet;
  }

  addEmpty(identity: PageIdentity): Sheet {
    return this.#add(this.#boxOf(identity), []);
  }

  #fill(box: PageBox, token: BreakToken | undefined, hasFlow: boolean, pending: Pending): FilledPage {
    const { context } = this;
    const { width, height } = roundedArea(box, this.#pagination.scale, 'up');
    const layoutFlow = (space: number): LayoutResult => {
      const isAtTop = token !== undefined || !this.#pagination.startsMidPage;
      const fragmentainer = {
        type: 'page',
        space,
        height: space,
        isAtTop,
        cannotGrow: true,
        followsPage: box.identity.index > 0,
      } as const;
      const containingHeight = context.viewport.height;
      return context.layout(
        this.#initialBlock,
        { context, width, containingWidth: width, containingHeight, fragmentainer },
        token,
      );
    };
    const { footnoteArea } = box.style;
    return fillPage({
      context,
      width,
      height,
      footnoteArea,
      pending,
      breakToken: token,
      layoutFlow: hasFlow ? layoutFlow : undefined,
    });
  }

  /** Finds the height of the content on the tallest page there can be. */
  #boxForContent(identity: PageIdentity, fill: (box: PageBox) => FilledPage): PageBox {
    const tallest = this.#boxOf(identity, TALLEST_PAGE);
    const height = Math.ceil(fill(tallest).usedHeight() * this.#pagination.scale);
    return this.#boxOf(identity, Math.min(TALLEST_PAGE, tallest.height - tallest.area.height + height));
  }

  async run(first: PageIdentity): Promise<void> {
    const { job, tree, minimumMargins } = this.#pagination;
    let identity = first;
    let token: BreakToken | undefined;
    let pending: Pending = {};
    let carried: Placed[] = [];
    for (let isFirst = true; isFirst || token || hasAny(pending); isFirst = false) {
      this.#minimum = await minimumMargins(pageBox(identity, this.#pagination.pageStyle(identity), NO_MINIMUM));
      // Floats and footnotes that had to wait stay in their section.
      const hasFlow = isFirst || (token !== undefined && !(token.forcedBy && hasAny(pending)));
      const fill = (box: PageBox): FilledPage => this.#fill(box, token, hasFlow, pending);
      const box = job.options.page?.height === 'auto' ? this.#boxForContent(identity, fill) : this.#boxOf(identity);
      const filled = fill(box);
      const wasForced = isFirst || token?.forcedBy !== undefined;
      ({ breakToken: token, pending } = filled);
      const forced = hasAny(pending) ? undefined : token?.forcedBy;
      const name = forced?.pageName ?? identity.name;
      const side = sideAfter(forced?.value, tree.root);
      const isEmpty = wasForced ? !filled.content.some(takesRoom) : filled.content.every(isOnlyStretch);
      if (forced && isEmpty && !filled.content.some(holdsAbsolute)) {
        // Breaks that meet make one. Anchors and running elements between them go on to the next page.
        carried.push(...filled.content.map(withoutDecoration));
        identity = { ...identity, name, indexInGroup: name === identity.name ? identity.indexInGroup : 0 };
        if (identity.index === 0) identity = { ...identity, side: side ?? identity.side };
      } else {
        this.#add(box, [...carried, ...filled.content]);
        carried = [];
        identity = pageAfter(identity, name);
        await job.checkpoint({ stage: 'layout', page: this.sheets.length });
      }
      if (side && side !== identity.side) {
        const previous = this.sheets[this.sheets.length - 1].box.identity;
        identity = pageAfter(this.addEmpty(pageAfter(previous, previous.name, true)).box.identity, name);
      }
    }
  }
}

export async function paginate(pagination: Pagination): Promise<Sheet[]> {
  const { tree, pageStyle, minimumMargins } = pagination;
  const identity = firstPage(tree.root);
  const minimum = await minimumMargins(pageBox(identity, pageStyle(identity), NO_MINIMUM));
  const paginator = new Paginator(pagination, pageBox(identity, pageStyle(identity), minimum), minimum);
  await paginator.run(identity);
  const { sheets, context } = paginator;
  const addPage = (): Sheet => paginator.addEmpty(pageAfter(sheets[sheets.length - 1].box.identity));
  if (tree.hasPositionedBoxes) placePositioned([...sheets], context, addPage);
  while (sheets.length > 1 && !sheets[sheets.length - 1].content.some(hasInk)) sheets.pop();
  return sheets;
}
