// The package as its users get it: packed, and installed in an empty folder outside the checkout.
import { execFileSync } from 'node:child_process';
import { cpSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll, beforeAll, expect, vi } from 'vitest';
import { run, writeFiles } from '../support/processes.ts';

export const npm = (cwd, ...parameters) =>
  String(execFileSync('npm', parameters, { cwd, stdio: ['ignore', 'pipe', 'pipe'] }));

export function install(folder, ...sources) {
  writeFiles(folder, { 'package.json': '{ "type": "module" }' });
  npm(folder, 'install', '--no-audit', '--no-fund', '--prefer-offline', ...sources);
}

/** Installs it in `app` before the tests of a file, and removes all after them. */
export function installedPackage() {
  vi.setConfig({ testTimeout: 300_000, hookTimeout: 600_000 });
  const root = mkdtempSync(join(tmpdir(), 'pagewright-'));
  const { scripts, ...manifest } = JSON.parse(readFileSync('package.json', 'utf8'));
  const [app, tarball] = [join(root, 'app'), join(root, `pagewright-${manifest.version}.tgz`)];
  beforeAll(() => {
    // A copy without scripts is packed, as `prepare` would build anew under the feet of the other tests.
    const copy = writeFiles(join(root, 'copy'), { 'package.json': JSON.stringify(manifest) });
    for (const name of [...manifest.files, 'README.md', 'LICENSE']) cpSync(name, join(copy, name), { recursive: true });
    npm(copy, 'pack', '--silent', '--pack-destination', root);
    install(app, tarball);
  });
  afterAll(() => rmSync(root, { recursive: true }));
  return { root, app, tarball, folder: join(app, 'node_modules/pagewright') };
}

/** What a script prints. It must print no error. */
export async function node(cwd, ...parameters) {
  const { output, errors } = await run(process.execPath, parameters, { cwd });
  expect(errors).toBe('');
  return output;
}

export const sizeOf = (folder) =>
  readdirSync(folder, { recursive: true }).reduce((sum, name) => sum + statSync(join(folder, name)).size, 0);
