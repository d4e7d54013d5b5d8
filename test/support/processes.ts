import { spawn } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { onTestFinished } from 'vitest';

export function writeFiles(folder, files) {
  for (const [name, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, name)), { recursive: true });
    writeFileSync(join(folder, name), content);
  }
  return folder;
}

/** A folder with these files, which is removed after the test. */
export function folderWith(files = {}) {
  const folder = mkdtempSync(join(tmpdir(), 'pagewright-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return writeFiles(folder, files);
}

/** Starts a process that ends with the test at the latest. `output` and `errors` grow as it prints. */
export function start(command, parameters, { input, ...options } = {}) {
  const child = spawn(command, parameters, options);
  const running = { child, output: Buffer.alloc(0), errors: '' };
  child.stdout.on('data', (chunk) => {
    running.output = Buffer.concat([running.output, chunk]);
  });
  child.stderr.on('data', (chunk) => {
    running.errors += chunk;
  });
  child.stdin.on('error', () => {}).end(input);
  running.ended = new Promise((resolve, reject) => {
    child.on('error', reject).on('close', (code) => resolve({ code, output: running.output, errors: running.errors }));
  });
  onTestFinished(() => void child.kill('SIGKILL'));
  return running;
}

export const run = (...parameters) => start(...parameters).ended;

/** For `expect.poll`, on a machine that may be busy. */
export const PATIENTLY = { timeout: 100_000, interval: 20 };
