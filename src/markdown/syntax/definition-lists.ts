import type { Token, TokenizerAndRendererExtension } from 'marked';
import { withAttributes } from '../markup.ts';
import { innerBlocks, outdent } from './blocks.ts';
import { TABLE_FOLLOWS } from './captions.ts';

const DEFINITION = String.raw`\n{1,2} {0,3}:[ \t]+(\S.*(?:\n+(?: {2}|\t).*)*)`;
/** A line with a colon is a caption where it stands apart before a table, or after a picture. */
const CAPTION = String.raw`\n\n {0,3}: .*${TABLE_FOLLOWS}`;
const TERM_WITH_DEFINITIONS = new RegExp(
  String.raw`^(?![#>|<:\s]|!\[|[-*+] |\d+[.)] |\x60{3}|~{3})(.+)(?!${CAPTION})((?:${DEFINITION})+)\n*`,
);

export const definitionList: TokenizerAndRendererExtension = {
  name: 'definitionList',
  level: 'block',
  tokenizer(source) {
    const tokens: Token[] = [];
    let length = 0;
    for (
      let match = TERM_WITH_DEFINITIONS.exec(source);
      match;
      match = TERM_WITH_DEFINITIONS.exec(source.slice(length))
    ) {
      length += match[0].length;
      tokens.push({ type: 'dt', raw: match[1], tokens: this.lexer.inline(match[1], []) });
      for (const [raw, text] of match[2].matchAll(new RegExp(DEFINITION, 'g'))) {
        tokens.push({ type: 'dd', raw, tokens: innerBlocks(this.lexer, outdent(text)) });
      }
    }
    return length > 0 ? { type: 'definitionList', raw: source.slice(0, length), tokens } : undefined;
  },
  renderer({ tokens = [], attributes }) {
    const items = tokens.map((item) => {
      const content = ('tokens' in item && item.tokens) || [];
      return item.type === 'dt'
        ? `<dt>${this.parser.parseInline(content)}</dt>`
        : `<dd>${this.parser.parse(content)}</dd>`;
    });
    return withAttributes(`<dl>\n${items.join('\n')}\n</dl>\n`, attributes);
  },
};
