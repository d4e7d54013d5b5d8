// The front matter's page, type, header and footer, as the CSS that they stand for.
import type { FrontMatter, MarginText } from './keys.ts';

/** What a header or a footer may name. */
type Fields = Readonly<Record<string, string | undefined>>;

/** All but letters, digits and spaces is escaped, so that text can end neither the string nor the `<style>`. */
const cssString = (text: string): string =>
  `"${text.replace(/[^\p{L}\p{N} ]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `)}"`;

function contentOf(text: string | undefined, fields: Fields): string {
  if (!text) return 'none';
  const parts = text.split(/\{(pages?|title|author|date)\}/).map((part, index) => {
    if (index % 2 === 0) return cssString(part);
    if (part.startsWith('page')) return `counter(${part})`;
    return cssString(fields[part] ?? '');
  });
  return parts.join(' ');
}

function marginRules(side: 'top' | 'bottom', text: MarginText | undefined, fields: Fields): string[] {
  if (text === undefined) return [];
  const boxes = typeof text === 'object' ? text : { center: text || undefined };
  return (['left', 'center', 'right'] as const).map(
    (box) => `@${side}-${box} { content: ${contentOf(boxes[box], fields)} }`,
  );
}

/** CSS takes an orientation only with the name of a paper, so lengths are put in order. */
function turned(size = ''): string {
  const [first = '', second = first] = size
    .replace(/portrait|landscape/gi, '')
    .trim()
    .split(/ +/);
  return /^[\d.]/.test(first) ? `max(${first}, ${second}) min(${first}, ${second})` : `${first} landscape`.trim();
}

export function pageRules(data: FrontMatter, fields: Fields): string {
  const { size, margin, landscape } = data.page ?? {};
  const paper = landscape ? turned(size) : size;
  const rules = [
    ...(paper ? [`size: ${paper};`] : []),
    ...(margin ? [`margin: ${margin};`] : []),
    ...marginRules('top', data.header, fields),
    ...marginRules('bottom', data.footer, fields),
  ];
  return rules.length > 0 ? `@page {\n  ${rules.join('\n  ')}\n}\n` : '';
}

export function typeRules({ fontsize, mainfont, monofont }: FrontMatter): string {
  const rules = [
    ...(fontsize ? [`--font-size: ${fontsize};`] : []),
    ...(mainfont ? [`--body-font: ${cssString(mainfont)}, serif;`] : []),
    ...(monofont ? [`--code-font: ${cssString(monofont)}, monospace;`] : []),
  ];
  return rules.length > 0 ? `:root { ${rules.join(' ')} }\n` : '';
}
