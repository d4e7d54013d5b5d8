// The steps between parsing and rendering, which may wait for hooks and files.
import type { Tokens } from 'marked';
import { describeError } from '../diagnostics/errors.ts';
import { decodeFragment, resolveUrl } from '../resources/addresses.ts';
import { renderCodeBlock } from './code/code-blocks.ts';
import type { Conversion, Finish, SourceFile } from './conversion.ts';
import { setDirections } from './direction.ts';
import { plainText, slugOf, uniqueId } from './headings.ts';
import { prepareInclude } from './includes.ts';
import { numberCaption } from './numbering/captions.ts';
import { numberEquation, renderFormula } from './numbering/equations.ts';
import { regroup } from './regroup.ts';
import { SmartPunctuation } from './smart-punctuation.ts';
import { setInnerLines, setLines } from './source-lines.ts';
import { escapeStrayTags } from './stray-tags.ts';
import { isTable, type Reference } from './syntax/captions.ts';
import type { OpenLink } from './syntax/links.ts';
import type { FormulaToken } from './syntax/math.ts';
import { measureTable } from './table-widths.ts';
import { addAttributes, type ChildFields, flatten, type Node } from './tree.ts';

const STARTS_TEXT = new Set(['paragraph', 'heading', 'list_item', 'br', 'dt', 'caption', 'inlineNote', undefined]);

export class Preparation {
  readonly #file: SourceFile;
  readonly #conversion: Conversion;
  readonly #prepareIncluded: (file: SourceFile) => Promise<Finish>;
  /** The ids that the author gave in HTML or in attributes. */
  readonly #anchors = new Set<string>();
  /** What has to wait until the whole document is known. */
  readonly #later: (() => unknown)[] = [];

  constructor(file: SourceFile, conversion: Conversion, prepareIncluded: (file: SourceFile) => Promise<Finish>) {
    this.#file = file;
    this.#conversion = conversion;
    this.#prepareIncluded = prepareIncluded;
  }

  /** Gives out ids and numbers, in the order of the text, and reads the included files. */
  async read(blocks: Node[], fields: ChildFields): Promise<void> {
    const conversion = this.#conversion;
    const { skippedLines, chain, text } = this.#file;
    const isIncluded = chain.length > 1;
    if (!isIncluded) setLines(blocks, skippedLines + 1);
    regroup(blocks, fields, conversion);
    const contents = blocks.map((block) => flatten(block, fields));
    if (conversion.options.html !== false) escapeStrayTags(contents);
    setDirections(blocks, text, fields, conversion);
    for (const [index, nodes] of contents.entries()) {
      const [block] = nodes;
      setInnerLines(nodes);
      if (conversion.hasSmartPunctuation) smarten(nodes, conversion.language);
      for (const node of nodes) {
        const line = node.line ?? block.line ?? skippedLines + 1;
        if (node.type === 'code') node.html = await renderCodeBlock(node as Tokens.Code, conversion, line);
        else if (node.type === 'include') await this.#include(node, line);
        else this.#prepare(node, line, node !== block);
      }
      if (block.line && block.type !== 'space')
        blocks[index] = { type: 'located', raw: block.raw, line: block.line, tokens: [block] };
    }
  }

  /** Fills in the links, the references and the included files. */
  async finish(): Promise<void> {
    for (const step of this.#later) await step();
  }

  async #include(node: Node, line: number): Promise<void> {
    const finish = await prepareInclude(node.text, this.#file, this.#conversion, line, this.#prepareIncluded);
    if (finish) this.#fillIn(node, 'html', finish);
  }

  #fillIn(node: Node, field: 'html' | 'href', find: () => string | undefined | Promise<string | undefined>): void {
    this.#later.push(async () => {
      node[field] = await find();
    });
  }

  #prepare(node: Node, line: number, isNested: boolean): void {
    const conversion = this.#conversion;
    const { type } = node;
    if (node.attributes?.id) this.#anchors.add(node.attributes.id);
    if (type === 'html')
      for (const [, id] of node.text.matchAll(/\s(?:id|name)=["']?([^\s"'<>]+)/g)) this.#anchors.add(id);
    else if (type === 'heading') this.#identify(node, isNested);
    else if (type === 'captioned') numberCaption(node, conversion, line);
    else if (isTable(node)) measureTable(node);
    else if (type === 'link' || type === 'image') this.#link(node);
    else if (type === 'openLink') this.#fillIn(node, 'href', () => this.#addressOf(node as OpenLink, line));
    else if (type === 'reference')
      this.#fillIn(node, 'html', () => conversion.labels.linksFor(node as Reference, line));
    else if (type === 'inlineMath' || type === 'blockMath') {
      if (node.isDisplay) numberEquation(node as FormulaToken, conversion, line);
      this.#fillIn(node, 'html', () => renderFormula(node as FormulaToken, conversion, line));
    }
  }

  #identify(node: Node, isNested: boolean): void {
    const text = plainText(node.tokens ?? []);
    const id = uniqueId(node.attributes?.id ?? node.slug ?? slugOf(text), this.#conversion.ids);
    if (id) addAttributes(node, { id });
    this.#conversion.sections.push({ node, id, title: text.trim(), isNested });
  }

  #link(node: Node): void {
    const { chain } = this.#file;
    if (node.href.startsWith('#')) this.#fillIn(node, 'href', () => this.#fragmentOf(node.href));
    else if (chain.length > 1) node.href = resolveUrl(node.href, chain.at(-1));
  }

  /** GitHub and Obsidian find a heading however its name is spelt, as in `#makeRe` and `#My%20Heading`. */
  #fragmentOf(href: string): string {
    const { ids } = this.#conversion;
    const written = decodeFragment(href.slice(1));
    const slug = slugOf(written.replace(/^user-content-/, ''));
    return ids.has(written) || this.#anchors.has(written) || !ids.has(slug) ? href : `#${slug}`;
  }

  /** Without an answer from `resolveLink`, a wiki link, or a reference in a paper, leads to the heading of its name. */
  async #addressOf({ kind, target, text }: OpenLink, line: number): Promise<string | undefined> {
    const { options, job, ids, isPaper } = this.#conversion;
    try {
      const address = await options.resolveLink?.({ type: kind, target, text });
      if (typeof address === 'string') return address;
    } catch (error) {
      job.warn('hook-failed', `resolveLink threw for "${target}", which prints as text: ${describeError(error)}`, line);
    }
    const id = slugOf(target.slice(target.indexOf('#') + 1));
    return (kind === 'wiki' || isPaper) && ids.has(id) ? `#${id}` : undefined;
  }
}

function smarten(nodes: readonly Node[], language: string | undefined): void {
  const punctuation = new SmartPunctuation(language);
  for (const node of nodes) {
    // An id does not depend on the theme.
    if (node.type === 'heading') node.slug = slugOf(plainText(node.tokens ?? []));
    if (STARTS_TEXT.has(node.type)) punctuation.startBlock();
    else if (node.type === 'text' && !node.tokens && !node.escaped) node.text = punctuation.apply(node.text);
    else if (typeof node.text === 'string' && !node.tokens && node.type !== 'html') punctuation.pass(node.text);
  }
}
