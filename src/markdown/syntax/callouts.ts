// Boxes that hold blocks: `> [!tip] Title`, `:::tip[Title]`, `!!! tip "Title"` and `/// tip | Title`.
import {
  type TokenizerAndRendererExtension as Extension,
  type Parser,
  type Token,
  Tokenizer,
  type Tokens,
} from 'marked';
import type { Annotated } from '../conversion.ts';
import { type Attributes, capitalized, withAttributes } from '../markup.ts';
import { splitAttributes } from './attributes.ts';
import { findClosing, innerBlocks, unindent } from './blocks.ts';
import { startsAt } from './passage.ts';

/** GitHub's five kinds, and the names that other tools have for their like. */
const KINDS = new Map(
  Object.entries({
    note: 'info information abstract summary tldr todo seealso quote cite',
    tip: 'hint success check done',
    important: 'example',
    warning: 'attention question help faq',
    caution: 'danger error failure fail missing bug',
  }).flatMap(([kind, names]) => [kind, ...names.split(' ')].map((name) => [name, kind])),
);

interface Callout {
  readonly name: string;
  /** Without one, an alert has its name for a title. */
  readonly title: Token[] | undefined;
  readonly tokens: Token[];
  /** Whether a name that we do not know is a note, and not just a class. */
  readonly isAlert: boolean;
  readonly attributes?: Attributes;
}

export function renderCallout({ name, title, tokens, isAlert, attributes }: Callout, parser: Parser): string {
  const kind = KINDS.get(name.toLowerCase()) ?? (isAlert ? 'note' : undefined);
  const heading = title ? parser.parseInline(title) : kind && capitalized(name.toLowerCase());
  const caption = heading ? `<p class="${kind ? 'alert' : 'container'}-title">${heading}</p>\n` : '';
  const opening = kind ? `class="alert alert-${kind}" role="note"` : `class="${`container ${name}`.trim()}"`;
  return withAttributes(`<div ${opening}>\n${caption}${parser.parse(tokens)}</div>\n`, attributes);
}

const callout = {
  level: 'block',
  childTokens: ['title', 'tokens'],
  renderer(token) {
    return renderCallout(token as Tokens.Generic & Callout, this.parser);
  },
} satisfies Partial<Extension>;

/** The first line of a quotation, which makes a callout of it. Formatters put a backslash before it. */
export const calloutMark: Extension = {
  name: 'calloutMark',
  level: 'block',
  tokenizer(source, tokens) {
    const { inBlockquote, top } = this.lexer.state;
    if (!inBlockquote || !top || tokens.length > 0) return undefined;
    const match = /^ {0,3}\\?\[!([\p{L}-]+)(?:\|[^\]\n]*)?\][+-]?([ \t].*)?(?:\n|$)/u.exec(source);
    if (!match) return undefined;
    const title = match[2]?.trim();
    return { type: 'calloutMark', raw: match[0], name: match[1], tokens: title ? this.lexer.inline(title) : undefined };
  },
  renderer({ name, tokens }) {
    return renderCallout({ name, title: tokens, tokens: [], isAlert: true }, this.parser);
  },
};

export function calloutOf({ tokens, attributes }: Annotated<Tokens.Blockquote>): Callout | undefined {
  const [mark, ...content] = tokens as Tokens.Generic[];
  if (mark?.type !== 'calloutMark') return undefined;
  return { name: mark.name, title: mark.tokens, tokens: content, isAlert: true, attributes };
}

/** The lines of options that the content of a directive starts with, such as `:class: dropdown`. */
const optionsOf = (content: string): string => /^(?:(?::[\w-]+|title|collapse):(?: .*)?\n)*/.exec(content)?.[0] ?? '';

const CONTAINER = /^ {0,3}:{3,} *([a-z{].*)(?:\n|$)/i;
const containerStep = (line: string): number => (/^:{3,}$/.test(line) ? -1 : Number(CONTAINER.test(line)));

export const container = (allowsHtml: boolean): Extension => ({
  ...callout,
  name: 'container',
  start: startsAt(/\n {0,3}:{3,} *[a-z{]/gi),
  tokenizer(source) {
    const opening = CONTAINER.exec(source);
    if (!opening) return undefined;
    const { text, attributes } = splitAttributes(opening[1].replace(/(?<!:):{3,}\s*$/, '').trim(), allowsHtml);
    const [, word, bracketed, plain] = /^\{?([\w-]*)\}?\s*(?:\[(.*)\]|(.*))$/s.exec(text) ?? [];
    // Quarto has the kind and the title among the attributes.
    const name = word || (/(?:^| )callout-(\w+)/.exec(attributes?.class ?? '')?.[1] ?? '');
    const title = bracketed || plain || (name && attributes?.title);
    const [contentEnd, end] = findClosing(source, opening[0].length, containerStep);
    const content = source.slice(opening[0].length, contentEnd);
    const isDirective = text.startsWith('{');
    return {
      type: 'container',
      raw: source.slice(0, end),
      name,
      attributes,
      title: title ? this.lexer.inline(title) : undefined,
      tokens: innerBlocks(this.lexer, isDirective ? content.slice(optionsOf(content).length) : content),
    };
  },
});

const FENCED = /^ {0,3}(?:`{3,}|~{3,})(?:\{([a-z-]+)\}|ad-([a-z]+))(.*)/;
const TITLED_DIRECTIVES = /^(?:admonition|dropdown|tab|tab-item|tab-set|topic|sidebar)$/;

const VERSION_NOTES = new Map([
  ['versionadded', 'Added in version'],
  ['versionchanged', 'Changed in version'],
  ['deprecated', 'Deprecated since version'],
]);

/** MyST's directives, and those of Obsidian's Admonition plugin. */
export const fencedCallout: Extension = {
  ...callout,
  name: 'fencedCallout',
  tokenizer(source) {
    const [, directive, name = directive, argument] = FENCED.exec(source) ?? [];
    const isTitled = TITLED_DIRECTIVES.test(name) || VERSION_NOTES.has(name);
    const fence = (isTitled || KINDS.has(name)) && Tokenizer.prototype.fences.call(this.lexer.tokenizer, source);
    if (!fence) return undefined;
    const options = optionsOf(fence.text);
    const title = isTitled ? (VERSION_NOTES.get(name) ?? '') + argument : /^title:(.*)/m.exec(options)?.[1];
    return {
      type: 'fencedCallout',
      raw: fence.raw,
      name: name === 'tab-item' ? 'tab' : name,
      isAlert: name === 'admonition',
      title: title ? this.lexer.inline(title.trim()) : undefined,
      tokens: innerBlocks(this.lexer, (isTitled ? '' : `${argument.trim()}\n`) + fence.text.slice(options.length)),
    };
  },
};

/** Plain text may start with these signs too, so a title is in quotes, or else an indented line follows. */
const ADMONITION = String.raw` {0,3}(?:(?:!!!|\?\?\?\+?) ?([a-z][\w-]*)|===\+?(?= "))(?:(?: [a-z-]+){0,3} +"(.*)"[ \t]*(?=\n|$)|( .*)?(?=\n+(?: {2}|\t)))`;
const WHOLE_ADMONITION = new RegExp(String.raw`^${ADMONITION}((?:\n(?:[ \t]*\n)*(?: {2}|\t).*)*)\n?`, 'i');

/** MkDocs' admonitions, open or folded, and its tabs, which print one below the other. */
export const admonition: Extension = {
  ...callout,
  name: 'admonition',
  start: startsAt(new RegExp(`\\n${ADMONITION}`, 'gi')),
  tokenizer(source) {
    const match = WHOLE_ADMONITION.exec(source);
    if (!match) return undefined;
    const [raw, name, quoted, plain, content] = match;
    const title = quoted ?? (plain?.replace(/^ inline(?: end)?$/, '').trim() || undefined);
    return {
      type: 'admonition',
      raw,
      name: name ?? 'tab',
      isAlert: name !== undefined,
      title: title === undefined ? undefined : this.lexer.inline(title),
      tokens: innerBlocks(this.lexer, unindent(content)),
    };
  },
};

const SLASHED = new RegExp(
  String.raw`^ {0,3}(/{3,}) (${[...KINDS.keys()].join('|')}|admonition|details|tab)(?: *\| *(\S.*)| *)\n(?: {4}\w+: .*\n)*`,
);

/** MkDocs' newer form of the same. One block inside another has a different number of slashes. */
export const slashedBlock: Extension = {
  ...callout,
  name: 'slashedBlock',
  tokenizer(source) {
    const [opening, slashes, name, title] = SLASHED.exec(source) ?? [];
    if (!opening) return undefined;
    const [contentEnd, end] = findClosing(source, opening.length, (line) => (line === slashes ? -1 : 0));
    return {
      type: 'slashedBlock',
      raw: source.slice(0, end),
      name,
      isAlert: name !== 'tab',
      title: title && this.lexer.inline(title.trimEnd()),
      tokens: innerBlocks(this.lexer, source.slice(opening.length, contentEnd)),
    };
  },
};
