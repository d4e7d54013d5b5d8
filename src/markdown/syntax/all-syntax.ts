import type { Lexer, MarkedExtension } from 'marked';
import type { Conversion } from '../conversion.ts';
import { attributeLine, bracketedSpan, inlineAttributes } from './attributes.ts';
import { admonition, calloutMark, container, fencedCallout, slashedBlock } from './callouts.ts';
import { caption, captioned, reference } from './captions.ts';
import { definitionList } from './definition-lists.ts';
import { blockComment, blockId, inlineComment, pageBreak, target, toc, unprinted } from './directives.ts';
import { embed, include, loosePictures } from './embeds.ts';
import { emphasis } from './emphasis.ts';
import type { Footnotes } from './footnotes.ts';
import { letteredList } from './lettered-lists.ts';
import { openLinks } from './links.ts';
import { liquidCode } from './liquid-code.ts';
import { blockMath, inlineMath, macros, writesTex } from './math.ts';
import { keepsLineBreaks } from './obsidian.ts';
import { emoji, keys, mark, role, subscript, superscript } from './spans.ts';
import { standardBlocks } from './standard-blocks.ts';
import { textTable } from './text-tables.ts';

/** What we add to marked for one file. Of two extensions that both match, the later wins. */
export async function syntaxFor(
  text: string,
  conversion: Conversion,
  footnotes: Footnotes,
  lexer: () => Lexer | undefined,
): Promise<MarkedExtension[]> {
  const { options, job, isWiki, isPaper } = conversion;
  const allowsHtml = options.html !== false;
  const hasTex = writesTex(text);
  const blocks = [
    ...[definitionList, letteredList, liquidCode, textTable, caption(allowsHtml), captioned, attributeLine(allowsHtml)],
    ...[blockMath(hasTex), macros, pageBreak, toc(conversion), unprinted, target, blockComment, include],
    ...[container(allowsHtml), admonition, slashedBlock, fencedCallout, calloutMark],
  ];
  const inlines = [
    ...[subscript, superscript, mark, keys, role, inlineComment, inlineMath(hasTex)],
    ...[openLinks(isPaper || options.resolveLink !== undefined, isWiki), embed, reference],
    ...[inlineAttributes(allowsHtml), bracketedSpan(allowsHtml)],
  ];
  if (isWiki) inlines.push(blockId);
  if (/:[a-z+-][\w+-]*:|:100:/.test(text)) inlines.push(emoji((await import('./emoji-names.ts')).nameToEmoji));
  const tokenizer = { ...standardBlocks(allowsHtml, job.limits.elements), ...loosePictures };
  return [
    { extensions: [...blocks, ...inlines, ...footnotes.extensions], tokenizer, breaks: keepsLineBreaks(text) },
    emphasis(hasTex, lexer),
  ];
}
