// The front matter's page, header and footer, as the CSS that they stand for.
import { type FrontMatter, joined, type MarginText } from './front-matter.ts';

/** All but letters, digits and spaces is escaped, so that text can end neither the string nor the `<style>`. */
const cssString = (text: string): string =>
  `"${text.replace(/[^\p{L}\p{N} ]/gu, (character) => `\\${character.codePointAt(0)?.toString(16)} `)}"`;

function contentOf(text: string | undefined, data: FrontMatter): string {
  if (!text) return 'none';
  const parts = text.split(/\{(pages?|title|author|date)\}/).map((part, index) => {
    if (index % 2 === 0) return cssString(part);
    if (part.startsWith('page')) return `counter(${part})`;
    return cssString(joined(data[part as 'title' | 'author' | 'date']));
  });
  return parts.join(' ');
}

function marginRules(side: 'top' | 'bottom', text: MarginText | undefined, data: FrontMatter): string[] {
  if (text === undefined) return [];
  const boxes = typeof text === 'object' ? text : { center: text || undefined };
  return (['left', 'center', 'right'] as const).map(
    (box) => `@${side}-${box} { content: ${contentOf(boxes[box], data)} }`,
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

export function pageRules(data: FrontMatter): string {
  const { size, margin, landscape } = typeof data.page === 'string' ? { size: data.page } : (data.page ?? {});
  const paper = landscape ? turned(size) : size;
  const rules = [
    ...(paper ? [`size: ${paper};`] : []),
    ...(margin ? [`margin: ${margin};`] : []),
    ...marginRules('top', data.header, data),
    ...marginRules('bottom', data.footer, data),
  ];
  return rules.length > 0 ? `@page {\n  ${rules.join('\n  ')}\n}\n` : '';
}
