type PatternLoader = () => Promise<{ default: unknown }>;

/** TeX's patterns by language tag. Each is a chunk of its own. */
const LOADERS = new Map<string, PatternLoader>([
  ['da', () => import('hyphen/patterns/da.js')],
  ['de', () => import('hyphen/patterns/de-1996.js')],
  ['en', () => import('hyphen/patterns/en-us.js')],
  ['en-gb', () => import('hyphen/patterns/en-gb.js')],
  ['es', () => import('hyphen/patterns/es.js')],
  ['fi', () => import('hyphen/patterns/fi.js')],
  ['fr', () => import('hyphen/patterns/fr.js')],
  ['it', () => import('hyphen/patterns/it.js')],
  ['nl', () => import('hyphen/patterns/nl.js')],
  ['pl', () => import('hyphen/patterns/pl.js')],
  ['pt', () => import('hyphen/patterns/pt.js')],
  ['ru', () => import('hyphen/patterns/ru.js')],
  ['sv', () => import('hyphen/patterns/sv.js')],
  ['uk', () => import('hyphen/patterns/uk.js')],
]);

export function patternLoaderFor(language: string): PatternLoader | undefined {
  const exact = LOADERS.get(language);
  if (exact) return exact;
  const [primary, region] = language.split('-');
  return LOADERS.get(`${primary}-${region}`) ?? LOADERS.get(primary);
}
