import type { Language } from './work.ts';

export type FileKind = Language | 'stylesheet' | 'picture' | 'font';

const EXTENSIONS: Readonly<Record<FileKind, RegExp>> = {
  html: /\.x?html?$/i,
  markdown: /\.(md|markdown|mdown|txt)$/i,
  stylesheet: /\.css$/i,
  picture: /\.(png|jpe?g|gif|webp|avif|bmp|svg)$/i,
  font: /\.(ttf|otf|ttc|woff2?)$/i,
};

export const kindOf = (path: string): FileKind | undefined =>
  (Object.keys(EXTENSIONS) as FileKind[]).find((kind) => EXTENSIONS[kind].test(path));

export const isDocument = (path: string): boolean => kindOf(path) === 'html' || kindOf(path) === 'markdown';
export const languageOf = (path: string): Language => (kindOf(path) === 'markdown' ? 'markdown' : 'html');
export const nameOf = (path: string): string => path.slice(path.lastIndexOf('/') + 1);
const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
export const stemOf = (path: string): string => nameOf(path).replace(/\.[^.]*$/, '');
export const pdfNameOf = (path: string): string => `${stemOf(path) || 'document'}.pdf`;

/** Brackets too, as they would end an address in Markdown or in `url()`. */
export const encodePath = (path: string): string =>
  path
    .split('/')
    .map((part) => encodeURIComponent(part).replaceAll('(', '%28').replaceAll(')', '%29'))
    .join('/');

export const withLanguage = (path: string, language: Language): string =>
  `${folderOf(path)}${stemOf(path)}.${language === 'markdown' ? 'md' : 'html'}`;

/** A name without a document's extension keeps the old one. */
export function withName(path: string, typed: string): string {
  const name = typed.trim().replaceAll('/', '-');
  if (!name) return path;
  return folderOf(path) + (isDocument(name) ? name : name + nameOf(path).slice(stemOf(path).length));
}

/** The address by which the document at `from` reaches the file at `to`. */
export function relativeAddress(from: string, to: string): string {
  let shared = folderOf(from);
  let up = '';
  for (; !to.startsWith(shared); up += '../') shared = folderOf(shared.slice(0, -1));
  return up + encodePath(to.slice(shared.length));
}
