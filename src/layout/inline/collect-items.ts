import type { ComputedStyle } from '../../css/computed-style.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { OBJECT_REPLACEMENT, SPACE } from '../../text/line-breaking/characters.ts';
import { createItem, type InlineBox, type Item, type ItemType } from './item.ts';
import { outerCharacters, pairRuby } from './ruby-columns.ts';
import { collapsesSpaces, collapseWhiteSpace } from './white-space.ts';

const OBJECT = String.fromCharCode(OBJECT_REPLACEMENT);
/** Like a letter, it holds on to its neighbours. */
const GLUED_OBJECT = '\u2060';

export interface CollectedItems {
  readonly text: string;
  readonly items: Item[];
  readonly hasRuby: boolean;
}

export const styleOnLine = (node: RenderNode, isFirstLine: boolean): ComputedStyle =>
  (isFirstLine && node.details?.firstLineStyle) || node.style;

/** Flattens inline content into items and one text, collapsing white space across the edges of boxes. */
export function collectItems(nodes: readonly RenderNode[], root: InlineBox, isFirstLine: boolean): CollectedItems {
  const collector = new ItemCollector(isFirstLine);
  for (const node of nodes) collector.addNode(node, root);
  return collector.finish();
}

class ItemCollector {
  readonly #isFirstLine: boolean;
  readonly #items: Item[] = [];
  #text = '';
  #hasRuby = false;
  /** The last item that has characters. */
  #last: Item | undefined;
  /** `#last` ends in a collapsible space, which joins `#text` only once something follows it on the line. */
  #hasPendingSpace = false;

  constructor(isFirstLine: boolean) {
    this.#isFirstLine = isFirstLine;
  }

  addNode(node: RenderNode, box: InlineBox): void {
    const style = styleOnLine(node, this.#isFirstLine);
    if (node.kind === 'text') this.#addText(node, style, box);
    else if (node.placement === 'float') this.#addMark('float', node, node.style, box);
    else if (node.placement === 'positioned' || node.placement === 'page')
      this.#addMark('placeholder', node, node.style, box);
    else if (node.kind === 'inline') this.#addBox({ node, style, parent: box }, box);
    else if (node.kind === 'line-break') this.#addForcedBreak(node, style, box);
    else if (node.kind === 'leader') this.#addContent(createItem('leader', node, style, box), GLUED_OBJECT);
    else this.#addContent(createItem('atomic', node, node.style, box), node.details?.breaksAs ?? OBJECT, box.style);
  }

  finish(): CollectedItems {
    this.#dropPendingSpace();
    // A copy has no spare capacity, and a long table keeps thousands.
    return { text: this.#text, items: this.#items.slice(), hasRuby: this.#hasRuby };
  }

  #addBox(box: InlineBox, parent: InlineBox): void {
    const { node, style } = box;
    if (this.#last?.type === 'text' && style.textWrapMode === 'wrap') this.#last.wrapsAtEnd = true;
    this.#addMark('open', node, style, box);
    if (style.display === 'ruby') this.#addRuby(box);
    else for (const child of node.children) this.addNode(child, box);
    this.#addMark('close', node, style, box);
    if (this.#last && !this.#hasPendingSpace && parent.style.textWrapMode === 'wrap') this.#last.wrapsAtEnd = true;
  }

  #addRuby(box: InlineBox): void {
    this.#hasRuby = true;
    for (const child of pairRuby(box.node)) {
      if (child.id !== box.node.id) this.addNode(child, box);
      else this.#addContent(createItem('atomic', child, child.style, box), outerCharacters(child) ?? OBJECT);
    }
  }

  #addText(node: RenderNode, style: ComputedStyle, box: InlineBox): void {
    if (node.details?.symbol) this.#addContent(createItem('symbol', node, style, box), GLUED_OBJECT);
    else if (style.whiteSpaceCollapse === 'collapse') this.#addCollapsible(node.text, node, style, box);
    else this.#addPreserved(node, style, box);
  }

  #addPreserved(node: RenderNode, style: ComputedStyle, box: InlineBox): void {
    const collapses = collapsesSpaces(style);
    for (const part of node.text.split(collapses ? /(\n)/ : /([\n\t])/)) {
      if (part === '\n') this.#addForcedBreak(node, style, box);
      else if (collapses) this.#addCollapsible(part, node, style, box);
      else if (part) this.#addContent(createItem(part === '\t' ? 'tab' : 'text', node, style, box), part);
    }
  }

  #addCollapsible(source: string, node: RenderNode, style: ComputedStyle, box: InlineBox): void {
    let text = collapseWhiteSpace(source);
    if (text.charCodeAt(0) === SPACE && (this.#hasPendingSpace || !this.#last || this.#last.type === 'forced-break')) {
      // The space is gone, but a line may still wrap where it stood.
      this.#allowWrapAfterLast(style);
      text = text.slice(1);
    }
    if (!text) return;
    const endsInSpace = text.charCodeAt(text.length - 1) === SPACE;
    this.#addContent(createItem('text', node, style, box), endsInSpace ? text.slice(0, -1) : text);
    this.#hasPendingSpace = endsInSpace;
  }

  #addForcedBreak(node: RenderNode, style: ComputedStyle, box: InlineBox): void {
    this.#dropPendingSpace();
    this.#addContent(createItem('forced-break', node, style, box), '\n');
  }

  #allowWrapAfterLast(style: ComputedStyle): void {
    if (!this.#last || style.textWrapMode !== 'wrap') return;
    this.#last.wrapsAtEnd = true;
    this.#last.endsInOpportunity = true;
  }

  #addMark(type: ItemType, node: RenderNode, style: ComputedStyle, box: InlineBox): void {
    const item = createItem(type, node, style, box);
    item.start = item.end = this.#text.length;
    this.#items.push(item);
  }

  #addContent(item: Item, text: string, wrappingStyle = item.style): void {
    this.#keepPendingSpace();
    item.start = this.#text.length;
    item.end = item.start + text.length;
    item.wrapsAtEnd = wrappingStyle.textWrapMode === 'wrap';
    this.#text += text;
    this.#items.push(item);
    this.#last = item;
  }

  #keepPendingSpace(): void {
    if (!this.#hasPendingSpace) return;
    this.#hasPendingSpace = false;
    this.#text += ' ';
    for (let index = this.#items.length - 1; index >= 0; index--) {
      const item = this.#items[index];
      item.end++;
      if (item === this.#last) return;
      item.start++;
    }
  }

  #dropPendingSpace(): void {
    const last = this.#last;
    if (this.#hasPendingSpace && last && last.end === last.start) this.#items.splice(this.#items.lastIndexOf(last), 1);
    this.#hasPendingSpace = false;
  }
}
