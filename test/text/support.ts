import { readFileSync } from 'node:fs';
import type { FontFaceRule } from '../../src/css/at-rules.ts';
import type { ComputedStyle } from '../../src/css/computed-style.ts';
import { INITIAL_STYLE } from '../../src/css/properties/compute-style.ts';
import type { Warning } from '../../src/diagnostics/warnings.ts';
import { createJob } from '../../src/options/create-job.ts';
import type { Options } from '../../src/options/options.ts';
import { createLoader } from '../../src/resources/loader.ts';
import { createFontSet } from '../../src/text/font-set.ts';

export const bundledFont = (name: string) =>
  new Uint8Array(readFileSync(new URL(`../../fonts/${name}`, import.meta.url)));

export const families = (...names: string[]) => ({ fontFamily: names.map((name) => ({ name, isGeneric: false })) });

interface Setup extends Partial<ComputedStyle> {
  options?: Options;
  rules?: FontFaceRule[];
}

/** Sets a text with the font set alone. */
export async function setText(text: string, { options, rules = [], ...changes }: Setup = {}) {
  const warnings: Warning[] = [];
  const onWarning = (warning: Warning) => void warnings.push(warning);
  const job = createJob({ systemFonts: false, allow: { network: 'none' }, ...options, onWarning }, async () => {});
  const fonts = createFontSet(rules, createLoader(job), job);
  const style = { ...INITIAL_STYLE, ...changes };
  fonts.request(style, text);
  await fonts.load();
  const shaped = fonts.shape(text, style, style.direction === 'rtl');
  const runs = shaped.glyphRuns(0, text.length);
  const names = runs.map(({ font }) => font.face.file.postscriptName);
  return { shaped, runs, names, warnings, width: shaped.width(0, text.length), font: fonts.primaryFont(style) };
}
