// Markdown to a whole HTML document, with its theme.

import { escapeHtml } from '../common/escape-html.ts';
import type { Job } from '../options/job.ts';
import type { MarkdownOptions, Theme } from '../options/markdown-options.ts';
import { DEFAULT_TOC_DEPTH } from '../options/options.ts';
import type { Loader } from '../resources/resource.ts';
import type { Conversion } from './conversion.ts';
import { documentDirection } from './direction.ts';
import type { FrontMatter } from './front-matter/keys.ts';
import { pageRules, typeRules } from './front-matter/page-rules.ts';
import { readFrontMatter } from './front-matter/read.ts';
import { splitFrontMatter } from './front-matter/split.ts';
import { authorNames, renderLine, textOfLine, titleBlock } from './front-matter/title-block.ts';
import { withAttributes } from './markup.ts';
import { Labels } from './numbering/labels.ts';
import { numberSections, titleSectionOf } from './numbering/sections.ts';
import { prepareFile } from './render-file.ts';
import { MACRO_LINES, macrosHtml } from './syntax/math.ts';
import { isWikiPage } from './syntax/obsidian.ts';
import academic from './themes/academic.css?raw';
import standard from './themes/default.css?raw';
import github from './themes/github.css?raw';
import structure from './themes/structure.css?raw';

const THEME_SHEETS: Readonly<Record<Theme, readonly string[]>> = {
  none: [structure],
  default: [structure, standard],
  github: [structure, standard, github],
  academic: [structure, standard, academic],
};

const HEADING = /<h1(?:(?!<h1).)*?<\/h1\s*>\n?/is;

/** Contents without a marker follow the title, be it that of the front matter or a first heading. */
function withToc(title: string, body: string, depth: number): string {
  const nav = `<nav data-toc="${depth}"></nav>\n`;
  const isOnlyTitle = !title && /^<h1/i.test(body) && !body.includes('<h1', 1);
  const heading = (isOnlyTitle && HEADING.exec(body)?.[0]) || '';
  return title + withAttributes(heading, { 'data-toc': 'false' }) + nav + body.slice(heading.length);
}

/** The academic theme has to hyphenate, so it takes a text in Latin letters for English. */
function assumedLanguage(text: string): string | undefined {
  const sample = text.slice(0, 10_000);
  const count = (letters: RegExp): number => sample.match(letters)?.length ?? 0;
  return count(/\p{Script=Latin}/gu) >= 0.9 * count(/\p{L}/gu) ? 'en' : undefined;
}

/** The macros among Pandoc's lines for the head of a LaTeX file. */
function macrosOf({ 'header-includes': includes = [] }: FrontMatter): string {
  const lines = [includes]
    .flat()
    .join('\n')
    .match(new RegExp(`^${MACRO_LINES.source}`, 'gm'));
  return lines ? macrosHtml(lines.join('')) : '';
}

/** `isChaptered` says that `#` headings are sections, and not titles. */
async function renderBody(
  file: { text: string; skippedLines: number },
  data: FrontMatter,
  conversion: Conversion,
  isNumbered: boolean,
): Promise<{ body: string; title: string | undefined; isChaptered: boolean }> {
  const { sections, options, loader } = conversion;
  const finish = await prepareFile({ ...file, chain: [loader.baseUrl] }, conversion);
  const givenHtml = data.title && (await renderLine(data.title, conversion));
  const given = givenHtml ? textOfLine(givenHtml) : undefined;
  const titleSection = titleSectionOf(sections, given);
  numberSections(conversion, titleSection, isNumbered);
  let blocks = await finish();

  // The heading in the text is the one that links lead to, so it moves into the title block.
  const own = titleSection && (given || data.subtitle || data.abstract) ? HEADING.exec(blocks)?.[0] : undefined;
  if (own) blocks = blocks.replace(own, '');
  const heading = own ?? (givenHtml ? `<h1>${givenHtml}</h1>\n` : '');
  const top = heading || data.abstract ? await titleBlock(heading, data, conversion) : '';
  const needsToc = (options.toc ?? data.toc) && !conversion.hasToc;
  return {
    body: macrosOf(data) + (needsToc ? withToc(top, blocks, conversion.tocDepth) : top + blocks),
    title: given ?? sections.find(({ node }) => node.depth === 1)?.title,
    isChaptered: sections.some((section) => section !== titleSection && section.node.depth === 1),
  };
}

function metaTags(entries: Readonly<Record<string, string | undefined>>): string {
  return Object.entries(entries)
    .map(([name, content]) => (content ? `<meta name="${name}" content="${escapeHtml(content)}">\n` : ''))
    .join('');
}

export async function renderDocument(
  source: string,
  setting: { job: Job; loader: Loader; options: MarkdownOptions; read: Conversion['read'] },
): Promise<string> {
  const { job, options } = setting;
  const { block, ...file } = splitFrontMatter(source);
  const data = await readFrontMatter(block, job);
  const theme = options.theme ?? data.theme ?? 'default';
  const isAcademic = theme === 'academic';
  const isPaper = isAcademic || data.isForPandoc === true;
  const givenLanguage = options.metadata?.language ?? data.language?.replaceAll('_', '-');
  const language = givenLanguage ?? (isAcademic ? assumedLanguage(file.text) : undefined);
  const conversion: Conversion = {
    ...setting,
    tocDepth: Number(typeof data.toc === 'string' ? data.toc : (data['toc-depth'] ?? DEFAULT_TOC_DEPTH)),
    ids: new Map(),
    labels: new Labels(language, job.warn),
    sections: [],
    language,
    direction: data.dir ?? documentDirection(file.text, language),
    hasSmartPunctuation: options.smartPunctuation ?? isPaper,
    isPaper,
    isWiki: isWikiPage(source),
    hasToc: false,
    includedLength: 0,
  };
  const { body, ...found } = await renderBody(file, data, conversion, data['number-sections'] ?? isAcademic);

  const title = options.metadata?.title ?? found.title;
  const author = authorNames(data).join(', ');
  const meta = metaTags({ author, description: data.description, keywords: [data.keywords ?? []].flat().join(', ') });
  const root = withAttributes('<html>', {
    ...(language && { lang: language }),
    ...(conversion.direction === 'rtl' && { dir: 'rtl' }),
    ...(found.isChaptered && { class: 'chaptered' }),
  });
  // In a layer, the theme gives way to any rule of the document or the caller, whatever its specificity.
  return `<!doctype html>
${root}
<head>
<meta charset="utf-8">
${title ? `<title>${escapeHtml(title)}</title>\n` : ''}${meta}<style>
@layer pagewright {
${THEME_SHEETS[theme].join('\n')}${typeRules(data)}}
${pageRules(data, { title, author, date: data.date })}</style>
</head>
<body data-source-line="1">
${body}</body>
</html>
`;
}
