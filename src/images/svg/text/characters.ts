// https://www.w3.org/TR/SVG2/text.html#TextLayoutAlgorithm: white space, and the positions given to each character.
import type { ComputedStyle } from '../../../css/computed-style.ts';
import { resolveLength } from '../../../css/values/computed.ts';
import type { Dimensions } from '../../../graphics/geometry.ts';
import { getAttribute } from '../../../html/dom.ts';
import type { Font } from '../../../text/font.ts';
import { parseNumbers } from '../scene/attributes.ts';
import { lengthAttribute, lengthList } from '../scene/lengths.ts';
import type { SvgNode } from '../scene/node.ts';
import { primaryFontOf } from './shaping.ts';

/** An element in a text, with what it takes from those round it. */
export interface Span {
  readonly node: SvgNode;
  readonly font: Font;
  /** How far `baseline-shift` lowers the text. */
  readonly shift: number;
  /** The nearest element that asks for each line. */
  readonly decorations: Readonly<Record<string, SvgNode>>;
  readonly link: SvgNode | undefined;
  /** Without that of the `text` itself. */
  readonly opacity: number;
  readonly textPath: SvgNode | undefined;
  /** The nearest element with a `textLength`. */
  readonly fitted: SvgNode | undefined;
}

export interface Character {
  readonly text: string;
  readonly span: Span;
  x?: number;
  y?: number;
  dx?: number;
  dy?: number;
  rotate?: number;
}

/** How far the alphabetic baseline lies below the text's position. */
export function baselineOffset({ node, font, shift }: Span): number {
  const { ascent, descent } = font;
  const { alignmentBaseline, dominantBaseline } = node.style;
  switch (alignmentBaseline === 'auto' || alignmentBaseline === 'baseline' ? dominantBaseline : alignmentBaseline) {
    case 'before-edge':
    case 'text-before-edge':
      return shift + ascent;
    case 'hanging':
      return shift + 0.8 * ascent;
    case 'mathematical':
      return shift + ascent / 2;
    case 'central':
      return shift + (ascent - descent) / 2;
    case 'middle':
      return shift + font.xHeight / 2;
    case 'after-edge':
    case 'text-after-edge':
    case 'ideographic':
      return shift - descent;
    default:
      return shift;
  }
}

function shiftOf({ baselineShift, fontSize }: ComputedStyle, font: Font): number {
  if (typeof baselineShift !== 'string') return -resolveLength(baselineShift, fontSize);
  const { ascent, descent } = font;
  return ((baselineShift === 'sub' ? 1 : -1) * (ascent + descent)) / 2;
}

function createSpan(node: SvgNode, parent: Span | undefined, viewport: Dimensions): Span {
  const { style } = node;
  const font = primaryFontOf(node);
  return {
    node,
    font,
    shift: (parent?.shift ?? 0) + shiftOf(style, font),
    decorations: {
      ...parent?.decorations,
      ...Object.fromEntries(style.textDecorationLine.map((line) => [line, node])),
    },
    link: node.tag === 'a' ? node : parent?.link,
    opacity: parent ? parent.opacity * style.opacity : 1,
    textPath: node.tag === 'textPath' ? node : parent?.textPath,
    fitted: (lengthAttribute(node, 'textLength', viewport) ?? 0) > 0 ? node : parent?.fitted,
  };
}

/** An inner element has set its positions by now, and they win. */
function assignPositions(characters: Character[], start: number, node: SvgNode, viewport: Dimensions): void {
  if (node.tag !== 'text' && node.tag !== 'tspan') return;
  for (const name of ['x', 'y', 'dx', 'dy'] as const) {
    lengthList(node, name, viewport).forEach((length, index) => {
      if (start + index < characters.length) characters[start + index][name] ??= length;
    });
  }
  const angles = parseNumbers(getAttribute(node.element, 'rotate'));
  for (let index = start; angles.length > 0 && index < characters.length; index++) {
    characters[index].rotate ??= angles[Math.min(index - start, angles.length - 1)];
  }
}

export function collectCharacters(text: SvgNode, viewport: Dimensions): Character[] {
  const characters: Character[] = [];
  let followsSpace = true;
  const visit = (span: Span): void => {
    const start = characters.length;
    const preserves = ['preserve', 'break-spaces'].includes(span.node.style.whiteSpaceCollapse);
    for (const child of span.node.content) {
      if (typeof child !== 'string') {
        visit(createSpan(child, span, viewport));
        continue;
      }
      for (const character of child.replace(/[\t\n\r]/g, ' ')) {
        const collapses = character === ' ' && !preserves;
        if (!(collapses && followsSpace)) characters.push({ text: character, span });
        followsSpace = collapses;
      }
    }
    assignPositions(characters, start, span.node, viewport);
  };
  visit(createSpan(text, undefined, viewport));
  if (followsSpace) characters.pop();
  return characters;
}
