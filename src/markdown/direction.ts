// Each block runs the way of its text. HTML's dir="auto" goes by the first letter alone, which misjudges a sentence
// in Hebrew that starts with "React".
import type { Conversion, Direction } from './conversion.ts';
import { addAttributes, type ChildFields, childListsOf, type Node } from './tree.ts';

const RIGHT_TO_LEFT =
  /[\p{Script=Hebrew}\p{Script=Arabic}\p{Script=Syriac}\p{Script=Thaana}\p{Script=Nko}\p{Script=Adlam}]/u;
const WORD = /\p{L}[\p{L}\p{M}]*/gu;
const BLOCKS = new Set(
  'paragraph heading list list_item blockquote table textTable cell container admonition slashedBlock fencedCallout definitionList captioned'.split(
    ' ',
  ),
);

interface Words {
  readonly ltr: number;
  readonly rtl: number;
  readonly first?: Direction;
}

const NO_WORDS: Words = { ltr: 0, rtl: 0 };
const sum = (a: Words, b: Words): Words => ({ ltr: a.ltr + b.ltr, rtl: a.rtl + b.rtl, first: a.first ?? b.first });

function wordsIn(text: string): Words {
  const directions = (text.match(WORD) ?? []).map((word): Direction => (RIGHT_TO_LEFT.test(word[0]) ? 'rtl' : 'ltr'));
  const rtl = directions.filter((direction) => direction === 'rtl').length;
  return { rtl, ltr: directions.length - rtl, first: directions[0] };
}

/** Text from right to left is often full of English terms, and the reverse is rare. */
function directionOf({ ltr, rtl, first }: Words): Direction | undefined {
  return first && (rtl >= ltr || (first === 'rtl' && 3 * rtl >= ltr) ? 'rtl' : 'ltr');
}

/** That of the page: the language's, or else that of most words outside code, tags and addresses. */
export function documentDirection(text: string, language: string | undefined): Direction {
  if (language) return /^(?:ar|he|fa|ur|ps|yi|dv|sd|ug|ckb)\b/i.test(language) ? 'rtl' : 'ltr';
  if (!RIGHT_TO_LEFT.test(text)) return 'ltr';
  const prose = text
    .split(/^ *```/m)
    .filter((_, index) => index % 2 === 0)
    .join('');
  const { ltr, rtl } = wordsIn(prose.replace(/`[^`\n]*`|<[^<>]*>|\([^()\s]*\)/g, ''));
  return rtl > ltr ? 'rtl' : 'ltr';
}

/** Leaves out what stands in a `<div dir>`, whose author has decided. */
function withoutDirected(blocks: readonly Node[]): Node[] {
  let depth = 0;
  return blocks.filter((block) => {
    if (block.type !== 'html') return depth === 0;
    for (const [tag] of block.text.matchAll(/<\/?(?:div|section|article)\b[^<>]*>/gi)) {
      if (tag[1] === '/') depth = Math.max(0, depth - 1);
      else if (depth > 0 || /\sdir=["']?(?:rtl|ltr)/i.test(tag)) depth++;
    }
    return false;
  });
}

export function setDirections(
  blocks: readonly Node[],
  text: string,
  fields: ChildFields,
  conversion: Conversion,
): void {
  if (!RIGHT_TO_LEFT.test(text)) return;
  const directions = new Map<Node, Direction | undefined>();
  const count = (node: Node): Words => {
    const children = childListsOf(node, fields).flat();
    const isText = node.type === 'text' && children.length === 0;
    const words = isText
      ? wordsIn(node.text.replace(/https?:\/\/\S+|&\w+;/g, ''))
      : children.map(count).reduce(sum, NO_WORDS);
    // The cells of marked's tables have no type.
    if (BLOCKS.has(node.type ?? 'cell')) directions.set(node, directionOf(words));
    return words;
  };
  const assign = (node: Node, inherited: Direction): void => {
    const given = node.attributes?.dir;
    const direction = directions.get(node) ?? inherited;
    if (given) return;
    if (direction !== inherited) addAttributes(node, { dir: direction });
    for (const child of childListsOf(node, fields).flat()) assign(child, direction);
  };
  for (const block of conversion.options.html === false ? blocks : withoutDirected(blocks)) {
    count(block);
    assign(block, conversion.direction);
  }
}
