import { decodeHTMLStrict } from 'entities/decode';
import type { Token } from 'marked';

/** The text that some tokens show. Tags are left out. */
export function plainText(tokens: readonly Token[], skipped = ['html', 'image', 'inlineNote']): string {
  const parts = tokens.map((token) => {
    if (skipped.includes(token.type)) return '';
    if (token.type === 'emoji') return token.raw;
    if ('tokens' in token && token.tokens) return plainText(token.tokens, skipped);
    const text = 'text' in token ? String(token.text) : '';
    return token.type === 'text' ? decodeHTMLStrict(text) : text;
  });
  return parts.join('');
}

/** GitHub's rule, so that the links of a README work. */
export const slugOf = (text: string): string =>
  text
    .toLowerCase()
    .replace(/[^\p{L}\p{M}\p{N}\p{Pc} -]/gu, '')
    .replaceAll(' ', '-');

/** `ids` counts how often each was given out. */
export function uniqueId(wanted: string, ids: Map<string, number>): string {
  let id = wanted;
  while (ids.has(id)) {
    const count = (ids.get(wanted) ?? 0) + 1;
    ids.set(wanted, count);
    id = `${wanted}-${count}`;
  }
  ids.set(id, 0);
  return id;
}
