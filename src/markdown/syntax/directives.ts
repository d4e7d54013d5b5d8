// Lines that speak to the converter, and comments.
import type { TokenizerAndRendererExtension as Extension, Token } from 'marked';
import type { Conversion } from '../conversion.ts';
import { type Passage, passageOf, startsAt } from './passage.ts';

/** A block of whole lines, which also ends a paragraph if its pattern is global. */
const lines = (name: string, { source, flags, global }: RegExp, render: () => string): Extension => {
  const whole = String.raw` {0,3}(?:${source})[ \t]*(?:\n|$)`;
  const pattern = new RegExp(`^${whole}`, flags.replace('g', ''));
  return {
    name,
    level: 'block',
    start: global ? startsAt(new RegExp(`\\n${whole}`, flags)) : undefined,
    tokenizer(rest) {
      const raw = pattern.exec(rest)?.[0];
      return raw ? { type: name, raw } : undefined;
    },
    renderer: render,
  };
};

export const pageBreak = lines(
  'pageBreak',
  /\\(?:pagebreak|newpage|clearpage)|<!-- *page-?break *-->|\{\{< pagebreak >\}\}/gi,
  () => '<div class="page-break"></div>\n',
);

export const toc = (conversion: Conversion): Extension =>
  lines('toc', /\[\[_?toc_?\]\]|\[toc\]|\\tableofcontents|(?:[*-]|1\.) .*\n *\{: ?toc ?\}/i, () => {
    conversion.hasToc = true;
    return `<nav data-toc="${conversion.tocDepth}"></nav>\n`;
  });

const UNPRINTED = [
  // MDX's components.
  /import [\w{}, *]+ from ['"](?:@|\.\.?\/)[^'"\n]+['"];?/,
  /export const [A-Z]\w* = \(.*\) => [({]\n(?:[ \t].*\n)+[)}];?/,
  // An abbreviation, which only a pointer would show.
  /\*\[[^[\]\n]+\]: .*/,
  /\{::options .*\/\}/,
  /\{%-? (?:end)?raw -?%\}/,
];

export const unprinted = lines('unprinted', new RegExp(UNPRINTED.map(({ source }) => source).join('|'), 'g'), () => '');

/** Obsidian's, MDX's and Kramdown's. */
const CLOSERS = new Map([
  ['%%', /%%/g],
  ['{/*', /\*\/\}/g],
  ['{::comment}', /\{:\/(?:comment)?\}/g],
]);
const OPENER = /%%|\{\/\*|\{::comment\}/;
const LEADING_OPENER = new RegExp(`^(?:${OPENER.source})`);

/** The comment that `rest` starts with, and a little of what follows it. */
function readComment(rest: string, passage: Passage): { raw: string; after: string } | undefined {
  const opener = LEADING_OPENER.exec(rest)?.[0];
  const closer = opener && CLOSERS.get(opener);
  const closerAt = closer ? passage.find(closer, rest, opener.length) : Infinity;
  if (closerAt === Infinity) return undefined;
  const end = closerAt + rest.slice(closerAt).search(/(?<=%%|\})/);
  return { raw: rest.slice(0, end), after: rest.slice(end, end + 8) };
}

function readBlockComment(rest: string, passage: Passage): Token | undefined {
  const { raw, after = '' } = readComment(rest, passage) ?? {};
  // A notebook's cell may start with "%%time".
  const isComment = raw && /^[ \t]*(?:\n|$)/.test(after) && !/^%%[a-z]+\n/.test(raw);
  return isComment ? { type: 'comment', raw } : undefined;
}

export const blockComment: Extension = {
  name: 'comment',
  level: 'block',
  start: startsAt(/\n%%[ \t]*\n/g, readBlockComment),
  tokenizer(rest) {
    return readBlockComment(rest, passageOf(this.lexer, rest));
  },
  renderer: () => '',
};

export const inlineComment: Extension = {
  name: 'comment',
  level: 'inline',
  start: startsAt(new RegExp(OPENER, 'g')),
  tokenizer(rest) {
    const passage = passageOf(this.lexer, rest);
    const comment = readComment(rest, passage);
    if (!comment) return undefined;
    // As in "100%%", "%%time or %%bash", the remainder "n %% 2", and code that holds the signs.
    const isPlain =
      /[\d%]/.test(passage.before(rest)) || /^%%(?:%| (?:\d+|[b-z])\b)/.test(rest) || /^[\w`]/.test(comment.after);
    return isPlain ? undefined : { type: 'comment', raw: comment.raw };
  },
};

const TARGET = /^\(([\w:.-]+)\)=[ \t]*(?:\n|$)/;

/** MyST's `(name)=`, for links to lead to. */
export const target: Extension = {
  name: 'target',
  level: 'block',
  tokenizer(source) {
    const [raw, id] = TARGET.exec(source) ?? [];
    return raw ? { type: 'target', raw, id } : undefined;
  },
  renderer: ({ id }) => `<div id="${id}" class="target"></div>\n`,
};

/** Obsidian names a paragraph by a last word such as `^a1b2c3`. */
export const blockId: Extension = {
  name: 'blockId',
  level: 'inline',
  tokenizer(rest) {
    const raw = rest[0] === '^' && /^\^[a-z\d][a-z\d-]{4,}$/i.exec(rest)?.[0];
    return raw && !passageOf(this.lexer, rest).before(rest).trim() ? { type: 'blockId', raw } : undefined;
  },
  renderer: ({ raw }) => `<span id="${raw}"></span>`,
};
