import type { Plugin } from 'vite';
import { type Cut, cut, dropUnused } from './cut.ts';
import { unicodeProperties } from './unicode-properties.ts';

const CUTS: readonly Cut[] = [
  // Tables that fontkit can parse but never reads, and those of colour fonts, which it is never shown.
  [/^tables\.(VORG|[CE]BLC|BASE|JSTF|STAT|DSIG|gasp|hdmx|LTSH|PCLT|VDMX|bsln|feat|just|opbd|sbix|COLR|CPAL) = .*$/gm],
  [/new (SBIX|COLR)Glyph\(.*\)/g, 'null'],
  // The names of glyphs.
  [/^var StandardNames_default = \[.*?\];$/ms, 'var StandardNames_default = [];'],
  // Subsets with CFF outlines, which pdf/fonts writes.
  [/new CFFSubset\(this\)/, 'null'],
];

/** In the place of the library's own file, so that it stays in the lists of licences and materials. */
const UNICODE_PROPERTIES = /\/node_modules\/unicode-properties\/index\.js$/;

export const leanFontkit: Plugin = {
  name: 'lean-fontkit',
  apply: 'build',
  enforce: 'pre',
  load: { filter: { id: UNICODE_PROPERTIES }, handler: unicodeProperties },
  transform: {
    filter: { id: /\/fontkit\/dist\/browser\/formats\/TTFFont\.js$/ },
    handler: (code) => dropUnused(cut(code, CUTS)),
  },
};
