// The small grammars of SVG's attributes.
import {
  compose,
  IDENTITY,
  type Matrix,
  multiply,
  type Rectangle,
  rotation,
  scaling,
  toRadians,
  translation,
} from '../../../graphics/geometry.ts';
import { type Element, getAttribute } from '../../../html/dom.ts';

export const NUMBER_PATTERN = String.raw`[+-]?(?:\d+(?:\.\d+)?|\.\d+)(?:e[+-]?\d+)?`;
const NEXT_NUMBER = new RegExp(String.raw`\s*(${NUMBER_PATTERN})\s*,?`, 'iy');
const NEXT_TRANSFORM = /\s*(\w+)\s*\(([^)]*)\)\s*,?/gy;

/** Empty where the text has an error. */
export function parseNumbers(text = ''): number[] {
  const numbers: number[] = [];
  let end = 0;
  NEXT_NUMBER.lastIndex = 0;
  for (let match = NEXT_NUMBER.exec(text); match && Number.isFinite(+match[1]); match = NEXT_NUMBER.exec(text)) {
    numbers.push(+match[1]);
    end = NEXT_NUMBER.lastIndex;
  }
  return text.slice(end).trim() === '' ? numbers : [];
}

export function numberAttribute(element: Element, name: string): number | undefined {
  const numbers = parseNumbers(getAttribute(element, name));
  return numbers.length === 1 ? numbers[0] : undefined;
}

function transformFunction(name: string, values: readonly number[]): Matrix | undefined {
  const [a, b, c, d, e, f] = values;
  switch (`${name}/${values.length}`) {
    case 'matrix/6':
      return [a, b, c, d, e, f];
    case 'translate/1':
    case 'translate/2':
      return translation(a, b ?? 0);
    case 'scale/1':
    case 'scale/2':
      return scaling(a, b);
    case 'rotate/1':
      return rotation(toRadians(a));
    case 'rotate/3':
      return compose(translation(b, c), rotation(toRadians(a)), translation(-b, -c));
    case 'skewX/1':
      return [1, 0, Math.tan(toRadians(a)), 1, 0, 0];
    case 'skewY/1':
      return [1, Math.tan(toRadians(a)), 0, 1, 0, 0];
    default:
      return undefined;
  }
}

/** https://drafts.csswg.org/css-transforms/#svg-syntax. An error anywhere voids the whole list. */
export function parseTransform(text: string | undefined): Matrix | undefined {
  if (!text) return undefined;
  let matrix = IDENTITY;
  let end = 0;
  for (const [whole, name, values] of text.matchAll(NEXT_TRANSFORM)) {
    const step = !values.trimEnd().endsWith(',') && transformFunction(name, parseNumbers(values));
    if (!step) return undefined;
    matrix = multiply(matrix, step);
    end += whole.length;
  }
  return text.slice(end).trim() === '' ? matrix : undefined;
}

export function parseViewBox(text: string | undefined): Rectangle | undefined {
  const numbers = parseNumbers(text);
  const [x, y, width, height] = numbers;
  return numbers.length === 4 && width >= 0 && height >= 0 ? { x, y, width, height } : undefined;
}

const ASPECT_RATIO = /^\s*(?:defer\s+)?(?:(none)|x(Min|Mid|Max)Y(Min|Mid|Max))(?:\s+(meet|slice))?\s*$/;
const ALIGNMENTS: Readonly<Record<string, number>> = { Min: 0, Mid: 0.5, Max: 1 };

/** https://www.w3.org/TR/SVG2/coords.html#ComputingAViewportsTransform */
export function fitViewBox(viewBox: Rectangle, area: Rectangle, preserveAspectRatio = ''): Matrix {
  const [, stretches, alignX = 'Mid', alignY = 'Mid', fit] = ASPECT_RATIO.exec(preserveAspectRatio) ?? [];
  let [scaleX, scaleY] = [area.width / viewBox.width, area.height / viewBox.height];
  if (!stretches) scaleX = scaleY = (fit === 'slice' ? Math.max : Math.min)(scaleX, scaleY);
  const x = area.x - viewBox.x * scaleX + (area.width - viewBox.width * scaleX) * ALIGNMENTS[alignX];
  const y = area.y - viewBox.y * scaleY + (area.height - viewBox.height * scaleY) * ALIGNMENTS[alignY];
  return [scaleX, 0, 0, scaleY, x, y];
}

/** A plain `href` wins over `xlink:href`. */
export function hrefOf({ attrs }: Element): string | undefined {
  const links = attrs.filter(({ name }) => name === 'href');
  return (links.find(({ namespace }) => !namespace) ?? links[0])?.value.trim();
}
