// Joins blocks with the lines beside them that belong to them: attributes and captions.
import type { Tokens } from 'marked';
import { readFence } from './code/code-blocks.ts';
import type { Conversion } from './conversion.ts';
import { type Caption, isTable } from './syntax/captions.ts';
import { addAttributes, type ChildFields, childListsOf, type Node } from './tree.ts';

const UNINDENTED_ATTRIBUTES = /\n\{[^{}\n]*\}\s*$/;

/** A line of attributes below a list or a quotation is read as its last line. */
function lastLineOf(node: Node | undefined): Node | undefined {
  if (node?.type === 'list') return lastLineOf(node.items.at(-1));
  return node?.type === 'blockquote' || node?.type === 'list_item' ? lastLineOf(node.tokens?.at(-1)) : node;
}

function applyAttributeLines(blocks: readonly Node[]): void {
  for (const [index, block] of blocks.entries()) {
    const line = lastLineOf(block);
    if (line?.type !== 'attributeLine') continue;
    if (line !== block && !UNINDENTED_ATTRIBUTES.test(block.raw.slice(-line.raw.length - 2))) continue;
    const previous = blocks[index - 1];
    const above = previous?.type === 'space' || previous?.raw.endsWith('\n\n') ? undefined : previous;
    const owner = line === block ? (above ?? blocks[index + 1]) : block;
    const { attributes } = line;
    line.attributes = undefined;
    if (owner) addAttributes(owner, attributes);
  }
}

/** The picture that a paragraph consists of. */
function onlyPictureOf({ type, tokens = [] }: Node): Node | undefined {
  if (type !== 'paragraph' || tokens[0]?.type !== 'image') return undefined;
  return tokens.slice(1).every((token) => token.type === 'attributes' || !token.raw.trim()) ? tokens[0] : undefined;
}

function captioned(content: Node, caption: Caption): Node {
  const picture = onlyPictureOf(content);
  const { id, ...others } = picture?.attributes ?? {};
  if (picture) picture.attributes = others;
  const attributes = { ...(id && { id }), ...caption.attributes };
  return { type: 'captioned', raw: content.raw, line: content.line, attributes, tokens: [caption, content] };
}

/** A picture whose text is its caption. */
function implicitFigure(block: Node, { isPaper }: Conversion): Node | undefined {
  const picture = onlyPictureOf(block);
  if (!picture?.text || picture.isEmbed) return undefined;
  const isLabelled = /^fig[:-]/.test(picture.attributes?.id ?? '') || picture.text.includes('\\label{');
  if (!isLabelled && !isPaper) return undefined;
  const { tokens = [], attributes } = picture;
  const text = picture.text.replace(/\\label\{[^{}]*\}/, '');
  picture.tokens = [{ type: 'text', raw: text, text }];
  const classes = attributes?.class?.includes('unnumbered') ? { class: 'unnumbered' } : undefined;
  return captioned(block, { type: 'caption', raw: '', kind: 'figure', tokens, attributes: classes });
}

/** Quarto's `::: {#fig-name}`, whose last paragraph is the caption. */
function figureContainer(block: Node): Node | undefined {
  const kind = block.type === 'container' ? /^(fig|tbl)-/.exec(block.attributes?.id ?? '')?.[1] : undefined;
  const content: Node[] = (kind && block.tokens?.filter(({ type }) => type !== 'space')) || [];
  const last = content.pop();
  if (last?.type !== 'paragraph' || content.length === 0 || onlyPictureOf(last)) return undefined;
  const { attributes } = block;
  const inner = content.length === 1 ? content[0] : { ...block, attributes: undefined, tokens: content };
  const caption: Caption = {
    type: 'caption',
    raw: '',
    kind: kind === 'fig' ? 'figure' : 'table',
    tokens: last.tokens ?? [],
    attributes,
  };
  return { ...captioned(inner, caption), raw: block.raw, line: block.line };
}

function attachCaptions(blocks: Node[]): void {
  const neighbour = (index: number, step: number): number =>
    index + (blocks[index + step]?.type === 'space' ? 2 : 1) * step;
  for (const [index, block] of blocks.entries()) {
    if (block.type !== 'caption') continue;
    const [before, after] = [neighbour(index, -1), neighbour(index, 1)];
    const fits = (at: number): boolean => (block.kind === 'table' ? isTable(blocks[at]) : blocks[at] !== undefined);
    const owner = [before, after].find(fits);
    blocks[index] = owner === undefined ? { ...block, type: 'paragraph' } : { type: 'space', raw: block.raw };
    if (owner !== undefined) blocks[owner] = captioned(blocks[owner], block as Caption);
  }
}

function asFormula(block: Node, { options }: Conversion): Node | undefined {
  if (block.type !== 'code' || Object.hasOwn(options.codeBlocks ?? {}, 'math')) return undefined;
  const { language, attributes } = readFence(block as Tokens.Code, options.html !== false);
  return language === 'math' ? { ...block, type: 'blockMath', isDisplay: true, attributes } : undefined;
}

export function regroup(nodes: Node[], fields: ChildFields, conversion: Conversion): void {
  applyAttributeLines(nodes);
  attachCaptions(nodes);
  for (const [index, node] of nodes.entries()) {
    if (node.type === 'captioned') continue;
    nodes[index] = implicitFigure(node, conversion) ?? figureContainer(node) ?? asFormula(node, conversion) ?? node;
    for (const list of childListsOf(node, fields)) regroup(list, fields, conversion);
  }
}
