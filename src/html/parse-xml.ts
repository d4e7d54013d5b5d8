// A forgiving XML parser for SVG and XHTML. Of a doctype it reads only the entities.
import { createDocument } from './create-document.ts';
import {
  appendChild,
  createElement,
  createText,
  type Element,
  HTML_NAMESPACE,
  type HtmlDocument,
  isText,
  SVG_NAMESPACE,
  textContent,
} from './dom.ts';
import { checkElementCount, limitDepth, type ParseLimits } from './nesting.ts';
import { parseFragment } from './parse-html.ts';
import { XmlEntities } from './xml-entities.ts';

export interface XmlDocument extends HtmlDocument {
  /** Whether no tag needed repair. */
  readonly isWellFormed: boolean;
}

const TAG_NAME = /<(\/?)([^\s<>/!?="']+)/y;
const ATTRIBUTE = /\s*([^\s<>/="']+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s<>"']*)))?/y;
const TAG_END = /\s*(\/?)>/y;
const REFERENCE = /&(?:#\d{1,8}|#x[\da-f]{1,8}|[a-z\d]{2,32});/gi;
const XLINK_NAMESPACE = 'http://www.w3.org/1999/xlink';
const XML_NAMESPACE = 'http://www.w3.org/XML/1998/namespace';
const TEXT_CONTEXT = createElement('title', HTML_NAMESPACE, []);

interface OpenElement {
  readonly name: string;
  readonly element: Element;
  /** What it declares, with the namespace that each prefix had before. */
  readonly shadowed: readonly (readonly [prefix: string, namespace: string | undefined])[];
}

class XmlParser {
  root: Element | undefined;
  isWellFormed = true;
  readonly #entities: XmlEntities;
  readonly #job: ParseLimits;
  readonly #open: OpenElement[] = [];
  readonly #openCounts = new Map<string, number>();
  readonly #characters = new Map<string, string>();
  readonly #namespaces = new Map<string, string | undefined>([
    ['xml', XML_NAMESPACE],
    ['xlink', XLINK_NAMESPACE],
  ]);
  /** The document, or for a while the markup that an entity stands for. */
  #text: string;
  #position = 0;
  #line = 1;
  #elementCount = 0;
  #nextLineBreak: number;

  constructor(text: string, job: ParseLimits) {
    this.#job = job;
    this.#text = text.replace(/\r\n?/g, '\n');
    this.#nextLineBreak = this.#text.indexOf('\n');
    this.#entities = new XmlEntities(text.length, job);
    this.#readContent((characters) => this.#readExpanded(characters));
    this.isWellFormed &&= this.#open.length === 0;
  }

  #readContent(readCharacters: (characters: string) => void): void {
    while (this.#position < this.#text.length) {
      if (this.#text[this.#position] === '<') this.#readMarkup();
      else readCharacters(this.#readUntil('<', 0));
    }
  }

  #readExpanded(characters: string): void {
    const outer = [this.#text, this.#position, this.#nextLineBreak] as const;
    [this.#text, this.#position, this.#nextLineBreak] = [this.#entities.expand(characters), 0, -1];
    this.#readContent((text) => this.#addText(this.#decode(text)));
    [this.#text, this.#position, this.#nextLineBreak] = outer;
  }

  #readUntil(end: string, skipped = end.length): string {
    const start = this.#position;
    const found = this.#text.indexOf(end, start);
    const stop = found < 0 ? this.#text.length : found;
    this.#position = stop + skipped;
    return this.#text.slice(start, stop);
  }

  #match(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.#position;
    const match = pattern.exec(this.#text);
    if (match) this.#position = pattern.lastIndex;
    return match;
  }

  #readMarkup(): void {
    const tag = this.#match(TAG_NAME);
    if (tag) {
      if (tag[1]) this.#readEndTag(tag[2]);
      else this.#readStartTag(tag[2]);
    } else if (this.#match(/<!--/y)) this.#readUntil('-->');
    else if (this.#match(/<!\[CDATA\[/y)) this.#addText(this.#readUntil(']]>'));
    else if (this.#match(/<\?/y)) this.#readUntil('>');
    else if (this.#text[this.#position + 1] === '!') this.#readDeclaration();
    else {
      this.isWellFormed = false;
      this.#addText(this.#text[this.#position++]);
    }
  }

  /** A declaration ends at `[` too, so those inside a doctype are read one by one. */
  #readDeclaration(): void {
    const start = this.#position;
    while (this.#match(/[^"'[>]+|"[^"]*"?|'[^']*'?/y) || !this.#match(/[[>]|$/y));
    this.#entities.declare(this.#text.slice(start, this.#position));
  }

  #readStartTag(name: string): void {
    while (this.#nextLineBreak >= 0 && this.#nextLineBreak < this.#position) {
      this.#line++;
      this.#nextLineBreak = this.#text.indexOf('\n', this.#nextLineBreak + 1);
    }
    checkElementCount(++this.#elementCount, this.#job);
    const given = this.#readAttributes();
    const shadowed = this.#declareNamespaces(given);
    const [prefix, tagName] = splitName(name);
    if (!this.root && !this.#namespaces.get(prefix)) {
      this.#namespaces.set(prefix, tagName === 'svg' ? SVG_NAMESPACE : tagName === 'html' ? HTML_NAMESPACE : '');
    }
    const attributes = Array.from(given, ([qualified, value]) => {
      const [prefix, name] = splitName(qualified);
      const namespace = prefix && this.#namespaces.get(prefix);
      // As in HTML, only the standard namespaces lend their attributes a local name.
      const isStandard = namespace === XLINK_NAMESPACE || namespace === XML_NAMESPACE;
      return isStandard ? { name, value, prefix, namespace } : { name: qualified, value };
    });
    const element = createElement(tagName, this.#namespaces.get(prefix) ?? '', attributes, this.#line);
    const parent = this.#open.at(-1)?.element ?? this.root;
    if (parent) appendChild(parent, element);
    this.root ??= element;
    this.#open.push({ name, element, shadowed });
    this.#openCounts.set(name, (this.#openCounts.get(name) ?? 0) + 1);
    const end = this.#match(TAG_END);
    this.isWellFormed &&= end !== null;
    if (end ? end[1] : this.#readUntil('>').endsWith('/')) this.#close();
  }

  #readAttributes(): Map<string, string> {
    const attributes = new Map<string, string>();
    for (let match = this.#match(ATTRIBUTE); match; match = this.#match(ATTRIBUTE)) {
      const quoted = match[2] ?? match[3];
      this.isWellFormed &&= quoted !== undefined;
      const value = this.#entities.expand(quoted ?? match[4] ?? '').replace(/[\t\n]/g, ' ');
      if (!attributes.has(match[1])) attributes.set(match[1], this.#decode(value));
    }
    return attributes;
  }

  #declareNamespaces(attributes: ReadonlyMap<string, string>): OpenElement['shadowed'] {
    const shadowed: [string, string | undefined][] = [];
    for (const [name, value] of attributes) {
      // An entity that nothing declares leaves the default in force.
      if (!/^xmlns(?::|$)/.test(name) || value.startsWith('&')) continue;
      const prefix = name.slice('xmlns:'.length);
      shadowed.push([prefix, this.#namespaces.get(prefix)]);
      this.#namespaces.set(prefix, value);
    }
    return shadowed;
  }

  #readEndTag(name: string): void {
    this.#readUntil('>');
    this.isWellFormed &&= this.#open.at(-1)?.name === name;
    if (this.#openCounts.get(name)) while (this.#close() !== name);
  }

  #close(): string {
    const { name, shadowed } = this.#open.pop() as OpenElement;
    this.#openCounts.set(name, (this.#openCounts.get(name) ?? 1) - 1);
    for (const [prefix, namespace] of shadowed) this.#namespaces.set(prefix, namespace);
    return name;
  }

  #addText(text: string): void {
    const parent = this.#open.at(-1)?.element;
    const last = parent?.childNodes.at(-1);
    if (last && isText(last)) last.value += text;
    else if (parent) appendChild(parent, createText(text));
  }

  /** Numeric references and HTML's names, which include XML's five. */
  #decode(text: string): string {
    if (!text.includes('&')) return text;
    return text.replace(REFERENCE, (reference) => {
      const known = this.#characters.get(reference) ?? textContent(parseFragment(reference, TEXT_CONTEXT)[0]);
      this.#characters.set(reference, known);
      return known.length > 2 ? reference : known;
    });
  }
}

function splitName(name: string): [prefix: string, localName: string] {
  const colon = name.indexOf(':');
  return colon > 0 ? [name.slice(0, colon), name.slice(colon + 1)] : ['', name];
}

/** Gives `undefined` where the text has no element. */
export function parseXml(text: string, url: string | undefined, job: ParseLimits): XmlDocument | undefined {
  const { root, isWellFormed } = new XmlParser(text, job);
  if (!root) return undefined;
  limitDepth(root, job, job.limits.depth - 1);
  return { ...createDocument(root, 'no-quirks', url), isWellFormed };
}
