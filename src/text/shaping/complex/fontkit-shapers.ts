// fontkit's shapers stand in where HarfBuzz cannot be used. They have large tables, so each is loaded by itself.
import { registerShaper } from 'fontkit/core';
import { complexScriptOf } from '../scripts.ts';

type Shaper = Parameters<typeof registerShaper>[0];

const SHAPERS: readonly (readonly [characters: RegExp, load: () => Promise<Shaper>])[] = [
  [/[\u0590-\u05ff\ufb1d-\ufb4f]/, async () => (await import('fontkit/shapers/HebrewShaper')).HebrewShaper],
  [
    /[\u0600-\u08ff\u1800-\u18af\ua840-\ua87f\ufb50-\ufdff\ufe70-\ufefc\ud802\ud83a]/,
    async () => (await import('fontkit/shapers/ArabicShaper')).ArabicShaper,
  ],
  [/[\u0900-\u0d7f\u1780-\u17ff]/, async () => (await import('fontkit/shapers/IndicShaper')).IndicShaper],
  [/[\u0e00-\u0eff]/, async () => (await import('fontkit/shapers/ThaiShaper')).ThaiShaper],
  [/[\u1000-\u109f]/, async () => (await import('fontkit/shapers/MyanmarShaper')).MyanmarShaper],
  [/[\u1100-\u11ff\uac00-\ud7ff]/, async () => (await import('fontkit/shapers/HangulShaper')).HangulShaper],
  [
    /[\u0d80-\u0dff\u0f00-\u0fff\u1700-\u177f\u1900-\u1c4f\u2d30-\u2d7f\ua800-\uabff\ud802\ud804\ud805\ud82f]/,
    async () => (await import('fontkit/shapers/UniversalShaper')).UniversalShaper,
  ],
];

export async function loadShapersFor(text: string): Promise<void> {
  const needed = SHAPERS.filter(([characters]) => characters.test(text));
  for (const shaper of await Promise.all(needed.map(([, load]) => load()))) registerShaper(shaper);
}

/** Whether fontkit is known to choose HarfBuzz's glyphs in the script of a cluster. */
export const shapesAlike = (cluster: string): boolean =>
  /Arab|Deva|Gujr|Guru|Hang|Hebr|Khmr|Laoo|Mlym|Orya|Sinh|Taml|Telu|Thai/.test(complexScriptOf(cluster) ?? '');
