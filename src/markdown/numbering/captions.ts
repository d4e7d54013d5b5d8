import type { Conversion } from '../conversion.ts';
import { plainText, uniqueId } from '../headings.ts';
import type { Caption } from '../syntax/captions.ts';
import { addAttributes, hasClass, type Node } from '../tree.ts';
import { wordFor } from './words.ts';

const LABEL = /\\label\{([^{}]+)\}/;
/** As in "Figure 3:" and "Tab. 2.1." */
const OWN_NUMBER = /^\p{L}{1,12}\.?\s?[A-Z]?\d[\d.]*[.:：]/u;

/** TeX's way to name a figure, inside its caption. */
function takeLabel({ tokens }: Caption): string | undefined {
  const node: Node | undefined = tokens.find((token) => token.type === 'text' && LABEL.test(token.text));
  const name = node && LABEL.exec(node.text)?.[1];
  if (node) node.text = node.text.replace(LABEL, '');
  return name;
}

export function numberCaption(captioned: Node, { labels, ids, language }: Conversion, line: number): void {
  const caption = captioned.tokens?.[0] as Caption;
  const { kind } = caption;
  const name = takeLabel(caption) ?? captioned.attributes?.id;
  const title = plainText(caption.tokens);
  const own = OWN_NUMBER.exec(title)?.[0].match(/[A-Z]?\d+(?:\.\d+)*/)?.[0];
  const number = own ?? (hasClass(captioned, 'unnumbered') ? undefined : labels.next(kind));
  if (number && !own) caption.label = `${wordFor(kind, language, number)}.`;
  if (!name) return;
  const id = uniqueId(name, ids);
  addAttributes(captioned, { id });
  labels.define(name, { kind, id, number, title }, line);
}
