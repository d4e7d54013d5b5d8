// marked's tokens as a tree, in which a table's cells are nodes too.
import type { Token, Tokens } from 'marked';
import type { Annotated } from './conversion.ts';
import { type Attributes, joinAttributes } from './markup.ts';

export type Node = Annotated<Tokens.Generic>;

/** The fields that hold the children of an extension's tokens, where they are not just `tokens`. */
export type ChildFields = Readonly<Record<string, readonly string[]>>;

export function childListsOf(node: Node, fields: ChildFields): Node[][] {
  if (node.type === 'table') return [node.header, ...node.rows];
  if (node.type === 'list') return [node.items];
  if (!Object.hasOwn(fields, node.type)) return node.tokens ? [node.tokens] : [];
  const lists: Token[][] = fields[node.type].map((field) => node[field]).filter(Array.isArray);
  return lists.map((list) => (list.some(Array.isArray) ? list.flat(Infinity) : list));
}

/** A node and all that it holds, in the order of the text. */
export function flatten(node: Node, fields: ChildFields, found: Node[] = []): Node[] {
  found.push(node);
  for (const list of childListsOf(node, fields)) for (const child of list) flatten(child, fields, found);
  return found;
}

export function addAttributes(node: { attributes?: Attributes }, attributes: Attributes | undefined): void {
  node.attributes = joinAttributes(node.attributes, attributes);
}

export const hasClass = ({ attributes }: Node, name: string): boolean =>
  attributes?.class?.split(' ').includes(name) ?? false;
