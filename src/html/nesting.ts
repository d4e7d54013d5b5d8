import { PagewrightError } from '../diagnostics/errors.ts';
import type { Job } from '../options/job.ts';
import { appendChild, type Element, isElement, type ParentNode } from './dom.ts';

export type ParseLimits = Pick<Job, 'limits' | 'warn'>;

export function checkElementCount(count: number, { limits }: ParseLimits): void {
  if (count <= limits.elements) return;
  throw new PagewrightError(
    'limit-exceeded',
    `The document has more than ${limits.elements} elements. Raise limits.elements.`,
  );
}

export function warnOfDepth({ line }: Element, { limits, warn }: ParseLimits): void {
  const cause = `Elements are nested more than ${limits.depth} deep, and the deepest were laid side by side`;
  warn('limit-exceeded', `${cause}. Close the open tags, or raise limits.depth.`, line);
}

/** Keeps all content but no nesting past the limit, so that every later stage may recurse. */
export function limitDepth(parent: ParentNode, job: ParseLimits, remaining = job.limits.depth): void {
  if (remaining <= 0) flatten(parent, job);
  else for (const child of parent.childNodes) if (isElement(child)) limitDepth(child, job, remaining - 1);
}

function flatten(parent: ParentNode, job: ParseLimits): void {
  const pending = parent.childNodes.reverse();
  parent.childNodes = [];
  for (let node = pending.pop(); node; node = pending.pop()) {
    appendChild(parent, node);
    if (!isElement(node) || !node.childNodes.some(isElement)) continue;
    warnOfDepth(node, job);
    for (const child of node.childNodes.reverse()) pending.push(child);
    node.childNodes = [];
  }
}
