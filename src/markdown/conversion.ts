import type { Token } from 'marked';
import type { Job } from '../options/job.ts';
import type { MarkdownOptions } from '../options/markdown-options.ts';
import type { Loader } from '../resources/resource.ts';
import type { Attributes } from './markup.ts';

/** What all files of one document share. */
export interface Conversion {
  readonly job: Job;
  readonly loader: Loader;
  readonly options: MarkdownOptions;
  /** The deepest heading level that the contents list. */
  readonly tocDepth: number;
  /** How often each id was given out. */
  readonly ids: Map<string, number>;
  /** The text of the first top-level heading. */
  title: string | undefined;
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

/** What the steps between parsing and rendering add to a token. */
export type Annotated<T = Token> = T & {
  attributes?: Attributes;
  /** Stands for the token, once a hook, an include or the highlighter has answered. */
  html?: string;
};
