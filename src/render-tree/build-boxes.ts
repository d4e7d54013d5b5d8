// https://drafts.csswg.org/css-display/#box-generation
import type { Display } from '../css/computed-style.ts';
import { appendInline, fillBlockContainer, fillWithItems } from './anonymous-boxes.ts';
import { fillTablePart, wrapTableParts } from './anonymous-tables.ts';
import { appendText } from './append-text.ts';
import { ANONYMOUS, addDetails, type Box, createBox, createText, isCollapsibleSpace } from './box.ts';
import type { BuildContext } from './context.ts';
import { describeElement } from './element-details.ts';
import { describeButton, describeToggle } from './elements/control-state.ts';
import { buildControl } from './elements/form-controls.ts';
import { buildReplaced } from './elements/replaced.ts';
import { applyFirstLine } from './first-line.ts';
import { appendContent, buildMarker } from './generated-content.ts';
import { trimQuirkyMargins } from './quirky-margins.ts';
import type { RenderNodeKind } from './render-node.ts';
import type { PageValues } from './render-tree.ts';
import { placementOf } from './style-questions.ts';
import { contentOf, type StyledElement } from './styled-element.ts';

const KINDS = new Map<Display, RenderNodeKind>([
  ['inline', 'inline'],
  ['inline-list-item', 'inline'],
  ['ruby', 'inline'],
  ['ruby-text', 'inline'],
  ['flex', 'flex'],
  ['inline-flex', 'flex'],
  ['grid', 'grid'],
  ['inline-grid', 'grid'],
  ['table', 'table'],
  ['inline-table', 'table'],
  ['table-row-group', 'table-row-group'],
  ['table-header-group', 'table-row-group'],
  ['table-footer-group', 'table-row-group'],
  ['table-row', 'table-row'],
  ['table-cell', 'table-cell'],
  ['table-column-group', 'table-column-group'],
  ['table-column', 'table-column'],
]);

/** Stands in while a running element is built in the body, where it belongs to no page yet. */
const NO_PAGE: PageValues = { counter: () => 0, namedString: () => '', runningElement: () => undefined };

/** Appends the boxes that an element generates. */
export function appendBoxes(styled: StyledElement, siblings: Box[], context: BuildContext): void {
  const { style, tag } = styled;
  if (style.display === 'contents') appendContents(styled, siblings, context);
  else if (tag === 'wbr') siblings.push(createText('\u200b', style, styled));
  else if (typeof style.position === 'object') siblings.push(buildRunningElement(styled, context));
  else {
    const leaf = buildLeaf(styled, context);
    if (leaf) siblings.push(leaf);
    else if (kindOf(styled) === 'inline') appendInlineBox(styled, siblings, context);
    else siblings.push(buildContainer(styled, context));
  }
}

/** The one box of an element that is known not to be an inline box. */
export const buildBox = (styled: StyledElement, context: BuildContext): Box =>
  buildLeaf(styled, context) ?? buildContainer(styled, context);

function kindOf({ style, tag }: StyledElement): RenderNodeKind {
  const kind = KINDS.get(style.display) ?? 'block';
  if (tag === 'button' || tag === 'fieldset' || tag === 'input')
    return kind === 'flex' || kind === 'grid' ? kind : 'block';
  if (kind === 'inline' && (tag === 'legend' || placementOf(style) !== 'inline')) return 'block';
  return kind;
}

function buildLeaf(styled: StyledElement, context: BuildContext): Box | undefined {
  const box =
    styled.tag === 'br'
      ? createBox('line-break', 'inline', styled.style, styled)
      : (buildReplaced(styled, context) ?? buildControl(styled, context));
  if (!box) return undefined;
  if (box.placement === 'inline' || box.placement === 'block') context.firstLetterOwner = undefined;
  context.previousText = '';
  if (styled.element.tagName === 'svg' && styled.children.length > 0) addForeignObjects(box, styled, context);
  return describeElement(box, styled, context);
}

function addForeignObjects(svg: Box, { children }: StyledElement, context: BuildContext): void {
  const objects = children.filter((child) => typeof child !== 'string');
  const entries = objects.map((object) => {
    const box = createBox('block', 'block', context.resolver.anonymousStyle(object.style, 'flow-root'), object);
    return [object.element, fillBox(box, buildChildren(object, box, context), context)] as const;
  });
  addDetails(svg, { foreignObjects: new Map(entries) });
}

function buildRunningElement(styled: StyledElement, context: BuildContext): Box {
  const { page } = context;
  context.page ??= NO_PAGE;
  const box = buildBox(styled, context);
  context.page = page;
  context.runningElements.set(box, styled);
  return box;
}

function appendInlineBox(styled: StyledElement, siblings: Box[], context: BuildContext): void {
  const box = describeElement(createBox('inline', 'inline', styled.style, styled), styled, context);
  const children = wrapTableParts(box, buildChildren(styled, box, context), context.resolver);
  appendInline(box, children, siblings, context.resolver);
}

/** The children of a `display: contents` element stand in for it, and its text gets an inline box to inherit through. */
function appendContents(styled: StyledElement, siblings: Box[], context: BuildContext): void {
  const style = context.resolver.anonymousStyle(styled.style, 'inline');
  const absent = describeElement(createBox('inline', 'inline', style, ANONYMOUS), styled, context);
  let { details } = absent;
  for (const child of buildChildren(styled, absent, context)) {
    if (isCollapsibleSpace(child)) {
      siblings.push(createText(child.text, style, child));
      continue;
    }
    const box =
      child.kind === 'text'
        ? createBox('inline', 'inline', style, ANONYMOUS, [createText(child.text, style, child)])
        : child;
    if (details) {
      const anchors = [...(details.anchors ?? []), ...(box.details?.anchors ?? [])];
      box.details = { ...details, ...box.details, anchors };
      details = details.link === undefined ? undefined : { link: details.link };
    }
    siblings.push(box);
  }
}

function buildContainer(styled: StyledElement, context: BuildContext): Box {
  const { element, style, tag } = styled;
  const { resolver, firstLetterOwner, previousText } = context;
  const box = describeElement(createBox(kindOf(styled), placementOf(style), style, styled), styled, context);
  const isBlockContainer = box.kind === 'block' || box.kind === 'table-cell';
  const hasFirstLine = isBlockContainer && styled.stylesItsStart;
  const sharesFirstLine = box.kind === 'block' && box.placement === 'block';

  if (hasFirstLine && resolver.pseudoStyleOf(element, 'first-letter', style)) context.firstLetterOwner = styled;
  else if (!sharesFirstLine) context.firstLetterOwner = undefined;
  context.previousText = '';
  const children = buildChildren(styled, box, context);
  const isInFlow = box.placement === 'block' || box.placement === 'inline';
  const wasEmpty = sharesFirstLine && context.firstLetterOwner !== undefined;
  context.firstLetterOwner = !isInFlow || wasEmpty ? firstLetterOwner : undefined;
  context.previousText = isInFlow ? '' : previousText;

  if (tag === 'fieldset') takeLegend(box, children);
  if (tag === 'button') addDetails(box, { control: describeButton(styled) });
  if (tag === 'input') addDetails(box, { control: describeToggle(styled) });
  fillBox(box, children, context);
  if (context.document.mode === 'quirks') trimQuirkyMargins(box);
  const lineStyle = hasFirstLine && resolver.pseudoStyleOf(element, 'first-line', style);
  if (lineStyle) applyFirstLine(box, lineStyle, resolver);
  return box;
}

function buildChildren(styled: StyledElement, box: Box, context: BuildContext): Box[] {
  const { style } = styled;
  const children: Box[] = [];
  for (const child of styled.children) {
    if (typeof child === 'string') appendText(child, style, styled, children, context);
    else if (child.pseudo !== 'marker') appendBoxes(child, children, context);
    else {
      const marker = buildMarker(child, styled, context);
      if (marker?.kind === 'inline') children.push(marker);
      else if (marker) addDetails(box, { marker });
    }
  }
  if (styled.pseudo) appendContent(contentOf(style), style, styled, children, context);
  // A copy has no spare capacity, which would be most of a large tree's memory.
  return children.slice();
}

/** Gives a box its children, inside the anonymous boxes that its kind needs. */
export function fillBox(box: Box, children: readonly Box[], { resolver }: BuildContext): Box {
  switch (box.kind) {
    case 'block':
    case 'table-cell':
      return fillBlockContainer(box, wrapTableParts(box, children, resolver), resolver);
    case 'flex':
    case 'grid':
      return fillWithItems(box, wrapTableParts(box, children, resolver), resolver);
    default:
      return fillTablePart(box, children, resolver);
  }
}

/** https://html.spec.whatwg.org/#rendered-legend */
function takeLegend(fieldset: Box, children: Box[]): void {
  const index = children.findIndex(
    ({ element, pseudo, placement }) =>
      element?.tagName === 'legend' && !pseudo && (placement === 'block' || placement === 'inline'),
  );
  if (index < 0) return;
  const [legend] = children.splice(index, 1);
  legend.placement = 'block';
  addDetails(fieldset, { legend });
}
