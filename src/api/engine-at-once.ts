import * as engine from './engine.ts';

/** A server pays for loading when it starts, and not in its first request. */
export const loadEngine = async () => engine;
