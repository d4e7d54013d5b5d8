// Markdown to a whole HTML document, with its theme.

import { escapeHtml } from '../common/escape-html.ts';
import type { Job } from '../options/job.ts';
import type { MarkdownOptions, Theme } from '../options/markdown-options.ts';
import { DEFAULT_TOC_DEPTH } from '../options/options.ts';
import type { Loader } from '../resources/resource.ts';
import type { Conversion } from './conversion.ts';
import { type FrontMatter, joined, readFrontMatter, splitFrontMatter } from './front-matter.ts';
import { withAttributes } from './markup.ts';
import { pageRules } from './page-rules.ts';
import { renderFile } from './render-file.ts';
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

function titleBlock({ title, subtitle, author, date, abstract }: FrontMatter): string {
  if (!title) return '';
  const details = Object.entries({ subtitle, author: joined(author), date, abstract })
    .filter(([, text]) => text)
    .map(([name, text = '']) => `<p class="${name}">${escapeHtml(text)}</p>\n`);
  return `<header class="title-block" data-source-line="1">\n<h1 class="title" data-toc="false">${escapeHtml(title)}</h1>\n${details.join('')}</header>\n`;
}

/** Contents without a marker follow the title, be it that of the front matter or a first heading. */
function withToc(title: string, body: string, depth: number): string {
  const nav = `<nav data-toc="${depth}"></nav>\n`;
  const isOnlyTitle = !title && !body.includes('<h1', 1);
  const heading = (isOnlyTitle && /^<h1.*?<\/h1\s*>\n?/is.exec(body)?.[0]) || '';
  return title + withAttributes(heading, { 'data-toc': 'false' }) + nav + body.slice(heading.length);
}

export async function renderDocument(
  source: string,
  setting: { job: Job; loader: Loader; options: MarkdownOptions; read: Conversion['read'] },
): Promise<string> {
  const { job, loader, options } = setting;
  const { yaml, text, skippedLines } = splitFrontMatter(source);
  const data = await readFrontMatter(yaml, job.warn);
  const conversion: Conversion = {
    ...setting,
    tocDepth: typeof data.toc === 'string' ? Number(data.toc) : DEFAULT_TOC_DEPTH,
    ids: new Map(),
    title: data.title,
    hasToc: false,
    includedLength: 0,
  };
  const blocks = await renderFile({ text, skippedLines, chain: [loader.baseUrl] }, conversion);
  const needsToc = (options.toc ?? data.toc) && !conversion.hasToc;
  const body = needsToc ? withToc(titleBlock(data), blocks, conversion.tocDepth) : titleBlock(data) + blocks;

  const title = options.metadata?.title ?? conversion.title;
  const language = options.metadata?.language ?? data.language;
  const meta = Object.entries({
    author: joined(data.author),
    description: data.description,
    keywords: joined(data.keywords),
  })
    .filter(([, content]) => content)
    .map(([name, content = '']) => `<meta name="${name}" content="${escapeHtml(content)}">\n`);
  // In a layer, the theme gives way to any rule of the document or the caller, whatever its specificity.
  const theme = THEME_SHEETS[options.theme ?? data.theme ?? 'default'].join('\n');
  return `<!doctype html>
<html${language ? ` lang="${escapeHtml(language)}"` : ''}>
<head>
<meta charset="utf-8">
${title ? `<title>${escapeHtml(title)}</title>\n` : ''}${meta.join('')}<style>
@layer pagewright {
${theme}}
${pageRules({ ...data, title })}</style>
</head>
<body data-source-line="1">
${body}</body>
</html>
`;
}
