import { type Layout, layoutHtml, markdownToHtml, type Options } from 'pagewright';
import { languageOf } from '../work/paths.ts';
import type { Work } from '../work/work.ts';
import type { Converted, Problem } from './messages.ts';
import { familyOf, looseFontsOf, needsCjkFonts, optionsOf } from './options.ts';
import { Resources } from './resources.ts';

type Control = Pick<Options, 'signal' | 'onProgress'>;
type CjkFonts = typeof import('./cjk-fonts.ts');
interface LaidOut {
  readonly layout: Layout;
  readonly warnings: readonly Problem[];
  readonly resources: Resources;
}

/** Pagewright gives no line in its `css` option, so the line is found by the property that the warning names. */
function placedInCss(problem: Problem, css: string): Problem {
  const property = problem.line ? undefined : /^The CSS property ([\w-]+)/.exec(problem.message)?.[1];
  const declaration = new RegExp(`(?<![\\w-])${property}\\s*:`, 'i');
  const line = property ? css.split('\n').findIndex((text) => declaration.test(text)) + 1 : 0;
  return line ? { ...problem, line, isInCss: true } : problem;
}

async function layOut(work: Work, control: Control, cjk: CjkFonts | undefined): Promise<LaidOut> {
  const warnings: Problem[] = [];
  const resources = new Resources(work, (url) => cjk?.loadSlice(url));
  const ownFonts = looseFontsOf(work).map(({ path, bytes }) => ({ family: familyOf(path), src: bytes }));
  const { theme, ...chosen } = optionsOf(work);
  const options: Options = {
    ...chosen,
    ...resources.options,
    ...control,
    fonts: [...ownFonts, ...(cjk?.fontsFor(work.source) ?? [])],
    onWarning: (warning) => warnings.push(placedInCss(resources.explain(warning), work.css)),
  };
  const isMarkdown = languageOf(work.path) === 'markdown';
  const html = isMarkdown ? await markdownToHtml(work.source, { ...options, theme }) : work.source;
  return { layout: await layoutHtml(html, options), warnings, resources };
}

export async function convertWork(work: Work, control: Control): Promise<{ converted: Converted; layout: Layout }> {
  const start = performance.now();
  const loadCjk = (): Promise<CjkFonts> => import('./cjk-fonts.ts');
  const hasCjk = needsCjkFonts(work);
  const first = await layOut(work, control, hasCjk ? await loadCjk() : undefined);
  // Such text can also come from an entity, a stylesheet, a header or another file.
  const mayHaveCjk = !hasCjk && first.warnings.some(({ code }) => code === 'missing-glyph');
  const { layout, warnings, resources } = mayHaveCjk ? await layOut(work, control, await loadCjk()) : first;
  const converted = {
    pdf: await layout.toPdf(),
    pages: layout.pages.map(({ width, height }) => ({ width, height })),
    milliseconds: performance.now() - start,
    warnings: warnings.toSorted((one, other) => (one.line ?? 0) - (other.line ?? 0)),
    refusedHosts: [...resources.refusedHosts],
  };
  return { converted, layout };
}
