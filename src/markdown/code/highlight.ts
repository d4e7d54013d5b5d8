import type { HLJSApi } from 'highlight.js';
import { embeddedIn, LANGUAGES, type Language } from './languages.ts';

/** Some grammars take quadratic time on a long line. */
const LONGEST_LINE = 2000;

/** One for each set of grammars, so that colours never depend on what an earlier block has loaded. */
const highlighters = new Map<string, HLJSApi>();

async function highlighterFor(languages: readonly Language[]): Promise<HLJSApi> {
  const key = languages.map(({ name }) => name).join();
  const known = highlighters.get(key);
  if (known) return known;
  const [core, grammars] = await Promise.all([
    import('highlight.js/lib/core'),
    Promise.all(languages.map(({ load }) => load())),
  ]);
  const highlighter = core.default.newInstance();
  for (const [index, { name }] of languages.entries()) highlighter.registerLanguage(name, grammars[index].default);
  highlighters.set(key, highlighter);
  return highlighter;
}

/** HTML with highlight.js's classes, or `undefined` for a language that it does not know. */
export async function highlight(code: string, name: string): Promise<string | undefined> {
  const language = LANGUAGES.get(name.toLowerCase());
  if (!language || code.split('\n').some((line) => line.length > LONGEST_LINE)) return undefined;
  const highlighter = await highlighterFor([language, ...embeddedIn(code, language)]);
  return highlighter.highlight(code, { language: language.name, ignoreIllegals: true }).value;
}
