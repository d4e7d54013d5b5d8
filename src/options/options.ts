import type { Hint } from '../diagnostics/hints.ts';
import type { Warning } from '../diagnostics/warnings.ts';
import type { Limits } from './limits.ts';

type Awaitable<T> = T | Promise<T>;

export const DEFAULT_TOC_DEPTH = 3;

/** Values are as in CSS, and a number is px. What is given wins over `@page`. */
export interface PageOptions {
  /** `'A4'`, `'letter'`, `'800px 600px'`. */
  size?: string | number;
  landscape?: boolean;
  /** `'1cm'`, `'1cm 2cm'`. */
  margin?: string | number;
  /** Makes each page as tall as its content, as on a receipt. */
  height?: 'auto';
}

export interface FontOptions {
  family: string;
  /** The bytes of a TTF, OTF, TTC, WOFF or WOFF2 file, or its address. */
  src: Uint8Array | ArrayBuffer | string | URL;
  /** `700`, `'bold'`, or a range such as `'100 900'`. Read from the file when left out. */
  weight?: number | string;
  style?: 'normal' | 'italic' | 'oblique';
  /** As in CSS: `'U+4E00-9FFF'`. */
  unicodeRange?: string;
}

export interface FontRequest {
  family: string;
  weight: number;
  style: 'normal' | 'italic' | 'oblique';
  /** The characters that the document sets in this font. */
  text: string;
}

export interface Allow {
  /** Folders whose files may be read. The default is the folder of a file `baseUrl`. */
  files?: readonly (string | URL)[];
  /** `'public'`, the default, refuses loopback, private and link-local addresses. A list names the allowed hosts. */
  network?: 'public' | 'none' | 'any' | readonly string[];
}

export interface Metadata {
  title?: string;
  author?: string;
  subject?: string;
  keywords?: string | readonly string[];
  /** A BCP 47 tag, such as `'en-GB'`. */
  language?: string;
  /** With a date, the same input gives the same bytes. */
  date?: Date | string;
}

/** What an `elements` hook sees of an element. */
export interface HookElement {
  readonly tagName: string;
  readonly attributes: Readonly<Record<string, string>>;
  readonly children: readonly HookElement[];
  readonly textContent: string;
  readonly innerHTML: string;
  readonly outerHTML: string;
}

/** Returns HTML to put in the element's place, `null` to drop it, or `undefined` to leave it. */
export type ElementHook = (element: HookElement) => Awaitable<string | null | undefined>;

/** Returns the bytes, or `null` for none. `next` loads an address as Pagewright would, under `allow`. */
export type LoadResource = (
  url: URL,
  next: (url?: URL | string, init?: { headers?: Record<string, string> }) => Promise<Uint8Array>,
) => Awaitable<Uint8Array | null>;

export type PageTemplate = string | ((position: { page: number; pages: number }) => string);

export type Standard = 'PDF/A-2b' | 'PDF/A-3b' | 'PDF/UA-1';

export interface Attachment {
  name: string;
  data: Uint8Array | string;
  /** A media type, such as `'text/xml'`. */
  type?: string;
  description?: string;
  relationship?: 'Source' | 'Data' | 'Alternative' | 'Supplement' | 'Unspecified';
  /** Declares the file as the XML of a Factur-X or ZUGFeRD invoice of this profile. */
  facturX?: 'MINIMUM' | 'BASIC WL' | 'BASIC' | 'EN 16931' | 'EXTENDED' | 'XRECHNUNG';
}

export interface Encryption {
  /** Needed to open the file. */
  userPassword?: string;
  /** Lifts the permissions. */
  ownerPassword?: string;
  /** Each is granted unless set to `false`. */
  permissions?: { print?: boolean; copy?: boolean; modify?: boolean; annotate?: boolean; fillForms?: boolean };
}

export interface Progress {
  stage: 'parse' | 'style' | 'layout' | 'write';
  /** The page just finished, counted from 1. */
  page?: number;
  /** The number of pages, once it is known. */
  pages?: number;
}

export interface Options {
  page?: PageOptions;
  /** What happens to content wider than the page: `'auto'` shrinks as Chromium does, `'fit'` as far as needed. */
  scale?: 'auto' | 'fit' | number;
  media?: 'print' | 'screen';
  colorScheme?: 'light' | 'dark';
  /** The width in px that media queries see. */
  viewportWidth?: number;
  /** Stylesheets applied after the document's own. */
  css?: string | readonly string[];
  /** Defaults that the document's CSS overrides: `{ h1: { color: 'navy' } }`. */
  styles?: Readonly<Record<string, Readonly<Record<string, string | number>>>>;
  /** HTML for the top of each page. The classes `pageNumber`, `totalPages`, `title` and `date` are filled in. */
  header?: PageTemplate;
  footer?: PageTemplate;
  /** A table of contents, at `<nav data-toc>` or else first. `depth` is the deepest heading level listed. */
  toc?: boolean | { title?: string; depth?: number };
  /** Text or HTML across every page. */
  watermark?: string;
  /** The pages to keep: `'1-3,7'`. */
  pageRanges?: string;
  fonts?: readonly FontOptions[];
  /** Families to try for characters that the `font-family` list lacks. */
  fallbackFonts?: readonly string[];
  resolveFont?: (request: FontRequest) => Awaitable<Uint8Array | null | undefined>;
  /** In Node: `'fallback'` uses installed fonts only for characters that nothing else has; `true` by name too. */
  systemFonts?: boolean | 'fallback';
  /** Where the package's `fonts` folder is, for a bundler that cannot carry it. */
  fontsUrl?: string | URL;
  /** What relative addresses resolve against. */
  baseUrl?: string | URL;
  allow?: Allow;
  loadResource?: LoadResource;
  /** Hooks by selector. */
  elements?: Readonly<Record<string, ElementHook | readonly ElementHook[]>>;
  ignore?: { elements?: string; properties?: readonly string[] };
  /** The only CSS properties that the document may use. */
  allowedProperties?: readonly string[];
  /** Bundles of options. They compose, and options given directly win. */
  plugins?: readonly Options[];
  metadata?: Metadata;
  /** Bookmarks from the headings. On by default. */
  outline?: boolean;
  /** Structure tags for screen readers. On by default. */
  tagged?: boolean;
  standard?: Standard | readonly Standard[];
  attachments?: readonly Attachment[];
  encryption?: Encryption;
  /** Makes form controls fillable. */
  forms?: boolean;
  /** Without a handler, one summary goes to `console.warn`. */
  onWarning?: (warning: Warning) => void;
  /** Advice on a document that prints, such as a font that was stood in for. */
  onHint?: (hint: Hint) => void;
  /** Throws on the first warning. */
  strict?: boolean;
  onProgress?: (progress: Progress) => void;
  signal?: AbortSignal;
  limits?: Partial<Limits>;
  /** Outlines every box. */
  debug?: boolean;
}
