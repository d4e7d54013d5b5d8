import { once } from '../common/remember.ts';
import type { DocumentStyles, StyleResolver } from '../css/style-resolver.ts';
import type { HtmlDocument } from '../html/dom.ts';
import type { ImageStore } from '../images/image.ts';
import type { Job } from '../options/job.ts';
import type { FontSet } from '../text/font.ts';
import { ANONYMOUS, createBox } from './box.ts';
import { buildBox } from './build-boxes.ts';
import type { BuildContext } from './context.ts';
import { CounterStyles } from './counters/counter-styles.ts';
import { resolveCounters } from './counters/counters.ts';
import { Finisher } from './finish.ts';
import { anchorNamesIn, meansTop } from './links.ts';
import { buildMarginContent } from './margin-box.ts';
import { Pictures } from './pictures.ts';
import type { DocumentPart, PageReferences, RenderTree } from './render-tree.ts';
import { StyledTree } from './styled-tree.ts';
import { canvasBackgroundOf, propagateToViewport, propagatingBody } from './viewport.ts';

interface RenderTreeInput {
  readonly document: HtmlDocument;
  readonly styles: DocumentStyles;
  readonly resolver: StyleResolver;
  readonly images: ImageStore;
  readonly fonts: FontSet;
  readonly job: Job;
  readonly references?: PageReferences;
  readonly part?: DocumentPart;
}

/** The width of the default page area. */
const DEFAULT_VIEWPORT_WIDTH = 718;

/** Styles the document, loads its pictures and builds its boxes. Fonts are requested, for the caller to load. */
export async function buildRenderTree(input: RenderTreeInput): Promise<RenderTree> {
  const { document, styles, resolver, images, fonts, job, references } = input;
  const pictures = new Pictures(document, images, resolver, {
    viewportWidth: () => job.options.viewportWidth ?? DEFAULT_VIEWPORT_WIDTH,
    matches: (query) => styles.matchesMedia(query),
    sizeOfFrame: (element) => references?.sizeOfFrame(element),
  });
  const styledTree = new StyledTree(resolver, pictures);
  const rootStyle = resolver.styleOf(document.root, undefined);
  const styledRoot = rootStyle.display === 'none' ? undefined : styledTree.add(document.root, rootStyle);
  await pictures.settle();

  const body = styledRoot && propagatingBody(styledRoot);
  if (styledRoot) {
    propagateToViewport(styledRoot, body);
    resolveCounters(styledRoot, styledTree.targetCounters);
  }
  // Read now, so that the finished tree does not hold on to the styled one.
  const bodyStyle = (body ?? styledRoot)?.style ?? rootStyle;
  const { targets } = styledTree;
  const allNames = once(() => anchorNamesIn(document.root));
  const context: BuildContext = {
    document,
    resolver,
    images,
    job,
    counterStyles: new CounterStyles(styles.counterStyles),
    targets,
    hasAnchor: (name) => targets.has(name) || meansTop(name) || input.part?.isContents || allNames().has(name),
    references,
    runningElements: new Map(),
    page: undefined,
    quoteDepth: 0,
    generatedLength: 0,
    previousText: '',
    firstLetterOwner: undefined,
    hasReportedRelativeLink: false,
  };
  const finisher = new Finisher(fonts, input.part);
  const root = finisher.finish(
    styledRoot
      ? buildBox(styledRoot, context)
      : createBox('block', 'block', resolver.anonymousStyle(rootStyle, 'block'), ANONYMOUS),
  );

  return {
    document,
    root,
    canvasBackground: canvasBackgroundOf(root, body),
    images,
    nodeCount: finisher.nextId - root.id,
    hasPositionedBoxes: finisher.hasPositionedBoxes,
    hasPageFloats: finisher.hasPageFloats,
    hasWholeParagraphs: finisher.hasWholeParagraphs,
    anonymousStyle: (parent, display) => resolver.anonymousStyle(parent, display),
    formatCounter: (value, style) => context.counterStyles.format(value, style),
    loadPictures(style) {
      pictures.loadForStyle(style, undefined);
      return pictures.settle();
    },
    async buildMarginBox(style, page) {
      if (typeof style.content === 'string') return undefined;
      pictures.loadForStyle(style, undefined);
      const running = style.content.map((item) => {
        const source = item.type === 'element' ? page.runningElement(item) : undefined;
        if (!source || 'kind' in source) return source && context.runningElements.get(source);
        return styledTree.addDetached(source, bodyStyle);
      });
      await pictures.settle();
      const box = finisher.finish(buildMarginContent(style, running, { ...context, page }));
      await fonts.load();
      return box;
    },
  };
}
