/** A page that may make a PDF starts no slower for it. */
export const loadEngine = () => import('./engine.ts');
