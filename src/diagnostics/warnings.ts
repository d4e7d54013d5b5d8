export type WarningCode =
  | 'resource-blocked'
  | 'resource-failed'
  | 'broken-image'
  | 'broken-font'
  | 'missing-glyph'
  | 'unsupported-css'
  | 'unsupported-svg'
  | 'content-clipped'
  | 'broken-link'
  | 'invalid-formula'
  | 'invalid-diagram'
  | 'invalid-front-matter'
  | 'include-cycle'
  | 'missing-plugin'
  | 'encoding-guessed'
  | 'hook-failed'
  | 'limit-exceeded';

/** Something that makes the PDF differ from what the document asked for. */
export interface Warning {
  readonly code: WarningCode;
  /** Names the cause and the remedy. */
  readonly message: string;
  /** The line of the input, counted from 1, where it is known. */
  readonly line?: number;
}

/** Repeats of one code and message are dropped, so callers need not keep track. */
export type Warn = (code: WarningCode, message: string, line?: number) => void;
