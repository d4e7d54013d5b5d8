// One PDF of several documents. Each keeps its own styles, and they share links, the outline and the page numbers.

import { startJob } from '../api/run.ts';
import { writeBytes } from '../api/write-bytes.ts';
import { layOut } from '../convert.ts';
import { TOC_CSS, type TocEntry, tocHtml } from '../html/toc.ts';
import { syntheticBlock } from '../layout/box/synthetic-block.ts';
import type { Destination, LaidOutDocument } from '../layout/pages/page.ts';
import { selectPages } from '../layout/pages/select-pages.ts';
import type { RunningJob } from '../options/create-job.ts';
import { DEFAULT_TOC_DEPTH, type Options } from '../options/options.ts';
import { paintPage } from '../paint/paint-page.ts';
import { splitFragment } from '../resources/addresses.ts';

interface Part {
  readonly html: string | Uint8Array;
  readonly options: Options;
}

interface LaidOutPart {
  readonly document: LaidOutDocument;
  readonly job: RunningJob;
}

const NODES_PER_PART = 10_000_000;
/** The contents take pages, which moves the pages that they list. */
const MAXIMUM_PASSES = 4;
const CONTENTS = 'contents';
/** https://html.spec.whatwg.org/#find-a-potential-indicated-element */
const TOP_OF_DOCUMENT = ['', 'top', 'Top', 'TOP'];

const anchorIn = (part: number | string, name: string): string => `${part}/${name}`;

/** The anchors and bookmarks of all parts, by their place in the whole. Each bookmark gets an anchor, for the contents. */
function join(parts: readonly LaidOutPart[], hasContents: boolean): LaidOutDocument {
  const anchors = new Map<string, Destination>();
  const bookmarks: LaidOutDocument['bookmarks'][number][] = [];
  let pagesBefore = 0;
  for (const [position, { document }] of parts.entries()) {
    const key = hasContents && position === 0 ? CONTENTS : position - Number(hasContents);
    const moved = (destination: Destination): Destination => ({ ...destination, page: destination.page + pagesBefore });
    for (const name of TOP_OF_DOCUMENT) anchors.set(anchorIn(key, name), moved({ page: 0, x: 0, y: 0 }));
    for (const [name, destination] of document.anchors) anchors.set(anchorIn(key, name), moved(destination));
    for (const { node, destination } of document.bookmarks) {
      anchors.set(anchorIn('heading', String(node.id)), moved(destination));
      bookmarks.push({ node, destination: moved(destination) });
    }
    pagesBefore += document.pages.length;
  }
  const trees = parts.map(({ document }) => document.tree);
  const { tree, fonts } = parts[Number(hasContents)].document;
  // The first document gives the metadata, and labels are looked up in all.
  const others = trees.filter((other) => other !== tree).map(({ document }) => document.root);
  const element = { ...tree.document.root, childNodes: [...tree.document.root.childNodes, ...others] };
  const root = syntheticBlock(
    tree.root.style,
    trees.map(({ root }) => root),
  );
  const pages = parts.flatMap(({ document }) => document.pages);
  return { tree: { ...tree, root, document: { ...tree.document, root: element } }, fonts, pages, anchors, bookmarks };
}

function contentsOf(whole: LaidOutDocument | undefined, options: Options, blankPage: string): Part {
  const { title, depth = DEFAULT_TOC_DEPTH } = typeof options.toc === 'object' ? options.toc : {};
  const entries = whole?.bookmarks.flatMap(({ node, destination }): TocEntry[] => {
    const { level = Infinity, label = '' } = node.details?.bookmark ?? {};
    const { number, numberStyle } = whole.pages[destination.page];
    const page = whole.tree.formatCounter(number, numberStyle);
    return level <= depth ? [{ level, text: label, href: `#${anchorIn('heading', String(node.id))}`, page }] : [];
  });
  return { html: `${blankPage}<style>${TOC_CSS}</style><nav data-toc>${tocHtml(entries ?? [], title)}</nav>`, options };
}

async function layOutParts(
  parts: readonly Part[],
  contents: Part | undefined,
  pageCount: number | undefined,
): Promise<LaidOutPart[]> {
  const indexByUrl = new Map(parts.map(({ options }, index) => [String(options.baseUrl), index]));
  const laidOut: LaidOutPart[] = [];
  let pagesBefore = 0;
  for (const part of contents ? [contents, ...parts] : parts) {
    const index = parts.indexOf(part);
    const relink = (link: string): string => {
      if (link.startsWith('#')) return part === contents ? link : `#${anchorIn(index, link.slice(1))}`;
      const [address, fragment] = splitFragment(link);
      const target = indexByUrl.get(address);
      return target === undefined ? link : `#${anchorIn(target, fragment)}`;
    };
    const job = startJob({ ...part.options, toc: part === contents ? false : undefined, pageRanges: undefined });
    const firstNodeId = laidOut.length * NODES_PER_PART;
    const document = await layOut(part.html, job, {
      part: { firstNodeId, relink, isContents: part === contents, pagesBefore, pageCount },
    });
    laidOut.push({ document, job });
    pagesBefore = document.pages[document.pages.length - 1].number;
  }
  return laidOut;
}

/** `blankPage` is the document that the contents are set in. */
export async function merge(parts: readonly Part[], options: Options, blankPage: string): Promise<Uint8Array> {
  const job = startJob(options);
  let previous: LaidOutDocument | undefined;
  for (let pass = 1; ; pass++) {
    const contents = options.toc ? contentsOf(previous, options, blankPage) : undefined;
    const laidOut = await layOutParts(parts, contents, previous?.pages.length);
    const whole = join(laidOut, contents !== undefined);
    const isSettled = whole.pages.length === previous?.pages.length;
    previous = whole;
    if (!isSettled && pass < MAXIMUM_PASSES) continue;
    const painters = new Map(
      laidOut.flatMap(({ document, job }) =>
        document.pages.map((page, index) => [page, { document, index, job }] as const),
      ),
    );
    const kept = options.pageRanges ? selectPages(whole, options.pageRanges) : whole;
    return writeBytes(kept, job, (index) => {
      const painter = painters.get(kept.pages[index]) ?? { document: kept, index, job };
      return paintPage(painter.document, painter.index, painter.job);
    });
  }
}
