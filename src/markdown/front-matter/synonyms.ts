// What Pandoc, Quarto, R Markdown and md-to-pdf call our keys, and the keys of theirs that we cannot follow.
import { isRecord } from '../../options/checks.ts';

type Entries = [key: string, value: unknown][];

const NAMES = new Map(
  Object.entries({
    lang: 'language',
    authors: 'author',
    affiliation: 'affiliations',
    institute: 'affiliations',
    direction: 'dir',
    contents: 'toc',
    'table-of-contents': 'toc',
    numbersections: 'number-sections',
    'font-size': 'fontsize',
  }),
);

const paperOf = (value: unknown): unknown =>
  typeof value === 'string' ? value.replace(/^us[ -]|paper\b/gi, '') : value;

/** LaTeX's options, such as `a4paper, margin=1in`. */
function readGeometry(value: unknown): Entries {
  const sides: Record<string, string> = {};
  const entries: Entries = [];
  for (const option of [value].flat().join().split(',')) {
    const [name, length] = option.split('=').map((part) => part.trim());
    if (/^(?:[hv]?margin|top|right|bottom|left)$/.test(name)) sides[name] = length;
    else if (name === 'landscape') entries.push(['page', { landscape: true }]);
    else entries.push(name.endsWith('paper') ? ['page', { size: paperOf(name) }] : ['geometry', option]);
  }
  return Object.keys(sides).length > 0 ? [...entries, ['page', { margin: marginOf(sides) }]] : entries;
}

function marginOf(value: unknown): unknown {
  if (!isRecord(value)) return value;
  const { margin = '2cm', x = value.hmargin ?? margin, y = value.vmargin ?? margin } = value;
  const { top = y, right = x, bottom = y, left = x } = value;
  return [top, right, bottom, left].join(' ');
}

/** The keys of ours that a key stands for. */
export function translate(written: string, value: unknown): Entries {
  const key = written.toLowerCase().replaceAll('_', '-');
  if (key === 'papersize' || key === 'paper' || (key === 'page' && !isRecord(value)))
    return [['page', { size: paperOf(value) }]];
  if (key === 'margin') return [['page', { margin: marginOf(value) }]];
  if (key === 'landscape') return [['page', { landscape: value }]];
  if (key === 'geometry') return readGeometry(value);
  if (key === 'page' && isRecord(value))
    return [[key, 'size' in value ? { ...value, size: paperOf(value.size) } : value]];
  if ((key === 'format' || key === 'output') && isRecord(value)) {
    const [, settings] = Object.entries(value).find(([format]) => /pdf|typst/.test(format)) ?? [];
    if (isRecord(settings)) return Object.entries(settings).flatMap(([name, inner]) => translate(name, inner));
  }
  if (key === 'pdf-options' && isRecord(value)) {
    const { printBackground: _, format, ...others } = value;
    return Object.entries({ ...others, ...(format ? { paper: format } : {}) }).flatMap(
      ([name, inner]): Entries => (/^(?:paper|margin|landscape)$/.test(name) ? translate(name, inner) : [[key, inner]]),
    );
  }
  return [[NAMES.get(key) ?? key, value]];
}

/** Keys that would change the print in the tools that read them, and what to do instead. */
export const UNSUPPORTED = new Map(
  Object.entries({
    bibliography:
      'Citations print as they are written: let "pandoc --citeproc -t markdown-citations" resolve them first.',
    'css stylesheet': 'Pass the stylesheet in the css option, or with --css.',
    'geometry pdf-options': 'Only its paper, margins and orientation are: see the keys page, header and footer.',
    'include-before include-after include-before-body include-after-body': 'Include a file with ![[name.md]].',
    'linestretch sansfont linkcolor urlcolor': "Set the theme's custom properties in the css option.",
    watermark: 'Pass it as an option.',
  }).flatMap(([keys, remedy]) => keys.split(' ').map((key) => [key, remedy])),
);

/** Keys that only papers for Pandoc and its like have. */
export const isPandocKey = (key: string): boolean =>
  /^(?:abstract|affiliations|bibliography|documentclass|geometry|header-includes|number-?sections|output)$/.test(key);
