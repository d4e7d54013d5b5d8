import type { Element, HtmlDocument } from '../html/dom.ts';
import { defaultLanguageOf } from '../html/metadata.ts';
import type { Job } from '../options/job.ts';
import { DEFAULT_LIMITS } from '../options/limits.ts';
import type { Options } from '../options/options.ts';
import type { Loader } from '../resources/resource.ts';
import { AttributeSources } from './cascade/attribute-sources.ts';
import { Cascade } from './cascade/cascade.ts';
import { PageStyles, pageAreaOf, paperOf } from './cascade/page-styles.ts';
import { type DocumentCascade, Resolver } from './cascade/resolver.ts';
import { RuleSet } from './cascade/rule-set.ts';
import type { ComputeEnvironment } from './compute-environment.ts';
import { createMediaTest } from './conditions/media.ts';
import { STANDARD_CONTEXT } from './declaration.ts';
import { computeStyle } from './properties/compute-style.ts';
import { DEFAULT_PAPER } from './properties/page-sizes.ts';
import { DEFAULT_SHEET, QUIRKS_SHEET } from './sheets/default-sheet.ts';
import { type LoadedSheet, SheetLoader } from './sheets/load-sheets.ts';
import { pageOptionLonghands, stylesOptionText } from './sheets/option-sheets.ts';
import { parseStylesheet } from './sheets/parse-stylesheet.ts';
import type { DocumentStyles } from './style-resolver.ts';
import { WorkBudget } from './work-budget.ts';

/** What holds before any stylesheet is read. Its viewport is the area of the default page, or of the `page` option. */
function initialEnvironment(document: HtmlDocument, options: Options): ComputeEnvironment {
  const environment: ComputeEnvironment = {
    rootStyle: undefined,
    viewport: DEFAULT_PAPER,
    preferredColorScheme: options.colorScheme ?? 'light',
    language: (options.metadata?.language ?? defaultLanguageOf(document) ?? '').toLowerCase(),
    unitMetrics: ({ fontSize }) => ({
      xHeight: fontSize / 2,
      capHeight: fontSize * 0.7,
      zeroWidth: fontSize / 2,
      normalLineHeight: fontSize * 1.125,
    }),
  };
  const longhands = pageOptionLonghands({ size: options.page?.size, margin: options.page?.margin ?? '1cm' });
  const page = computeStyle(longhands, undefined, environment);
  const area = pageAreaOf(page, paperOf(page, options.page));
  return { ...environment, viewport: { width: options.viewportWidth ?? area.width, height: area.height } };
}

function defaultSheets({ mode }: HtmlDocument, budget: WorkBudget): LoadedSheet[] {
  return (mode === 'quirks' ? [DEFAULT_SHEET, QUIRKS_SHEET] : [DEFAULT_SHEET]).map((text) => ({
    sheet: parseStylesheet(text, STANDARD_CONTEXT, DEFAULT_LIMITS.depth, budget),
    imports: new Map(),
    isFromCaller: true,
    lineAt: () => undefined,
  }));
}

/** The instances of one component share their rules, and so their styles. */
function shadowRules(
  trees: ReadonlyMap<Element, readonly LoadedSheet[]>,
  create: (sheets: readonly LoadedSheet[]) => RuleSet,
): Map<Element, RuleSet> {
  const numbers = new Map<object, number>();
  const known = new Map<string, RuleSet>();
  const rules = new Map<Element, RuleSet>();
  for (const [root, sheets] of trees) {
    for (const { sheet } of sheets) if (!numbers.has(sheet)) numbers.set(sheet, numbers.size);
    const key = sheets.map(({ sheet }) => numbers.get(sheet)).join();
    const ruleSet = known.get(key) ?? create(sheets);
    known.set(key, ruleSet);
    rules.set(root, ruleSet);
  }
  return rules;
}

export interface StyleSetting {
  /** CSS texts of the pipeline's own, which are cascaded as author rules before the document's. */
  readonly defaults?: readonly string[];
  /** What media queries see in place of the page area. */
  readonly viewport?: ComputeEnvironment['viewport'];
}

export async function loadStyles(
  document: HtmlDocument,
  loader: Loader,
  job: Job,
  { defaults = [], viewport }: StyleSetting = {},
): Promise<DocumentStyles> {
  const { options } = job;
  const environment = { ...initialEnvironment(document, options), ...(viewport && { viewport }) };
  const matchesMedia = createMediaTest(options.media ?? 'print', environment, document.live !== undefined);
  const budget = new WorkBudget(job.limits);
  const sheets = new SheetLoader(document, loader, job, matchesMedia, budget);
  const fromCaller = (texts: readonly string[]): Promise<LoadedSheet[]> =>
    Promise.all(texts.map((text) => sheets.fromCaller(text)));
  const [before, trees, after] = await Promise.all([
    fromCaller([stylesOptionText(options.styles), ...defaults]),
    sheets.fromTrees(),
    fromCaller([options.css ?? []].flat()),
  ]);
  const builtIn = defaultSheets(document, budget);
  const createRules = (authors: readonly LoadedSheet[]): RuleSet => new RuleSet(builtIn, authors, matchesMedia);
  const rules = createRules([...before, ...(trees.get(document.root) ?? []), ...after]);
  trees.delete(document.root);
  const cascade = new Cascade(rules.properties(), job, budget);
  const shared: DocumentCascade = {
    rules: { document: rules, shadowTrees: shadowRules(trees, createRules) },
    cascade,
    budget,
    attributes: new AttributeSources(document),
    createPageStyles: () => new PageStyles(rules.pageRules(), cascade, options.page),
    isQuirks: document.mode === 'quirks',
    environment,
  };
  return {
    fontFaces: rules.fontFaces(),
    counterStyles: rules.counterStyles(),
    matchesMedia,
    createResolver: (given) => new Resolver(shared, given),
  };
}
