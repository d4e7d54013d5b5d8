import { describeError, PagewrightError } from '../diagnostics/errors.ts';

/** A page that may make a PDF starts no slower for it. */
export async function loadEngine() {
  try {
    return await import('./engine.ts');
  } catch (cause) {
    const remedy = 'Check the connection and that every file of the build is served, and reload the page.';
    throw new PagewrightError('resource-failed', `The engine was not loaded: ${describeError(cause)}. ${remedy}`, {
      cause,
    });
  }
}
