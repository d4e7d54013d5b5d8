import { homedir } from 'node:os';

interface DenoGlobals {
  readonly Deno?: { readonly permissions: { querySync?(permission: object): { readonly state: string } } };
}

/** Deno would stop to ask for a permission, or throw. No conversion needs these. */
function isGranted(permission: object): boolean {
  const state = (globalThis as DenoGlobals).Deno?.permissions.querySync?.(permission).state;
  return state === undefined || state === 'granted';
}

export const environmentVariable = (name: string): string | undefined =>
  isGranted({ name: 'env', variable: name }) ? process.env[name] : undefined;

export function homeFolder(): string | undefined {
  try {
    return isGranted({ name: 'sys', kind: 'homedir' }) ? homedir() : environmentVariable('HOME');
  } catch {
    // A container's user may have none.
    return undefined;
  }
}
