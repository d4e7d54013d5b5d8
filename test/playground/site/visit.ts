// Builds the site, serves it from a sub-path, and drives it as a person would.
import { execFile } from 'node:child_process';
import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join } from 'node:path';
import { promisify } from 'node:util';
import type { Browser } from 'playwright-core';
import { expect } from 'vitest';
import { writeFragment } from '../../../playground/src/work/shared-link.ts';
import { createWork } from '../../../playground/src/work/work.ts';
import { launchChromium, PROJECT, serve } from '../../support/chromium.ts';

export let site: Awaited<ReturnType<typeof serve>>;
let browser: Browser;
let scratch: string;
let errors = [];

export async function startSite() {
  scratch = mkdtempSync(join(tmpdir(), 'playground-'));
  const build = ['node_modules/vite/bin/vite.js', 'build', 'playground', '--outDir', join(scratch, 'site')];
  await promisify(execFile)(process.execPath, build, { cwd: PROJECT, env: { ...process.env, NODE_ENV: 'production' } });
  site = await serve(join(scratch, 'site'), { base: '/tools/pdf/' });
  browser = await launchChromium();
}

export async function stopSite() {
  await browser?.close();
  site?.close();
  rmSync(scratch, { recursive: true });
}

export async function endVisits() {
  await Promise.all(browser.contexts().map((context) => context.close()));
  const thrown = errors;
  errors = [];
  expect(thrown).toEqual([]);
}

/** Waits until the preview shows the latest change. */
export const settled = (page) => page.waitForSelector('#preview[aria-busy="false"]', { state: 'attached' });

/** A first visit, in a browser that has nothing stored. */
export async function visit(fragment = '', options = {}) {
  const permissions = ['clipboard-read', 'clipboard-write'];
  const context = await browser.newContext({ viewport: { width: 1280, height: 800 }, permissions, ...options });
  context.setDefaultTimeout(90_000);
  context.on('weberror', (error) => errors.push(error.error().message));
  const page = await context.newPage();
  await page.goto(site.url + fragment);
  await settled(page);
  return page;
}

export const visitWith = async (source, parts = {}, options = {}) =>
  visit(await writeFragment(createWork({ path: 'test.html', source, ...parts })), options);

export const button = (page, name) => page.getByRole('button', { name, exact: true });
export const tab = (page, name) => page.getByRole('tab', { name });
export const editor = (page, name = 'Source') => page.getByRole('textbox', { name, exact: true });
export const shows = (page, text) => page.locator('.text-layer', { hasText: text }).first().waitFor();
export const saved = (page) => page.waitForSelector('#save-state[data-state="saved"]', { state: 'attached' });
export const activeLine = (page) => page.locator('.cm-focused .cm-activeLine').textContent();
export const warnings = (page) => page.locator('#problem-list li').allInnerTexts();

export async function replaceText(page, text, name = 'Source') {
  await editor(page, name).press('ControlOrMeta+a');
  await page.keyboard.insertText(text);
}

export async function download(page, name = 'Download PDF') {
  const [file] = await Promise.all([page.waitForEvent('download'), button(page, name).click()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

/** Writes files, given by path, into a new folder. */
export function folderWith(files) {
  const folder = mkdtempSync(join(scratch, 'files-'));
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
  return folder;
}

/** Drags files or folders from the disk onto the editor, and waits for the notice that answers. */
export async function drop(page, paths, notice) {
  const session = await page.context().newCDPSession(page);
  const data = { items: [], files: paths, dragOperationsMask: 1 };
  for (const type of ['dragEnter', 'dragOver', 'drop']) {
    await session.send('Input.dispatchDragEvent', { type, x: 200, y: 300, data });
  }
  await page.locator('#notice', { hasText: notice }).waitFor();
  await settled(page);
}
