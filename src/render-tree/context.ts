import type { StyleResolver } from '../css/style-resolver.ts';
import type { HtmlDocument } from '../html/dom.ts';
import type { ImageStore } from '../images/image.ts';
import type { Job } from '../options/job.ts';
import type { CounterStyles } from './counters/counter-styles.ts';
import type { RenderNode } from './render-node.ts';
import type { PageReferences, PageValues } from './render-tree.ts';
import type { StyledElement } from './styled-element.ts';

/** What building boxes needs, and what it keeps track of on its way through the document. */
export interface BuildContext {
  readonly document: HtmlDocument;
  readonly resolver: StyleResolver;
  readonly images: ImageStore;
  readonly job: Job;
  readonly counterStyles: CounterStyles;
  /** The first element of each anchor name. */
  readonly targets: ReadonlyMap<string, StyledElement>;
  /** Whether a link could mean something: an element, even a hidden one, or the top of the document. */
  readonly hasAnchor: (name: string) => boolean;
  readonly references: PageReferences | undefined;
  /** What the boxes of running elements were built from. */
  readonly runningElements: Map<RenderNode, StyledElement>;
  /** The page in whose margin the boxes stand. */
  page: PageValues | undefined;
  quoteDepth: number;
  /** The characters of all long generated texts so far. */
  generatedLength: number;
  /** The text just before, in the same paragraph. */
  previousText: string;
  /** The block whose `::first-letter` is yet to be found. */
  firstLetterOwner: StyledElement | undefined;
  hasReportedRelativeLink: boolean;
}
