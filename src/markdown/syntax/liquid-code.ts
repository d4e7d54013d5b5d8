import type { TokenizerAndRendererExtension } from 'marked';
import { passageOf, startsAt } from './passage.ts';

const OPENING = /^ {0,3}\{%-? *highlight +([\w+#-]+)[^%\n]*%\}[ \t]*\n/;
const CLOSING = /\n[ \t]*\{%-? *endhighlight *-?%\}/g;

/** Jekyll's `{% highlight ruby %}`, which is a fence by another name. */
export const liquidCode: TokenizerAndRendererExtension = {
  name: 'liquidCode',
  level: 'block',
  start: startsAt(/\n {0,3}\{%-? *highlight /g, (rest, passage) => passage.find(CLOSING, rest) < Infinity),
  tokenizer(source) {
    const [opening, lang] = OPENING.exec(source) ?? [];
    const end = opening ? passageOf(this.lexer, source).find(CLOSING, source) : Infinity;
    if (!opening || end === Infinity) return undefined;
    const raw = source.slice(0, source.indexOf('}', end) + 1);
    return { type: 'code', raw, lang, text: source.slice(opening.length, end) };
  },
};
