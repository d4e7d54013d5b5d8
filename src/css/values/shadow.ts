import { color } from './color.ts';
import type { Shadow } from './computed.ts';
import { anyOrder, commaList, keyword, map, noneAsEmpty, oneOf, optional, sequence } from './grammar.ts';
import { length, nonNegativeLength } from './numeric.ts';
import { record } from './specified.ts';
import type { Parser, Reader } from './value-stream.ts';

function shadow(spreadLength: Parser<number>, insetKeyword: Reader<string>): Parser<Shadow> {
  const blurAndSpread = optional(sequence(nonNegativeLength, optional(spreadLength, 0)), [0, 0]);
  const parts = anyOrder(sequence(length, length, blurAndSpread), color, insetKeyword);
  return map(parts, ([lengths, shadowColor, inset]) => {
    if (!lengths) return undefined;
    const [x, y, [blur, spread]] = lengths;
    return record({ x, y, blur, spread, color: shadowColor ?? 'currentcolor', inset: inset !== undefined });
  });
}

const nothing = (): undefined => undefined;

export const dropShadow = shadow(nothing, nothing);
export const boxShadows = oneOf(noneAsEmpty, commaList(shadow(length, keyword('inset'))));
export const textShadows = oneOf(noneAsEmpty, commaList(dropShadow));
