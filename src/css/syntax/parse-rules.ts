import { AT_SIGN, asciiLowerCase, isNameCharacter, NUMBER_SIGN, startsIdentifier } from './characters.ts';
import { CLOSING_BRACKETS, parseComponentValues } from './parse-values.ts';
import { Scanner } from './scanner.ts';
import { serialize } from './serialize.ts';
import { isDelimiter, keywordOf, trimWhitespace } from './value-lists.ts';

// Only the structure is parsed here. Preludes and values stay text, as most of a framework's rules never match.

export interface DeclarationSyntax {
  readonly type: 'declaration';
  /** In lower case, unless it is a custom property. */
  readonly name: string;
  readonly text: string;
  readonly isImportant: boolean;
  /** Where it starts in the source. */
  readonly offset: number;
}

export interface RuleSyntax {
  readonly type: 'rule';
  /** The name of an at-rule in lower case; empty for a qualified rule. */
  readonly name: string;
  readonly prelude: string;
  /** Missing in a statement such as `@import`. */
  readonly contents: readonly BlockItem[] | undefined;
  readonly offset: number;
}

export type BlockItem = DeclarationSyntax | RuleSyntax;

export const isDeclaration = (item: BlockItem): item is DeclarationSyntax => item.type === 'declaration';
export const isCustomProperty = (name: string): boolean => name.startsWith('--');

/** Outside a style rule, these hold only rules. */
const GROUP_RULES = new Set(['media', 'supports', 'layer', 'container']);
const STRUCTURE = /[;{}()[\]"'\\]|\/\*/g;
const IMPORTANT = /!\s*important\s*$/i;

class RuleParser extends Scanner {
  private remainingDepth: number;
  isTooDeep = false;

  constructor(text: string, maximumDepth: number) {
    super(text);
    this.remainingDepth = maximumDepth;
  }

  /** https://drafts.csswg.org/css-syntax/#consume-stylesheet-contents; `closing` is empty at the top level. */
  consumeRules(closing: '' | '}'): RuleSyntax[] {
    const rules: RuleSyntax[] = [];
    while (this.hasItem(closing)) {
      if (!closing && (this.accept('<!--') || this.accept('-->'))) continue;
      const offset = this.position;
      if (this.startsAtRule()) rules.push(this.consumeAtRule(closing, false));
      else if (this.skipTo(`{${closing}`) === '{') rules.push(this.consumeQualifiedRule(offset));
    }
    return rules;
  }

  /** https://drafts.csswg.org/css-syntax/#consume-block-contents; `closing` is empty in a `style` attribute. */
  consumeBlockContents(closing: '' | '}'): BlockItem[] {
    const items: BlockItem[] = [];
    while (this.hasItem(closing)) {
      if (this.accept(';')) continue;
      const item = this.startsAtRule() ? this.consumeAtRule(closing, true) : this.consumeDeclarationOrRule(closing);
      if (item) items.push(item);
    }
    return items;
  }

  private hasItem(closing: string): boolean {
    this.skipWhitespaceAndComments();
    return !this.isAtEnd && this.text[this.position] !== closing;
  }

  private startsAtRule(): boolean {
    return this.peek() === AT_SIGN && startsIdentifier(this.text, this.position + 1);
  }

  private consumeAtRule(closing: string, isNested: boolean): RuleSyntax {
    const offset = this.position++;
    const name = asciiLowerCase(this.consumeName());
    const start = this.position;
    const stop = this.skipTo(`;{${closing}`);
    const prelude = this.text.slice(start, this.position);
    if (stop === ';') this.position++;
    const contents = stop === '{' ? this.consumeBlock(!isNested && GROUP_RULES.has(name)) : undefined;
    return { type: 'rule', name, prelude, contents, offset };
  }

  private consumeQualifiedRule(offset: number): RuleSyntax {
    const prelude = this.text.slice(offset, this.position);
    return { type: 'rule', name: '', prelude, contents: this.consumeBlock(false), offset };
  }

  private consumeBlock(holdsOnlyRules: boolean): BlockItem[] {
    let contents: BlockItem[] = [];
    this.position++;
    if (--this.remainingDepth >= 0) contents = holdsOnlyRules ? this.consumeRules('}') : this.consumeBlockContents('}');
    else {
      this.isTooDeep = true;
      this.skipTo('}');
    }
    this.remainingDepth++;
    this.accept('}');
    return contents;
  }

  private consumeDeclarationOrRule(closing: string): BlockItem | undefined {
    const offset = this.position;
    const name = startsIdentifier(this.text, offset) ? this.consumeName() : '';
    this.skipWhitespaceAndComments();
    const hasName = name !== '' && this.accept(':');
    const start = this.position;
    const mayBeRule = closing !== '' && !(hasName && isCustomProperty(name));
    if (this.skipTo(mayBeRule ? ';{}' : `;${closing}`) === '{') return this.consumeQualifiedRule(offset);
    return hasName ? createDeclaration(name, this.text.slice(start, this.position), offset) : undefined;
  }

  /** Moves to the first of `stops` outside all brackets, strings, comments and URLs, and returns it. */
  private skipTo(stops: string): string | undefined {
    const open: string[] = [];
    for (;;) {
      STRUCTURE.lastIndex = this.position;
      if (!STRUCTURE.test(this.text)) break;
      this.position = STRUCTURE.lastIndex - 1;
      const character = this.text[this.position];
      if (open.length === 0 && stops.includes(character)) return character;
      this.skipStructure(character, open);
    }
    this.position = this.text.length;
    return undefined;
  }

  private skipStructure(character: string, open: string[]): void {
    if (character === '"' || character === "'") this.consumeString();
    else if (character === '*') {
      this.position--;
      this.skipComment();
    } else {
      this.position += character === '\\' ? 2 : 1;
      if (character === '(' && this.followsUrlName() && this.startsUnquotedUrl()) this.consumeUrl();
      else if (character === '(' || character === '[' || character === '{') open.push(CLOSING_BRACKETS[character]);
      else if (character === open.at(-1)) open.pop();
    }
  }

  private followsUrlName(): boolean {
    const before = this.peek(-5);
    if (isNameCharacter(before) || before === NUMBER_SIGN || before === AT_SIGN) return false;
    return this.text.slice(this.position - 4, this.position).toLowerCase() === 'url(';
  }
}

function createDeclaration(name: string, value: string, offset: number): DeclarationSyntax {
  const important = value.includes('!') ? withoutImportant(value) : undefined;
  return {
    type: 'declaration',
    name: isCustomProperty(name) ? name : asciiLowerCase(name),
    text: important ?? value,
    isImportant: important !== undefined,
    offset,
  };
}

/** The value before `!important`, or `undefined` where it does not end so. */
function withoutImportant(value: string): string | undefined {
  if (!/[\\"']|\/\*/.test(value)) return IMPORTANT.test(value) ? value.slice(0, value.lastIndexOf('!')) : undefined;
  const values = parseComponentValues(value);
  const before = trimWhitespace(values.slice(0, -1));
  const isImportant = keywordOf(values.at(-1)) === 'important' && isDelimiter(before.at(-1), '!');
  return isImportant ? serialize(before.slice(0, -1)) : undefined;
}

/** Blocks nested beyond `maximumDepth` are left empty. */
export function parseRules(text: string, maximumDepth: number): { rules: RuleSyntax[]; isTooDeep: boolean } {
  const parser = new RuleParser(text, maximumDepth);
  return { rules: parser.consumeRules(''), isTooDeep: parser.isTooDeep };
}

/** The contents of a `style` attribute. */
export function parseDeclarationList(text: string): DeclarationSyntax[] {
  return new RuleParser(text, 0).consumeBlockContents('').filter(isDeclaration);
}
