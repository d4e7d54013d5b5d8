// https://drafts.csswg.org/css-animations/#keyframes
import type { ParseContext } from '../declaration.ts';
import { animationName } from '../properties/longhands/animations.ts';
import { type BlockItem, isDeclaration } from '../syntax/parse-rules.ts';
import { parseComponentValues } from '../syntax/parse-values.ts';
import { ValueStream } from '../values/value-stream.ts';
import { DeclarationBlock } from './declaration-block.ts';

/** Only the two ends, at one of which an animation comes to rest. */
export interface KeyframesRule {
  readonly name: string;
  readonly from: DeclarationBlock;
  readonly to: DeclarationBlock;
}

const FROM = /(?:^|,)\s*(?:from|0+(?:\.0+)?%)\s*(?:,|$)/i;
/** With the name of a range, the animation follows the scrolling. */
const TO = /(?:^|,)\s*(?:to|(?:(?:entry|cover|contain)\s+)?100(?:\.0+)?%)\s*(?:,|$)/i;

export function parseKeyframesRule(
  prelude: string,
  contents: readonly BlockItem[],
  context: ParseContext,
): KeyframesRule | undefined {
  const name = new ValueStream(parseComponentValues(prelude)).readAll(animationName);
  const at = (selector: RegExp): DeclarationBlock => {
    const items = contents.flatMap(
      (item) => (!isDeclaration(item) && selector.test(item.prelude) && item.contents) || [],
    );
    const declarations = items.filter(isDeclaration).filter(({ isImportant }) => !isImportant);
    return new DeclarationBlock(declarations, context);
  };
  return name ? { name, from: at(FROM), to: at(TO) } : undefined;
}
