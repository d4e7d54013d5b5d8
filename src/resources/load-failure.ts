import type { WarningCode } from '../diagnostics/warnings.ts';

/** Why a resource was not loaded. The message gives the cause and the remedy; the loader adds the address. */
export class LoadFailure extends Error {
  readonly code: WarningCode;

  constructor(code: WarningCode, message: string) {
    super(message);
    this.code = code;
  }
}
