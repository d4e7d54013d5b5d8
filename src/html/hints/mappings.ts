// The ways in which the value of an attribute becomes CSS.
import type { Element } from '../dom.ts';

/** A `legacy-color` value still has to go through https://html.spec.whatwg.org/#rules-for-parsing-a-legacy-colour-value */
export type Hint = readonly [property: string, value: string, syntax?: 'legacy-color' | 'svg'];

export type Mapping = (value: string, element: Element) => readonly Hint[];
export type Mappings = Readonly<Record<string, Mapping>>;

export const NONE: readonly Hint[] = [];

export function nonNegativeInteger(text: string | undefined): number | undefined {
  const value = Number.parseInt(text ?? '', 10);
  return value >= 0 ? value : undefined;
}

/** https://html.spec.whatwg.org/#rules-for-parsing-dimension-values */
export function parseDimension(text: string): string | undefined {
  const [, number, unit] = /^\s*(\d+(?:\.\d+)?)\.?([%*]?)/.exec(text) ?? [];
  return number && unit !== '*' ? number + (unit || 'px') : undefined;
}

export const setAll = (properties: readonly string[], value: string | undefined): readonly Hint[] =>
  value === undefined ? NONE : properties.map((property) => [property, value]);

export const dimension =
  (...properties: string[]): Mapping =>
  (value) =>
    setAll(properties, parseDimension(value));

export const nonZeroDimension =
  (property: string): Mapping =>
  (value) =>
    setAll([property], Number.parseFloat(value) > 0 ? parseDimension(value) : undefined);

export const pixels =
  (...properties: string[]): Mapping =>
  (value) =>
    setAll(properties, nonNegativeInteger(value)?.toString().concat('px'));

export const color =
  (property: string): Mapping =>
  (value) => [[property, value, 'legacy-color']];

export const keywords =
  (meanings: Readonly<Record<string, readonly Hint[]>>, otherwise: Mapping = () => NONE): Mapping =>
  (value, element) => {
    const keyword = value.trim().toLowerCase();
    return Object.hasOwn(meanings, keyword) ? meanings[keyword] : otherwise(keyword, element);
  };

export const plainValue =
  (property: string): Mapping =>
  (value) => [[property, value]];

export const textAlign = (center: string, left: string, right: string): Mapping =>
  keywords(
    {
      center: [['text-align', center]],
      middle: [['text-align', center]],
      absmiddle: [['text-align', 'center']],
      left: [['text-align', left]],
      right: [['text-align', right]],
    },
    plainValue('text-align'),
  );

export const blockAlign = textAlign('-webkit-center', '-webkit-left', '-webkit-right');

export const BACKGROUND: Mappings = {
  bgcolor: color('background-color'),
  background: (value) => [['background-image', `url("${value.replace(/[\t\r\n\f]/g, '').replace(/["\\]/g, '\\$&')}")`]],
};
