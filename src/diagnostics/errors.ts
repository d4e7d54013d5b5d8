import type { WarningCode } from './warnings.ts';

/** With `strict`, a warning is thrown under its own code. */
export type ErrorCode =
  'invalid-option' | 'invalid-input' | 'fonts-not-found' | 'not-conforming' | 'aborted' | WarningCode;

/** Every error that Pagewright throws on purpose. */
export class PagewrightError extends Error {
  override readonly name = 'PagewrightError';
  readonly code: ErrorCode;
  /** The line of the input, counted from 1, where it is known. */
  readonly line: number | undefined;

  constructor(code: ErrorCode, message: string, details: { line?: number; cause?: unknown } = {}) {
    super(message, 'cause' in details ? { cause: details.cause } : undefined);
    this.code = code;
    this.line = details.line;
  }
}

export const abortedError = (signal: AbortSignal): PagewrightError =>
  new PagewrightError('aborted', 'The conversion was aborted.', { cause: signal.reason });

/** Under a test runner, an error may be of another realm, and so no instance of `Error`. */
export function describeError(error: unknown): string {
  const message = (error as Partial<Error> | null | undefined)?.message;
  return typeof message === 'string' ? message : String(error);
}
