// Completes the copy of a page with all that lives outside its markup.
import { type Element as Copy, HTML_NAMESPACE, type HtmlDocument, isLiveElement } from '../../html/dom.ts';
import { limitDepth } from '../../html/nesting.ts';
import type { Job } from '../../options/job.ts';
import { captureAnimations } from './animations.ts';
import { resolveLinks } from './attributes.ts';
import type { LiveLoader } from './live-loader.ts';
import { addLiveStyle } from './live-styles.ts';
import { LostValues } from './lost-values.ts';
import { hasLayout } from './measure.ts';
import { PageCopy } from './page-copy.ts';
import { readCanvas, readVideo, showsFrame } from './pixels.ts';
import { SheetReader } from './read-sheets.ts';
import { isVisible } from './screen-style.ts';

export interface Capture {
  readonly page: Document;
  readonly copy: PageCopy;
  readonly root: Copy;
  /** The elements above those displayed, which pass their styles on. */
  readonly ancestors: ReadonlyMap<Element, Copy>;
  /** The top of the tree that the displayed elements are in, if that is not the page. */
  readonly detached: Node | undefined;
  readonly loader: LiveLoader;
  readonly job: Job;
}

const TAINTED_CANVAS =
  'A canvas is left blank: a picture of another origin is drawn on it. Load that picture with the crossorigin attribute.';
const TAINTED_VIDEO = 'A video is left blank: it is of another origin. Give it the crossorigin attribute.';
const BLANK_CANVAS =
  'A canvas reads as blank. If WebGL draws it, create its context with preserveDrawingBuffer: true. If it is meant to be empty, list it in ignore.elements.';

/** Drawing libraries stack canvases, of which some are empty until something is dragged or pointed at. */
function liesOn(canvas: Element, other: Element): boolean {
  const [own, others] = [canvas, other].map((element) => element.getBoundingClientRect());
  return own.left < others.right && others.left < own.right && own.top < others.bottom && others.top < own.bottom;
}

function captureCanvases(canvases: readonly (readonly [HTMLCanvasElement, Copy])[], loader: LiveLoader): void {
  const readings = canvases
    .filter(([{ width, height }]) => width > 0 && height > 0)
    .map(([canvas, copy]) => ({ canvas, copy, reading: readCanvas(canvas) }));
  const drawn = readings.filter(({ reading }) => !reading?.isBlank);
  for (const { canvas, copy, reading } of readings) {
    const isMissed = reading?.isBlank && isVisible(canvas) && !drawn.some((other) => liesOn(canvas, other.canvas));
    if (isMissed) copy.picture = loader.unreadablePicture(BLANK_CANVAS);
    else copy.picture = reading?.url ?? loader.unreadablePicture(TAINTED_CANVAS);
  }
}

/** One that has not loaded, or holds no HTML, is left to be loaded by its address. */
async function captureFrame(frame: HTMLIFrameElement, copy: Copy, { loader, job }: Capture): Promise<void> {
  const page = frame.contentDocument;
  const hasSource = frame.hasAttribute('srcdoc') || /^(?!about:|javascript:)./i.test(frame.src);
  if (
    !page?.body ||
    !/html/.test(page.contentType) ||
    (hasSource && page.URL === 'about:blank' && !page.body.firstChild)
  )
    return;
  const pageCopy = new PageCopy(undefined, job);
  const root = pageCopy.display(page.documentElement);
  const { scrollX = 0, scrollY = 0 } = page.defaultView ?? {};
  if (scrollX || scrollY) addLiveStyle(root, null, `position: relative; left: ${-scrollX}px; top: ${-scrollY}px`);
  const capture = { page, copy: pageCopy, root, ancestors: new Map(), detached: undefined, loader, job };
  copy.contentDocument = (await captureDocument(capture)).document;
}

function captureContent(capture: Capture): Promise<void>[] {
  const { page, copy: pageCopy, loader } = capture;
  const canvases: [HTMLCanvasElement, Copy][] = [];
  const frames: Promise<void>[] = [];
  for (const [element, copy] of pageCopy.displayed) {
    const tag = element.namespaceURI === HTML_NAMESPACE ? element.localName : '';
    if (tag === 'canvas') canvases.push([element as HTMLCanvasElement, copy]);
    else if (tag === 'img') loader.addImage(element as HTMLImageElement);
    else if (tag === 'iframe') frames.push(captureFrame(element as HTMLIFrameElement, copy, capture));
    else if (tag === 'input')
      copy.fileNames = Array.from((element as HTMLInputElement).files ?? [], ({ name }) => name);
    else if (tag === 'video' && showsFrame(element as HTMLVideoElement)) {
      copy.picture = readVideo(element as HTMLVideoElement) ?? loader.unreadablePicture(TAINTED_VIDEO);
    }
  }
  // What imitates a browser draws nothing.
  if (page.defaultView && 'OffscreenCanvas' in globalThis && 'ImageBitmap' in globalThis)
    captureCanvases(canvases, loader);
  return frames;
}

/** All that can change is read before the first `await`, so the copy is of one moment. */
export async function captureDocument(capture: Capture): Promise<{ document: HtmlDocument; lacksStylesheet: boolean }> {
  const { page, copy, root, ancestors, detached, loader, job } = capture;
  const shadowRoots = new Map(copy.shadowRoots);
  const baseUrl = job.options.baseUrl === undefined ? page.baseURI : loader.baseUrl;
  const lostValues = new LostValues(new Map([...ancestors, ...copy.displayed]));
  const reader = new SheetReader(page, lostValues, loader, job);
  const isShown = hasLayout(page);
  const sheets = [[page, root] as const, ...shadowRoots].map(async ([tree, owner]) => {
    const isRead = isShown && (tree === page || !detached);
    const own = isRead ? reader.fromBrowser(tree) : reader.fromMarkup(tree, baseUrl);
    const brought = tree === page && detached ? reader.fromMarkup(detached as Element, baseUrl) : [];
    owner.sheets = await Promise.all([...own, ...brought]);
  });
  if (isShown) {
    lostValues.recoverStyleAttributes();
    captureAnimations([page, ...shadowRoots.keys()], copy.displayed);
  }
  resolveLinks(copy.displayed, page);
  limitDepth(root, job);
  await Promise.all([...sheets, ...captureContent(capture)]);

  const trees = [...shadowRoots.keys(), page];
  const elementById = (id: string): Copy | undefined => {
    const element = trees.map((tree) => tree.getElementById(id)).find(isLiveElement);
    return element ? copy.copyOf(element) : undefined;
  };
  const mode = page.compatMode === 'BackCompat' ? 'quirks' : 'no-quirks';
  const live = { shadowRoots: [...shadowRoots.values()], elementById };
  // It has no address of its own, so a link to the page is one that leaves the PDF.
  return {
    document: { root, mode, url: undefined, baseUrl, lineOf: () => undefined, live },
    lacksStylesheet: reader.hasFailed,
  };
}
