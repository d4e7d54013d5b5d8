import type { GiveHint, Hint } from './hints.ts';

/** Passes each hint of one conversion on, once. */
export function createHintLog(handler: ((hint: Hint) => void) | undefined): GiveHint {
  const seen = new Set<string>();
  return (code, message, line) => {
    const key = `${code} ${message}`;
    if (!handler || seen.has(key)) return;
    seen.add(key);
    try {
      handler(line === undefined ? { code, message } : { code, message, line });
    } catch {
      // Advice must not cost the caller a document that prints well.
    }
  };
}
