import type { ComputedStyle } from '../css/computed-style.ts';
import { deriveStyle } from '../css/properties/compute-style.ts';
import type { StyleResolver } from '../css/style-resolver.ts';
import {
  ANONYMOUS,
  addDetails,
  type Box,
  createBox,
  createParagraph,
  isCollapsibleSpace,
  isWhiteSpace,
} from './box.ts';

const isBlockLevel = (box: Box): boolean => box.placement === 'block';
const makesLine = (box: Box): boolean => box.placement === 'inline' && !isCollapsibleSpace(box);

function anonymousParagraph(parent: ComputedStyle, children: Box[], resolver: StyleResolver): Box {
  return createParagraph('block', resolver.anonymousStyle(parent, 'block'), ANONYMOUS, children);
}

/** https://www.w3.org/TR/CSS22/visuren.html#anonymous-block-level */
export function fillBlockContainer(container: Box, children: readonly Box[], resolver: StyleResolver): Box {
  if (!children.some(isBlockLevel) && children.some(makesLine)) {
    container.children = children;
    container.hasInlineContent = true;
    return container;
  }
  const blocks: Box[] = [];
  let runStart = 0;
  let runMakesLine = false;
  for (let index = 0; index <= children.length; index++) {
    const child = children.at(index);
    if (child && !isBlockLevel(child)) {
      runMakesLine ||= makesLine(child);
      continue;
    }
    if (runMakesLine) blocks.push(anonymousParagraph(container.style, children.slice(runStart, index), resolver));
    else for (let at = runStart; at < index; at++) if (children[at].kind !== 'text') blocks.push(children[at]);
    if (child) blocks.push(child);
    runStart = index + 1;
    runMakesLine = false;
  }
  container.children = blocks;
  return container;
}

/** https://drafts.csswg.org/css-flexbox/#flex-items, which holds for grids too. */
export function fillWithItems(container: Box, children: readonly Box[], resolver: StyleResolver): Box {
  const items: Box[] = [];
  let run: Box[] = [];
  const endRun = (): void => {
    if (!run.every(isWhiteSpace)) items.push(anonymousParagraph(container.style, run, resolver));
    run = [];
  };
  for (const child of children) {
    if (child.kind === 'text' || child.kind === 'inline' || child.kind === 'line-break' || child.kind === 'leader') {
      run.push(child);
      continue;
    }
    endRun();
    if (child.placement === 'float' || child.placement === 'inline') child.placement = 'block';
    items.push(child);
  }
  endRun();
  container.children = items;
  return container;
}

const movesOrFades = ({ position, opacity, filter }: ComputedStyle): boolean =>
  position === 'relative' || opacity < 1 || filter.length > 0;

/** The blocks in an inline box move, stack and fade with it. */
function wrapperStyle(inline: ComputedStyle, hasEffects: boolean, resolver: StyleResolver): ComputedStyle {
  const { position, top, right, bottom, left, zIndex, opacity, filter } = inline;
  const style = resolver.anonymousStyle(inline, 'block');
  return hasEffects ? deriveStyle(style, { position, top, right, bottom, left, zIndex, opacity, filter }) : style;
}

/** Appends an inline box, in pieces if it holds blocks. Blocks that follow each other share an anonymous block. */
export function appendInline(inline: Box, children: readonly Box[], siblings: Box[], resolver: StyleResolver): void {
  siblings.push(inline);
  if (!children.some(isBlockLevel)) {
    inline.children = children;
    return;
  }
  const link = inline.details?.link;
  let piece = inline;
  let content: Box[] = [];
  /** The children of the latest anonymous block, while more can join them. */
  let blocks: Box[] | undefined;
  for (const child of children) {
    if (!isBlockLevel(child)) {
      content.push(child);
      continue;
    }
    const inner = child.details?.splitInlines;
    if (blocks && !inner && content.every(isCollapsibleSpace)) {
      blocks.push(child);
    } else {
      piece.children = content;
      addDetails(piece, { lacksEnd: true });
      blocks = inner ? undefined : [child];
      const hasEffects = movesOrFades(inline.style);
      const style = wrapperStyle(inline.style, hasEffects, resolver);
      const wrapper = blocks || hasEffects ? createBox('block', 'block', style, ANONYMOUS, blocks ?? [child]) : child;
      piece = addDetails(createBox('inline', 'inline', inline.style, inline), { lacksStart: true, link });
      siblings.push(addDetails(wrapper, { splitInlines: [inline, ...(inner ?? [])] }), piece);
    }
    content = [];
  }
  piece.children = content;
}
