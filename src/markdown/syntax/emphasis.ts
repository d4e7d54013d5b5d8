// Where emphasis and strikethrough open and close otherwise than marked has it.
import { type Lexer, type MarkedExtension, Tokenizer } from 'marked';
import { maskFormulas } from './math.ts';
import { passageOf } from './passage.ts';

const standard = Tokenizer.prototype;

// CommonMark wants a space or punctuation outside a run that has punctuation inside, and these scripts have no spaces.
// https://github.com/commonmark/commonmark-spec/issues/650
const WIDE = String.raw`[\u2e80-\ud7a3\uf900-\ufaff\ufe30-\ufe6f\uff00-\uffef]`;
const SIGN = String.raw`(?![*_~])[\p{P}\p{S}]`;
const WIDE_OPENING = new RegExp(`^[*~]{1,3}${WIDE}`);
const WIDE_CHARACTER = new RegExp(WIDE);
const SIGN_BEFORE_CLOSER = new RegExp(
  String.raw`${SIGN}(?=(?:\*{1,3}|~~)[\p{L}\p{N}])(?:(?<=${WIDE})|(?=[*~]+${WIDE}))`,
  'gu',
);

/** marked lets any run open that has nothing before it. */
const beforeOpener = (rest: string, before = ''): string =>
  before && /[\p{L}\p{N}]/u.test(before) && (WIDE_CHARACTER.test(before) || WIDE_OPENING.test(rest)) ? '' : before;

const SINGLE_TILDES = /^~\p{L}(?:[^~]*[^\s~])?~(?![\p{L}\p{N}~/])/u;

const RUN = /(?<![*_~])[*_~]/g;
/** marked looks through all later runs for the closer of each opener, which would take quadratic time. */
const MOST_INNER_RUNS = 200;

/** `rest` and its mask, cut where the search for a closer ends. The mask keeps a little of what comes before. */
function withinReach(lexer: Lexer, rest: string, masked: string): [rest: string, masked: string] {
  const end = passageOf(lexer, rest).findAfter(MOST_INNER_RUNS, RUN, rest);
  const start = masked.length - rest.length;
  return end === Infinity ? [rest, masked] : [rest.slice(0, end), masked.slice(Math.max(0, start - 8), start + end)];
}

export const emphasis = (writesTex: boolean, lexer: () => Lexer | undefined): MarkedExtension => ({
  hooks: {
    emStrongMask(masked) {
      if (!/[*_~]/.test(masked)) return masked;
      const plain = maskFormulas(masked, passageOf(lexer(), masked), writesTex);
      return WIDE_CHARACTER.test(plain) ? plain.replace(SIGN_BEFORE_CLOSER, (sign) => 'a'.repeat(sign.length)) : plain;
    },
  },
  tokenizer: {
    emStrong(rest, masked, before) {
      if (rest[0] !== '*' && rest[0] !== '_') return undefined;
      const previous = rest[0] === '*' ? beforeOpener(rest, before) : before;
      return standard.emStrong.call(this, ...withinReach(this.lexer, rest, masked), previous);
    },
    del(rest, masked, before) {
      if (rest.startsWith('~~'))
        return standard.del.call(this, ...withinReach(this.lexer, rest, masked), beforeOpener(rest, before));
      // Single tildes strike out whole words only, so that "~5 minutes for 3~4 people" is printed.
      return rest[0] === '~' && !/[\p{L}\p{N}]/u.test(before ?? '') && SINGLE_TILDES.test(rest) ? false : undefined;
    },
  },
});
