import type { Token } from 'marked';
import type { Job } from '../options/job.ts';
import type { MarkdownOptions } from '../options/markdown-options.ts';
import type { Loader } from '../resources/resource.ts';
import type { Attributes } from './markup.ts';
import type { Labels } from './numbering/labels.ts';
import type { Section } from './numbering/sections.ts';

export type Direction = 'ltr' | 'rtl';

/** What all files of one document share. */
export interface Conversion {
  readonly job: Job;
  readonly loader: Loader;
  readonly options: MarkdownOptions;
  /** The deepest heading level that the contents list. */
  readonly tocDepth: number;
  /** How often each id was given out. */
  readonly ids: Map<string, number>;
  readonly labels: Labels;
  readonly sections: Section[];
  readonly language: string | undefined;
  /** That of the page. */
  readonly direction: Direction;
  readonly hasSmartPunctuation: boolean;
  /** As in Pandoc, a picture that stands alone is a figure with its text for a caption, and `[Heading]` is a link. */
  readonly isPaper: boolean;
  /** Whether it was written where `[[` always starts a link. */
  readonly isWiki: boolean;
  hasToc: boolean;
  includedLength: number;
  /** Decodes an included file as the input was decoded. */
  readonly read: (bytes: Uint8Array) => string;
}

/** The input, or a file that it includes. */
export interface SourceFile {
  readonly text: string;
  /** The lines of front matter before the text. */
  readonly skippedLines: number;
  /** Its address, after those of the files that include it. */
  readonly chain: readonly (string | undefined)[];
}

/** Renders a file that has been read. By then all files have been, so a reference may lead to a later one. */
export type Finish = () => Promise<string>;

/** What the steps between parsing and rendering add to a token. */
export type Annotated<T = Token> = T & {
  attributes?: Attributes;
  /** Where it starts in the input. */
  line?: number;
  /** Stands for the token, once a hook, an include or the highlighter has answered. */
  html?: string;
};
