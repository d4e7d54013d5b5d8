import common from 'highlight.js/lib/common';
import dockerfile from 'highlight.js/lib/languages/dockerfile';
import http from 'highlight.js/lib/languages/http';
import latex from 'highlight.js/lib/languages/latex';
import powershell from 'highlight.js/lib/languages/powershell';

for (const [name, language] of Object.entries({ dockerfile, http, latex, powershell })) {
  common.registerLanguage(name, language);
}
common.registerAliases(['json5', 'jsonl'], { languageName: 'json' });
common.registerAliases(['vue', 'svelte'], { languageName: 'xml' });

/** Some grammars take quadratic time on a long line. */
const LONGEST_LINE = 2000;

/** HTML with highlight.js's classes, or `undefined` for a language that it does not know. */
export function highlight(code: string, language: string): string | undefined {
  if (!common.getLanguage(language) || code.split('\n').some((line) => line.length > LONGEST_LINE)) return undefined;
  return common.highlight(code, { language, ignoreIllegals: true }).value;
}
