import { escapeHtml } from '../common/escape-html.ts';

export type Attributes = Record<string, string>;

/** Adds attributes to the first tag of some HTML. They come first, and so win over those that it has; classes join. */
export function withAttributes(html: string, attributes: Readonly<Attributes> | undefined): string {
  if (!attributes) return html;
  return html.replace(/^(\s*<[a-z][\w-]*)( class="([^"]*)")?/i, (_, tag: string, own = '', classes = '') => {
    const written = Object.entries(attributes).map(([name, value]) =>
      name === 'class' ? ` class="${`${classes} ${escapeHtml(value)}`.trim()}"` : ` ${name}="${escapeHtml(value)}"`,
    );
    return tag + written.join('') + ('class' in attributes ? '' : own);
  });
}
