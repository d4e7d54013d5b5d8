import { PagewrightError } from './errors.ts';
import type { Warning, WarningCode } from './warnings.ts';

const SHOWN_IN_SUMMARY = 5;

/** The warnings of one conversion. */
export class WarningLog {
  readonly #handler: ((warning: Warning) => void) | undefined;
  readonly #isStrict: boolean;
  readonly #seen = new Set<string>();
  #unhandled: Warning[] = [];
  #failure: { readonly error: unknown } | undefined;

  constructor(handler: ((warning: Warning) => void) | undefined, isStrict: boolean) {
    this.#handler = handler;
    this.#isStrict = isStrict;
  }

  add(code: WarningCode, message: string, line?: number): void {
    const key = `${code} ${message}`;
    if (this.#failure || this.#seen.has(key)) return;
    this.#seen.add(key);
    const warning = line === undefined ? { code, message } : { code, message, line };
    if (this.#isStrict) this.#failure = { error: new PagewrightError(code, message, { line }) };
    else if (!this.#handler) this.#unhandled.push(warning);
    try {
      this.#handler?.(warning);
    } catch (error) {
      this.#failure = { error };
    }
  }

  /** A warning is often given while recovering from a failure, where a throw would be caught. So it waits until here. */
  throwIfFailed(): void {
    if (this.#failure) throw this.#failure.error;
  }

  finish(): void {
    this.throwIfFailed();
    const warnings = this.#unhandled;
    if (warnings.length === 0) return;
    this.#unhandled = [];
    const lines = warnings
      .slice(0, SHOWN_IN_SUMMARY)
      .map(({ code, message, line }) => `  ${code}: ${message}${line === undefined ? '' : ` (line ${line})`}`);
    if (warnings.length > lines.length) lines.push(`  and ${warnings.length - lines.length} more`);
    const count = warnings.length === 1 ? '1 warning' : `${warnings.length} warnings`;
    console.warn(`Pagewright: ${count}. Pass onWarning to handle them.\n${lines.join('\n')}`);
  }
}
