// Tells the notes of Obsidian and its like by their syntax, as the same text means something else in them.

const EMBED = /!\[\[[^[\]\n]+\.(?:png|jpe?g|gif|webp|svg)[\]|]/;
/** Also in other wikis, and now and then on GitHub: links with a text, comments, and callouts in small letters. */
const WIKI_SYNTAX = /\[\[[^\s[\]|][^[\]|\n]*\|[^[\]|\n]+\]\]|^%%|%%$|^> ?\[![a-z]+\]|^(?:aliases|cssclasses):/m;
/** One that folds, has a title, or is of a kind that GitHub lacks. */
const OWN_CALLOUT = /^> ?\[!(?!(?:note|tip|important|warning|caution)\] *$)[a-z]+\]/m;
const CODE = /^ *```[\s\S]*?(?:^ *```|(?![\s\S]))|`[^`\n]+`/gm;
/** A sentence that goes on after a long line. */
const WRAPPED_LINE = /^.{50,}[\p{L},]\n[> ]*\p{Ll}/mu;

/** Whether `[[` always starts a link. */
export const isWikiPage = (text: string): boolean => EMBED.test(text) || WIKI_SYNTAX.test(text);

/** Obsidian shows each line as a line, unless an author who wraps lines by hand has turned that off. */
export function keepsLineBreaks(text: string): boolean {
  const prose = text.replace(CODE, '`');
  return (EMBED.test(prose) || OWN_CALLOUT.test(prose)) && !WRAPPED_LINE.test(prose);
}
