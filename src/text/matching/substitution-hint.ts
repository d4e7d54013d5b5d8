// Tells the author that the first family of a list was not found.
import { platform } from '#platform';
import type { FontFamily } from '../../css/values/computed.ts';
import type { GiveHint } from '../../diagnostics/hints.ts';
import { clusterEnd } from '../shaping/characters.ts';
import { bundledFamily } from './bundled-fonts.ts';
import type { LoadedFace } from './face-source.ts';
import type { FallbackChain, StandIn } from './fallback-chain.ts';
import { LOOK_ALIKES } from './font-packages.ts';

/** A list that starts with one of these asks for whatever the reader's system has. */
const INTERFACE_FONT = /^(-apple-|-webkit-|blinkmacsystemfont|sfmono|sf (pro|mono|ui)|\.sf|(system-)?ui\b)/;

/** They come with Windows, macOS or Office, so no package has them. */
const PLATFORM_FONT = new RegExp(
  `^(${[
    'andale mono|aptos|arial|avenir|baskerville|book antiqua|bookman|calibri|cambria|candara|century|comic sans|consolas',
    'constantia|corbel|courier|didot|franklin gothic|futura|garamond|geneva|gill sans|helvetica|hiragino|impact|lucida',
    'malgun|meiryo|menlo|microsoft|monaco|ms|optima|palatino|pingfang|segoe|sim(sun|hei)|tahoma|times|trebuchet|verdana',
    'yu (gothic|mincho)|apple|[^ -~]',
  ].join('|')})(?![a-z])`,
);

const LONGEST_NAME = 64;

/** A list such as `"Helvetica Neue", Arial` is written so that each machine takes the one that it has. */
function isMeantToFallBack([first, ...rest]: readonly FontFamily[]): boolean {
  const family = first.name.toLowerCase();
  if (INTERFACE_FONT.test(family)) return true;
  const isBundled = ({ name, isGeneric }: FontFamily): boolean => !isGeneric && !!bundledFamily(name.toLowerCase());
  return PLATFORM_FONT.test(family) && !LOOK_ALIKES.has(family) && rest.some(isBundled);
}

function remedyFor(family: string): string {
  if (!platform.files) return 'Declare it with @font-face, or in the fonts option.';
  const lookAlike = LOOK_ALIKES.get(family);
  if (lookAlike) return `For a font with its widths: npm install @fontsource/${lookAlike}`;
  // Only a plain name may go into a command that someone will paste.
  if (PLATFORM_FONT.test(family) || !/^[a-z\d][a-z\d -]*$/.test(family)) {
    return 'Give its file in the fonts option, or set systemFonts: true where it is installed.';
  }
  const id = family.replace(/ (var|variable)$/, '').replace(/ +/g, '-');
  return `Give its file in the fonts option or, if Fontsource has it: npm install @fontsource/${id}`;
}

/** Bundled and installed families are known by their names in lower case. */
const nameOf = ({ family, file }: LoadedFace): string =>
  family === family.toLowerCase() ? (file.face.file.familyName ?? family) : family;

/** The hint waits for text that shows, as many styles set none. `hinted` holds the families that have had theirs. */
export function hintingStandIn(
  families: readonly FontFamily[],
  chain: FallbackChain,
  hinted: Set<string>,
  hint: GiveHint,
): StandIn | undefined {
  if (isMeantToFallBack(families)) return undefined;
  const name = families[0].name.slice(0, LONGEST_NAME);
  const family = name.toLowerCase();
  const report: StandIn['report'] = (text, line) => {
    const start = hinted.has(family) ? -1 : text.search(/[^\s\p{C}]/u);
    const face = start >= 0 && chain.faceOf(text.slice(start, clusterEnd(text, start)));
    if (!face) return;
    hinted.add(family);
    const message = `The font "${name}" was not found, so ${nameOf(face)} stands in for it.`;
    hint('font-substituted', `${message} ${remedyFor(family)}`, line?.());
  };
  return { decode: (text) => text, report };
}
