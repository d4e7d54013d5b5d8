import { namedColor } from './named-colors.ts';

/** https://html.spec.whatwg.org/#rules-for-parsing-a-legacy-colour-value, as CSS text, which is empty for no colour. */
export function legacyColor(attribute: string): string {
  const text = attribute.trim().toLowerCase();
  if (text === '' || text === 'transparent') return '';
  if (namedColor(text) || /^#[\da-f]{3}$/.test(text)) return text;
  const digits = text
    .slice(0, 128)
    .replace(/^#/, '')
    .replace(/[^\da-f]/g, '0');
  const length = Math.max(1, Math.ceil(digits.length / 3));
  let channels = [0, 1, 2].map((index) =>
    digits
      .slice(index * length, (index + 1) * length)
      .padEnd(length, '0')
      .slice(-8),
  );
  while (channels[0].length > 2 && channels.every((channel) => channel[0] === '0')) {
    channels = channels.map((channel) => channel.slice(1));
  }
  return `#${channels.map((channel) => channel.slice(0, 2).padStart(2, '0')).join('')}`;
}
