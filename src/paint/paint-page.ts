import type { DrawCommand } from '../graphics/display-list.ts';
import { BlurBudget } from '../graphics/filters/blur-budget.ts';
import { EVERYWHERE, inset, outset, type Rectangle, transformBounds } from '../graphics/geometry.ts';
import type { Placed } from '../layout/fragment.ts';
import { layoutDetached } from '../layout/layout-detached.ts';
import type { LaidOutDocument, Page } from '../layout/pages/page.ts';
import type { Job } from '../options/job.ts';
import { startChain } from './clip-chain.ts';
import { append } from './commands.ts';
import type { PaintContext } from './context.ts';
import { paintCanvas, paintPageBackground, paintPageBorder } from './page/page-backgrounds.ts';
import { MARKS_MARGIN, printerMarks } from './page/printer-marks.ts';
import { paintBoxes } from './paint-boxes.ts';
import type { PaintedPage } from './painted-page.ts';
import { outermostScope } from './scope.ts';

const zIndexOf = ({ fragment }: Placed): number =>
  fragment.type === 'box' && fragment.style.zIndex !== 'auto' ? fragment.style.zIndex : 0;

/** https://drafts.csswg.org/css-page/#painting */
export function paintPage(document: LaidOutDocument, index: number, job: Job): PaintedPage {
  const page = document.pages[index];
  const trimBox = { x: 0, y: 0, width: page.width, height: page.height };
  const bleedBox = outset(trimBox, page.bleed);
  const mediaBox = outset(bleedBox, page.style.marks.length > 0 ? MARKS_MARGIN : 0);
  const commands: DrawCommand[] = [];
  const sheet = { context: createContext(document, job, trimBox), commands, visible: bleedBox };
  const { canvas, content } = paintDocument(document, page, job);
  paintPageBackground(sheet, page);
  const marginBoxes = page.marginBoxes.toSorted((a, b) => zIndexOf(a) - zIndexOf(b));
  const paintMarginBox = (box: Placed): void => {
    const children = paintBoxes(outermostScope(sheet.context, startChain(bleedBox, bleedBox), true), [box]);
    commands.push({ type: 'group', isPagination: true, children });
  };
  marginBoxes.filter((box) => zIndexOf(box) < 0).forEach(paintMarginBox);
  append(commands, canvas);
  paintPageBorder(sheet, page);
  append(commands, content);
  marginBoxes.filter((box) => zIndexOf(box) >= 0).forEach(paintMarginBox);
  append(commands, printerMarks(page));
  return { mediaBox, bleedBox, trimBox, commands };
}

export function createContext(document: LaidOutDocument, job: Job, viewport: Rectangle | undefined): PaintContext {
  const context: PaintContext = {
    document,
    job,
    viewport,
    blurs: new BlurBudget(job),
    drawDetached(node, size) {
      const fragment = layoutDetached(node, size, document, job);
      return paintBoxes(outermostScope(context, startChain(EVERYWHERE), false), [{ x: 0, y: 0, fragment }]);
    },
  };
  return context;
}

/** Where the page area reaches an edge of the sheet, it goes on into the bleed. */
function withBleed(area: Rectangle, { width, height, bleed }: Page): Rectangle {
  const reach = (gap: number): number => (bleed > 0 && gap < 1 ? -gap - bleed : 0);
  return inset(area, {
    top: reach(area.y),
    right: reach(width - area.x - area.width),
    bottom: reach(height - area.y - area.height),
    left: reach(area.x),
  });
}

function paintDocument(document: LaidOutDocument, page: Page, job: Job): Record<'canvas' | 'content', DrawCommand[]> {
  const { area, scale } = page;
  const toContent = (rectangle: Rectangle): Rectangle =>
    transformBounds([1 / scale, 0, 0, 1 / scale, -area.x / scale, -area.y / scale], rectangle);
  const onPage = (children: DrawCommand[], shape?: Rectangle): DrawCommand[] =>
    children.length > 0
      ? [{ type: 'group', transform: [scale, 0, 0, scale, area.x, area.y], clip: shape && { shape }, children }]
      : [];
  const context = createContext(document, job, toContent(area));
  const visible = toContent(withBleed(area, page));
  const canvas: DrawCommand[] = [];
  paintCanvas({ context, commands: canvas, visible: toContent(withBleed(page.borderArea, page)) }, page);
  const content = paintBoxes(outermostScope(context, startChain(visible), false), page.content);
  return { canvas: onPage(canvas), content: onPage(content, visible) };
}
