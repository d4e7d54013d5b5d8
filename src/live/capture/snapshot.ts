// An element of a live page as a document. Selectors see the whole page, and only the element is displayed.
import type { Dimensions } from '../../graphics/geometry.ts';
import { type Element as Copy, type HtmlDocument, isLiveElement, SVG_NAMESPACE } from '../../html/dom.ts';
import type { Job } from '../../options/job.ts';
import type { Loader } from '../../resources/resource.ts';
import { blursPicture } from './blur.ts';
import { type Board, findBoards } from './boards.ts';
import { captureDocument } from './capture-document.ts';
import { LiveLoader } from './live-loader.ts';
import { hasLayout, measureAll, type ScreenBox } from './measure.ts';
import { isShadowRoot, PageCopy } from './page-copy.ts';
import { findPaper, type Paper } from './paper.ts';
import { findLoadedFonts, type LoadedFont } from './scripted-fonts.ts';
import {
  contentSizeOf,
  findBars,
  findSidebar,
  isSeen,
  type ScreenWindow,
  type Sidebar,
  windowOf,
} from './surroundings.ts';
import { findUnderlays, type Underlay } from './underlays.ts';

interface Ancestor {
  /** What a container query sees of it on the screen. */
  readonly size: Dimensions | undefined;
  readonly underlays: readonly Underlay[];
}

export interface Snapshot {
  /** Its body displays `target` alone, unless the body is the target. */
  readonly document: HtmlDocument;
  readonly loader: Loader;
  readonly target: Copy;
  /** In the flat tree, from the root down. */
  readonly ancestors: ReadonlyMap<Copy, Ancestor>;
  /** Of the target and what is in it. An element that has no box on the screen has none here. */
  readonly boxes: ReadonlyMap<Copy, ScreenBox>;
  /** Fixed in the window, with the element scrolling by. */
  readonly bars: ReadonlySet<Copy>;
  readonly boards: ReadonlyMap<Copy, Board>;
  /** Missing where the page is not on a screen. */
  readonly window: ScreenWindow | undefined;
  /** It is somewhere that the user could look at. */
  readonly isSeen: boolean;
  /** A `backdrop-filter` may have more to blur than a plain colour. */
  readonly mayBlurPicture: boolean;
  readonly sidebar: Sidebar | undefined;
  readonly paper: Paper<Copy> | undefined;
  readonly fonts: readonly LoadedFont[];
  /** A stylesheet is missing, and with it the fonts that it declares. */
  readonly lacksStylesheet: boolean;
}

/** The body stands for the root, and a part of a drawing cannot be laid out without the rest. */
function printable(element: Element): Element {
  const { documentElement, body } = element.ownerDocument;
  if (element === documentElement && body) return body;
  const parent = element.parentElement;
  return element.namespaceURI === SVG_NAMESPACE && parent?.namespaceURI === SVG_NAMESPACE ? printable(parent) : element;
}

/** The content of a template, or an SVG file, belongs to a document without a body. */
function pageFor({ ownerDocument }: Element): Document {
  if (ownerDocument.body) return ownerDocument;
  return globalThis.document?.body ? globalThis.document : ownerDocument.implementation.createHTMLDocument();
}

function flatAncestorsOf(element: Element): Element[] {
  const ancestors: Element[] = [];
  for (let at = element; ; ) {
    const parent = at.assignedSlot ?? (isShadowRoot(at.parentNode) ? at.parentNode.host : at.parentNode);
    if (!isLiveElement(parent)) return ancestors.reverse();
    ancestors.push(parent);
    at = parent;
  }
}

/** The head gives the document its title and language. */
function copyHead(head: Element, copy: PageCopy): Copy {
  const holder = copy.holder(head);
  holder.childNodes = [...head.querySelectorAll('title, meta')].map((element) => copy.copyOf(element));
  return holder;
}

export async function snapshotElement(given: Element, outerLoader: Loader, job: Job): Promise<Snapshot> {
  const element = printable(given);
  const page = pageFor(element);
  const { documentElement, head, body } = page;
  const above = flatAncestorsOf(element);
  const detached = above[0] === documentElement ? undefined : (above[0] ?? element).getRootNode();
  const copy = new PageCopy(body, job);
  const root = copy.holder(documentElement);
  const holder = element === body ? undefined : copy.holder(body);
  const path = detached ? [documentElement, body, ...above] : above;
  const ancestors = new Map(path.map((ancestor) => [ancestor, copy.includeAncestor(ancestor)]));
  const target = copy.display(element);
  if (holder) holder.childNodes = [target];
  root.childNodes = [...(head ? [copyHead(head, copy)] : []), holder ?? target];

  const isOnScreen = hasLayout(page);
  const isLaidOut = isOnScreen && !detached;
  const loader = new LiveLoader(outerLoader, isOnScreen ? page.defaultView?.origin : undefined, job);
  const isInSight = isLaidOut && isSeen(element);
  const paper = isLaidOut ? findPaper(element) : undefined;
  const describe = (ancestor: Element): Ancestor => ({
    size: contentSizeOf(ancestor),
    underlays: isInSight ? findUnderlays(element, ancestor, copy) : [],
  });
  const boxes = measureAll(isLaidOut ? copy.displayed : []);
  const screen = {
    boxes,
    bars: new Set(isInSight ? findBars(element, copy.displayed.keys()).map((bar) => copy.copyOf(bar)) : []),
    boards: findBoards(copy.displayed, boxes),
    ancestors: new Map([...ancestors].map(([ancestor, own]) => [own, describe(ancestor)])),
    window: isOnScreen ? windowOf(page) : undefined,
    isSeen: isInSight,
    sidebar: isLaidOut ? findSidebar(element) : undefined,
    paper: paper && { ...paper, sheets: paper.sheets.map((sheet) => copy.copyOf(sheet)) },
    fonts: isOnScreen ? findLoadedFonts(page, [...copy.displayed.keys()]) : [],
  };
  const captured = await captureDocument({ page, copy, root, ancestors, detached, loader, job });
  const mayBlurPicture = !isLaidOut || blursPicture(captured.document, copy.displayed);
  return { ...captured, ...screen, mayBlurPicture, loader, target };
}
