// Type, class, id and attribute selectors.
import { getAttribute, HTML_NAMESPACE } from '../../html/dom.ts';
import { asciiLowerCase, isWhitespace } from '../syntax/characters.ts';
import { isDelimiter, keywordOf, type Values, withoutWhitespace } from '../syntax/value-lists.ts';
import { ALWAYS, allOf, CLASS, ID, type Matcher, type SelectorContext, type Test, TYPE, test } from './selector.ts';

function hasWord(list: string, word: string): boolean {
  for (let start = list.indexOf(word); start >= 0; start = list.indexOf(word, start + 1)) {
    const end = start + word.length;
    const startsWord = start === 0 || isWhitespace(list.charCodeAt(start - 1));
    if (startsWord && (end === list.length || isWhitespace(list.charCodeAt(end)))) return true;
  }
  return false;
}

const isEqual = (value: string, wanted: string): boolean => value === wanted;
const isWord = (text: string): boolean => /^[^ \t\n\r\f]+$/.test(text);

function quirkyMatcher(attribute: string, name: string, compare: typeof isEqual): Matcher {
  return (element, { isQuirks }) => {
    const value = getAttribute(element, attribute);
    if (value === undefined) return false;
    return compare(value, name) || (isQuirks && compare(asciiLowerCase(value), asciiLowerCase(name)));
  };
}

export const classSelector = (name: string): Test => test(quirkyMatcher('class', name, hasWord), CLASS, `.${name}`);
export const idSelector = (name: string): Test => test(quirkyMatcher('id', name, isEqual), ID, `#${name}`);

/** The names in `::part()`. */
export function partSelector(content: Values): Test | undefined {
  const names = withoutWhitespace(content).map((value) => (value.type === 'ident' ? value.value : ''));
  if (names.length === 0 || names.includes('')) return undefined;
  return test((element) => names.every((name) => hasWord(getAttribute(element, 'part') ?? '', name)), 0);
}

interface QualifiedName {
  readonly name: string;
  /** `*` is any, and the empty string none. Missing where no prefix is written. */
  readonly namespace: string | undefined;
  readonly length: number;
}

/** https://drafts.csswg.org/selectors/#typedef-wq-name, or `*`. */
export function readName(values: Values, start: number, { namespaces }: SelectorContext): QualifiedName | undefined {
  const nameAt = (index: number): string | undefined => {
    const value = values[index];
    return value?.type === 'ident' ? value.value : isDelimiter(value, '*') ? '*' : undefined;
  };
  const first = nameAt(start);
  const bar = first === undefined ? start : start + 1;
  const name = isDelimiter(values[bar], '|') ? nameAt(bar + 1) : undefined;
  if (name === undefined) return first === undefined ? undefined : { name: first, namespace: undefined, length: 1 };
  const namespace = first === undefined ? '' : first === '*' ? first : namespaces?.get(first);
  return namespace === undefined ? undefined : { name, namespace, length: bar + 2 - start };
}

export function typeSelector(name: string, namespace = '*'): Test {
  const inNamespace: Matcher = namespace === '*' ? ALWAYS : (element) => element.namespaceURI === namespace;
  if (name === '*') return test(inNamespace, 0);
  const lower = asciiLowerCase(name);
  const hasName: Matcher = ({ tagName }) => tagName === lower || tagName === name;
  return test(allOf([hasName, inNamespace]), TYPE, name);
}

const OPERATORS: Readonly<Record<string, typeof isEqual>> = {
  '': isEqual,
  '~': (value, wanted) => isWord(wanted) && hasWord(value, wanted),
  '|': (value, wanted) => value === wanted || value.startsWith(`${wanted}-`),
  '^': (value, wanted) => wanted !== '' && value.startsWith(wanted),
  $: (value, wanted) => wanted !== '' && value.endsWith(wanted),
  '*': (value, wanted) => wanted !== '' && value.includes(wanted),
};

/** https://html.spec.whatwg.org/#case-sensitivity-of-selectors */
const CASELESS_ATTRIBUTES = new Set(
  `accept accept-charset align alink axis bgcolor charset checked clear codetype color compact declare defer dir
  direction disabled enctype face frame hreflang http-equiv lang language link media method multiple nohref noresize
  noshade nowrap readonly rel rev rules scope scrolling selected shape target text type valign valuetype vlink`.split(
    /\s+/,
  ),
);

type ValueTest = (value: string, isCaselessByDefault: boolean) => boolean;

function readValueTest(values: Values): ValueTest | undefined {
  if (values.length === 0) return () => true;
  const [first] = values;
  const operator = first.type === 'delim' && first.value !== '=' ? first.value : '';
  const [equals, wanted, modifier, excess] = values.slice(operator.length);
  const flag = keywordOf(modifier);
  const compare = OPERATORS[operator];
  if (!compare || !isDelimiter(equals, '=') || excess || (modifier && flag !== 'i' && flag !== 's')) return undefined;
  if (wanted?.type !== 'ident' && wanted?.type !== 'string') return undefined;
  const lower = asciiLowerCase(wanted.value);
  return (value, isCaselessByDefault) =>
    (flag ? flag === 'i' : isCaselessByDefault) ? compare(asciiLowerCase(value), lower) : compare(value, wanted.value);
}

/** https://drafts.csswg.org/selectors/#attribute-selectors */
export function attributeSelector(content: Values, context: SelectorContext): Test | undefined {
  const values = withoutWhitespace(content);
  const qualified = readName(values, 0, context);
  const accepts = qualified && qualified.name !== '*' && readValueTest(values.slice(qualified.length));
  if (!accepts) return undefined;
  const { name, namespace = '' } = qualified;
  const lower = asciiLowerCase(name);
  const isCaseless = CASELESS_ATTRIBUTES.has(lower);
  const matches: Matcher = (element) => {
    for (const attribute of element.attrs) {
      if (attribute.name !== lower && attribute.name !== name) continue;
      if (namespace !== '*' && (attribute.namespace ?? '') !== namespace) continue;
      if (accepts(attribute.value, isCaseless && element.namespaceURI === HTML_NAMESPACE)) return true;
    }
    return false;
  };
  return test(matches, CLASS, `[${name}`);
}
