// Tags that a sentence names, such as <title>, and placeholders such as <name>. They print as text.
import { remember } from '../common/remember.ts';
import type { Node } from './tree.ts';

const setOf = (names: string): ReadonlySet<string> => new Set(names.split(' '));

/** What follows one of these is not shown, or not read as HTML, up to its end tag. */
export const SWALLOWING_TAGS =
  'title script style textarea xmp iframe noembed noframes plaintext template select video audio canvas object dialog svg math datalist'.split(
    ' ',
  );
const SWALLOWS = new Set(SWALLOWING_TAGS);
/** These mean nothing in the middle of a sentence, even in pairs. GitHub prints them too. */
const NEVER_INLINE = setOf('title script xmp noembed noframes plaintext');
const NEEDS_NO_END = setOf('br hr wbr p li dt dd tr td th');
/** A browser closes these where their author forgot to. */
const FORGIVEN = setOf('a b i u s em strong sub sup small big font center span code kbd tt del ins mark div ul ol');

const TAG = /<!--|-->|<(\/?)([a-z][\w-]*)((?:\s[^<>]*)?\/?)>/gi;

interface Tag {
  readonly node: Node;
  readonly name: string;
  readonly index: number;
  readonly attributes: string;
  readonly isEnd: boolean;
  /** The text round it, if it stands in a sentence. */
  readonly before: string;
  readonly after: string;
  /** The number of its block. */
  readonly block: number;
  partner?: Tag;
}

function findTags(blocks: readonly (readonly Node[])[]): Tag[] {
  const tags: Tag[] = [];
  for (const [block, nodes] of blocks.entries()) {
    const textAt = (index: number): string =>
      nodes[index]?.type === 'text' && !nodes[index].tokens ? nodes[index].raw : '';
    for (const [position, node] of nodes.entries()) {
      if (node.type !== 'html') continue;
      let isComment = false;
      for (const { 0: sign, 1: slash, 2: name, 3: attributes, index } of node.text.matchAll(TAG)) {
        if (!name) isComment = sign === '<!--';
        if (isComment || !name || attributes.endsWith('/')) continue;
        const [before, after] = node.block ? ['', ''] : [textAt(position - 1), textAt(position + 1)];
        tags.push({ node, name: name.toLowerCase(), index, attributes, isEnd: slash === '/', before, after, block });
      }
    }
  }
  return tags;
}

/** Pairs the tags, and returns those that HTML reads as tags: the content of a script or a picture is left out. */
function pair(tags: readonly Tag[]): Tag[] {
  const open = new Map<string, Tag[]>();
  for (const tag of tags) {
    const stack = remember(open, tag.name, () => []);
    if (tag.isEnd) tag.partner = stack.pop();
    else stack.push(tag);
    if (tag.partner) tag.partner.partner = tag;
  }
  let end: Tag | undefined;
  return tags.filter((tag) => {
    const isInside = end !== undefined && tag !== end;
    if (tag === end) end = undefined;
    else if (!end && !tag.isEnd && SWALLOWS.has(tag.name) && !isStray(tag)) end = tag.partner;
    return !isInside;
  });
}

function isStray(tag: Tag): boolean {
  const { node, name, attributes, isEnd, before, after, partner } = tag;
  if (isEnd) return partner ? isStray(partner) : /\s$/.test(before) && /^(?:\s|[.,]\s|[.,]$)/.test(after);
  const isNamed = /\s$/.test(before) && /^\s(?:tag|element)s?\b/.test(after);
  if (SWALLOWS.has(name)) {
    if (!partner) return true;
    return !node.block && (NEVER_INLINE.has(name) || isNamed || (partner.block !== tag.block && before !== ''));
  }
  if (node.block || attributes.includes('=')) return false;
  if (isNamed && partner?.block !== tag.block) return true;
  if (partner || NEEDS_NO_END.has(name)) return false;
  return (
    !FORGIVEN.has(name) ||
    (/\s$/.test(before) && /^[\s.,;:)]/.test(after)) ||
    (/\w$/.test(before) && /^<[A-Z]>$/.test(node.text))
  );
}

/** `blocks` holds the nodes of each top-level block. */
export function escapeStrayTags(blocks: readonly (readonly Node[])[]): void {
  const strays = new Map<Node, Set<number>>();
  for (const { node, index } of pair(findTags(blocks)).filter(isStray))
    remember(strays, node, () => new Set()).add(index);
  for (const [node, indexes] of strays) {
    if (node.block)
      node.text = node.text.replace(/</g, (sign: string, index: number) => (indexes.has(index) ? '&lt;' : sign));
    else Object.assign(node, { type: 'text', escaped: false });
  }
  for (const nodes of blocks) {
    // marked has left the text after a tag such as <script> unescaped.
    if (nodes.some((node) => strays.has(node)))
      for (const node of nodes) if (node.type === 'text') node.escaped = false;
  }
}
