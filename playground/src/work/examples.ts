import { createWork, DEFAULT_SETTINGS, type Settings, type Work, type WorkFile } from './work.ts';

export interface Example {
  readonly path: string;
  readonly title: string;
  readonly shows: string;
  readonly files?: readonly string[];
  readonly settings?: Partial<Settings>;
}

export const EXAMPLE_PREFIX = '#example=';

export const EXAMPLES: readonly Example[] = [
  { path: 'invoice.html', title: 'Invoice', shows: 'Grid, a table and an SVG logo' },
  { path: 'report.html', title: 'Report', shows: 'Contents, charts, footnotes' },
  { path: 'resume.html', title: 'Résumé', shows: 'Two columns, edge to edge' },
  { path: 'paper.md', title: 'Paper', shows: 'Markdown with maths and code' },
  { path: 'certificate.html', title: 'Certificate', shows: 'Landscape, with ornament' },
  { path: 'receipt.html', title: 'Receipt', shows: 'A roll as long as its content', settings: { fitHeight: true } },
  {
    path: 'multilingual.html',
    title: 'Multilingual',
    shows: 'Many scripts, two directions',
    files: ['multilingual-cjk.woff2'],
  },
];

const SOURCES = import.meta.glob<string>('../../examples/*.{html,md}', { query: '?raw', import: 'default' });
const FILES = import.meta.glob<string>('../../examples/*.woff2', { query: '?inline', import: 'default' });

async function loadFile(path: string): Promise<WorkFile> {
  const response = await fetch(await FILES[`../../examples/${path}`]());
  return { path, bytes: new Uint8Array(await response.arrayBuffer()) };
}

export async function loadExample(path: string): Promise<Work> {
  const example = EXAMPLES.find((candidate) => candidate.path === path);
  if (!example) throw new Error('There is no example of that name.');
  const source = await SOURCES[`../../examples/${path}`]();
  const files = await Promise.all((example.files ?? []).map(loadFile));
  return createWork({ path, source, files, settings: { ...DEFAULT_SETTINGS, ...example.settings } });
}
