// What the page and the worker say to each other.
import type { Progress } from 'pagewright';
import type { Work } from '../work/work.ts';

/** A warning or an error. */
export interface Problem {
  readonly code: string;
  readonly message: string;
  readonly line?: number;
  /** The line is the CSS tab's, not the source's. */
  readonly isInCss?: boolean;
}

/** In points. */
export interface Size {
  readonly width: number;
  readonly height: number;
}

/** An element's box on a page. */
export interface Box extends Size {
  readonly x: number;
  readonly y: number;
  /** As a selector: `td.total`. */
  readonly label: string;
  readonly line?: number;
}

export interface Converted {
  readonly pdf: Uint8Array<ArrayBuffer>;
  readonly pages: readonly Size[];
  readonly milliseconds: number;
  readonly warnings: readonly Problem[];
  /** Hosts that a shared document asked for, and that were not contacted. */
  readonly refusedHosts: readonly string[];
}

export type Outcome = Converted | { readonly error: Problem };

export type Request =
  /** The files are sent only when they have changed. */
  | { readonly type: 'convert'; readonly id: number; readonly work: Omit<Work, 'files'> & Partial<Work> }
  | { readonly type: 'boxes'; readonly id: number; readonly page: number };

export type Reply =
  | { readonly type: 'started'; readonly id: number }
  | { readonly type: 'progress'; readonly id: number; readonly progress: Progress }
  | { readonly type: 'finished'; readonly id: number; readonly outcome: Outcome }
  | { readonly type: 'boxes'; readonly id: number; readonly boxes: readonly Box[] };
