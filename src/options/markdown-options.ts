import type { MarkedExtension } from 'marked';
import { boolean, type Check, callable, isRecord, listOf, oneOf, recordOf, where } from './checks.ts';
import type { Options } from './options.ts';

export const THEMES = ['default', 'github', 'academic', 'none'] as const;
export type Theme = (typeof THEMES)[number];

/** A link whose address the document does not give. */
export interface LinkRequest {
  /** `[text][target]` or `[target]` with no definition, or `[[target|text]]`. */
  readonly type: 'reference' | 'wiki';
  readonly target: string;
  readonly text: string;
}

/** Returns HTML or SVG to put in the place of a fenced block, or `undefined` to print it as code. */
export type CodeBlockHook = (source: string) => string | undefined | Promise<string | undefined>;

export interface MarkdownOptions extends Options {
  theme?: Theme;
  /** With `false`, raw HTML prints as text. */
  html?: boolean;
  /** Curly quotes, dashes and ellipses. The academic theme and papers for Pandoc have them unless this is `false`. */
  smartPunctuation?: boolean;
  /** Extensions of marked, for syntax of your own. */
  extensions?: readonly MarkedExtension[];
  /** Returns an address, or nothing to leave the link as text. */
  resolveLink?: (request: LinkRequest) => string | null | undefined | Promise<string | null | undefined>;
  /** Hooks by the language of a fenced block. */
  codeBlocks?: Readonly<Record<string, CodeBlockHook>>;
  plugins?: readonly MarkdownOptions[];
}

export const MARKDOWN_CHECKS: Readonly<Record<Exclude<keyof MarkdownOptions, keyof Options>, Check>> = {
  theme: oneOf(...THEMES),
  html: boolean,
  smartPunctuation: boolean,
  extensions: listOf(where('an extension of marked', isRecord)),
  resolveLink: callable,
  codeBlocks: recordOf(callable),
};

/** Leaves out the options that only Markdown has. */
export const htmlOptionsOf = (options: MarkdownOptions): Options =>
  Object.fromEntries(Object.entries(options).filter(([name]) => !Object.hasOwn(MARKDOWN_CHECKS, name)));
