// A document's settings as options of Pagewright. The preview and "copy as code" both use them.
import type { MarkdownOptions, PageOptions, Standard, Theme } from 'pagewright';
import { kindOf, languageOf, nameOf, stemOf } from '../work/paths.ts';
import type { Settings, Work, WorkFile } from '../work/work.ts';

const FIELDS: Readonly<Record<string, string>> = {
  page: 'pageNumber',
  pages: 'totalPages',
  title: 'title',
  date: 'date',
};
const FACE_SUFFIX =
  /(?:[-_ ](?:(?:extra|ultra|semi|demi)?(?:light|bold)|thin|regular|book|medium|black|heavy|variable(?:font.*)?)?(?:italic|oblique)?|\[.*\])+$/i;

const withoutBlanks = <T extends object>(record: T): T =>
  Object.fromEntries(Object.entries(record).filter(([, value]) => value !== undefined && value !== '')) as T;

function templateOf(text: string): string | undefined {
  const html = text.replace(/\{(pages?|title|date)\}/g, (_, name) => `<span class="${FIELDS[name]}"></span>`);
  return text.trim() ? `<div style="text-align: center">${html}</div>` : undefined;
}

function pageOf({ paper, orientation, margin, fitHeight }: Settings): PageOptions | undefined {
  const page = withoutBlanks<PageOptions>({
    size: paper,
    landscape: orientation ? orientation === 'landscape' : undefined,
    margin: margin.trim(),
    height: fitHeight ? 'auto' : undefined,
  });
  return Object.keys(page).length > 0 ? page : undefined;
}

/** Only plain data, and only what differs from Pagewright's defaults. Pagewright checks the values. */
export function optionsOf({ path, css, settings }: Work): MarkdownOptions {
  const standards = [settings.archive, settings.accessible ? 'PDF/UA-1' : ''].filter(Boolean) as Standard[];
  return withoutBlanks<MarkdownOptions>({
    page: pageOf(settings),
    theme: languageOf(path) === 'markdown' ? (settings.theme as Theme) : undefined,
    header: templateOf(settings.header),
    footer: templateOf(settings.footer),
    watermark: settings.watermark.trim(),
    toc: settings.contents || undefined,
    standard: standards.length > 1 ? standards : standards[0],
    css: css.trim() && css,
  });
}

/** `Lora-BoldItalic.ttf` belongs to the family `Lora`. */
export const familyOf = (path: string): string => stemOf(path).replace(FACE_SUFFIX, '') || stemOf(path);

/** Whether the document or one of its stylesheets names a file. */
export function isMentioned(path: string, { source, css, files }: Work): boolean {
  const sheets = files.filter((file) => file.path !== path && kindOf(file.path) === 'stylesheet');
  const texts = [source, css, ...sheets.map(({ bytes }) => new TextDecoder().decode(bytes))];
  return texts.some((text) => text.includes(nameOf(path)) || text.includes(encodeURI(nameOf(path))));
}

/** The fonts that no `@font-face` rule describes. They answer to the family in their file's name. */
export const looseFontsOf = (work: Work): WorkFile[] =>
  work.files.filter(({ path }) => kindOf(path) === 'font' && !isMentioned(path, work));

export const needsCjkFonts = ({ source }: Work): boolean =>
  /[\p{sc=Han}\p{sc=Hiragana}\p{sc=Katakana}\p{sc=Hangul}]/u.test(source);
