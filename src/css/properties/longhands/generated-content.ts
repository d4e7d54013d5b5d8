import { contentList, counterIncrement, counterReset, counterSet, counterStyleName } from '../../values/content.ts';
import {
  afterSlash,
  keyword,
  map,
  noneAsEmpty,
  oneOf,
  optional,
  repeated,
  sequence,
  string,
} from '../../values/grammar.ts';
import { imageOrNone } from '../../values/image.ts';
import { inherited, inheritedKeyword, type PropertyTable, reset } from '../property.ts';

/** What follows the slash is alternative text, which is not printed. */
const content = map(sequence(contentList, optional(afterSlash(contentList), [])), ([items]) => items);

export const GENERATED_CONTENT_PROPERTIES = {
  content: reset('normal', oneOf(keyword('normal', 'none'), content)),
  quotes: inherited('auto', oneOf(keyword('auto'), noneAsEmpty, repeated(sequence(string, string)))),
  counterReset: reset([], counterReset),
  counterIncrement: reset([], counterIncrement),
  counterSet: reset([], counterSet),
  listStyleType: inherited(
    'disc',
    oneOf(
      counterStyleName,
      map(string, (text) => ({ string: text })),
    ),
  ),
  listStylePosition: inheritedKeyword('outside', 'inside'),
  listStyleImage: inherited('none', imageOrNone),
} satisfies Partial<PropertyTable>;
