/** Browsers and workerd refuse with a `CompileError`, and Safari with an `EvalError`. Without a JIT there is none at all. */
const REFUSAL = /^(CompileError|EvalError|ReferenceError: .*WebAssembly)/;

/** The cause and the remedy, if the error is the runtime's refusal to run WebAssembly. */
export function explainRefusal(error: unknown): [cause: string, remedy: string] | undefined {
  if (!REFUSAL.test(String(error))) return undefined;
  return globalThis.navigator?.userAgent === 'Cloudflare-Workers'
    ? ['a Cloudflare worker may not compile WebAssembly', 'Convert this document in Node or in a browser.']
    : ['WebAssembly is not allowed here', "In a content security policy, add 'wasm-unsafe-eval' to script-src."];
}
