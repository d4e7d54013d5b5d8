import { escapeHtml } from '../common/escape-html.ts';

export type Attributes = Record<string, string>;

/** Adds attributes to the first tag of some HTML. They come first, and so win over those that it has; classes join. */
export function withAttributes(html: string, attributes: Readonly<Attributes> | undefined): string {
  if (!attributes) return html;
  const { class: added, ...others } = attributes;
  const written = Object.entries(others).map(([name, value]) => ` ${name}="${escapeHtml(value)}"`);
  return html.replace(/^(\s*<[a-z][\w-]*)([^<>]*)/i, (_, tag: string, own: string) => {
    if (added === undefined) return tag + written.join('') + own;
    const [old, classes] = / class="([^"]*)"/.exec(own) ?? ['', ''];
    const joined = ` class="${`${classes} ${escapeHtml(added)}`.trim()}"`;
    written.splice(Object.keys(attributes).indexOf('class'), 0, joined);
    return tag + written.join('') + own.replace(old, '');
  });
}

export const capitalized = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

/** The later attributes win, and classes join. */
export function joinAttributes(earlier: Attributes | undefined, later: Attributes | undefined): Attributes {
  const classes = earlier?.class && later?.class ? { class: `${earlier.class} ${later.class}` } : undefined;
  return { ...earlier, ...later, ...classes };
}
