import type { Job } from '../../options/job.ts';
import type { GivenSheet } from '../dom.ts';

const bare = (family: string): string => family.trim().replace(/["']/g, '').toLowerCase();

/** A `FontFace` tells neither its bytes nor its address, so one that no stylesheet declares cannot be embedded. */
export function warnOfScriptedFonts(
  page: Document,
  shown: readonly Element[],
  sheets: readonly GivenSheet[],
  job: Job,
): void {
  // An import could declare any family.
  if (job.options.resolveFont || sheets.some(({ text }) => /@import/i.test(text))) return;
  const declared = sheets
    .flatMap(({ text }) => text.match(/@font-face[^}]*/gi) ?? [])
    .join()
    .toLowerCase();
  const given = job.options.fonts?.map(({ family }) => bare(family)) ?? [];
  const families = [...page.fonts].map(({ family }) => family);
  const unknown = families.filter((family) => !declared.includes(bare(family)) && !given.includes(bare(family)));
  if (unknown.length === 0) return;
  const used = new Set(
    shown.flatMap((element) => page.defaultView?.getComputedStyle(element).fontFamily.split(',').map(bare)),
  );
  for (const family of unknown) {
    if (!used.has(bare(family))) continue;
    job.warn(
      'broken-font',
      `The font ${family} was made by a script, and cannot be read back. Give it in the fonts option.`,
    );
  }
}
