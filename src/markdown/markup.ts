export type Attributes = Record<string, string>;

const ESCAPES: Readonly<Record<string, string>> = { '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' };

export const escapeText = (text: string): string => text.replace(/[&<>"]/g, (character) => ESCAPES[character]);

/** Adds attributes to the first tag of some HTML. They come first, and so win over those that it has; classes join. */
export function withAttributes(html: string, attributes: Readonly<Attributes> | undefined): string {
  if (!attributes) return html;
  return html.replace(/^(\s*<[a-z][\w-]*)( class="([^"]*)")?/i, (_, tag: string, own = '', classes = '') => {
    const written = Object.entries(attributes).map(([name, value]) =>
      name === 'class' ? ` class="${`${classes} ${escapeText(value)}`.trim()}"` : ` ${name}="${escapeText(value)}"`,
    );
    return tag + written.join('') + ('class' in attributes ? '' : own);
  });
}
