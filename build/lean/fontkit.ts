import { readFileSync, realpathSync } from 'node:fs';
import { normalizePath, type Plugin } from 'vite';
import { once } from '../../src/common/remember.ts';
import { type Cut, cut, splitModule } from './cut.ts';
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

const FONT_CLASS = normalizePath(realpathSync('node_modules/fontkit/dist/browser/formats/TTFFont.js'));
const EXTRAS = 'virtual:fontkit-extras';

/** CFF outlines, variations and Apple's layout tables, which no bundled text font has, go to a module of their own. */
const EXTRA_SECTION = /^\/\/ src\/(cff\/|aat\/|subset\/|tables\/morx|glyph\/(CFFGlyph|GlyphVariation|TTFGlyphEncoder))/;
const EXTRA_TABLES = /^tables(\["CFF.?"\]|\.morx) = .*$/gm;
const EXTRA_CLASSES = ['CFFGlyph', 'AATLayoutEngine', 'GlyphVariationProcessor', 'TTFSubset'];

const splitFontClass = once(() => {
  const source = cut(readFileSync(FONT_CLASS, 'utf8'), CUTS);
  const sections = source.split(/^(?=\/\/ src\/)/m);
  const kept = cut(sections.filter((section) => !EXTRA_SECTION.test(section)).join(''), [
    [EXTRA_TABLES],
    ...EXTRA_CLASSES.map((name): Cut => [new RegExp(`new ${name}\\(`, 'g'), `new extras.${name}(`]),
  ]);
  const moved = [
    ...sections.filter((section) => EXTRA_SECTION.test(section)),
    // A function, as an application's bundler may drop an import that is there only for its effect.
    `export function extendFontkit() {
      ${source.match(EXTRA_TABLES)?.join('\n')}
      Object.assign(extras, { ${EXTRA_CLASSES} });
    }`,
  ];
  return splitModule(`${kept}\nconst extras = {};`, moved.join('\n'), FONT_CLASS);
});

/** In the place of the library's own file, so that it stays in the lists of licences and materials. */
const UNICODE_PROPERTIES = /\/node_modules\/unicode-properties\/index\.js$/;

export function leanFontkit(): Plugin {
  // Beside the file that it is cut from, whose relative imports it shares.
  const extrasId = FONT_CLASS.replace(/\.js$/, '-extras.js');
  let isBuild = false;
  return {
    name: 'lean-fontkit',
    enforce: 'pre',
    configResolved({ command }) {
      isBuild = command === 'build';
    },
    resolveId: {
      filter: { id: new RegExp(`^${EXTRAS}$`) },
      handler: () => (isBuild ? extrasId : `\0${EXTRAS}`),
    },
    load: {
      filter: { id: [UNICODE_PROPERTIES, /\/fontkit\/dist\/browser\/formats\/TTFFont/, new RegExp(`${EXTRAS}$`)] },
      handler(id) {
        // The tests of the source use fontkit as it is, where nothing is missing.
        if (!isBuild) return id.endsWith(EXTRAS) ? 'export function extendFontkit() {}' : undefined;
        return UNICODE_PROPERTIES.test(id) ? unicodeProperties(id) : splitFontClass()[id === extrasId ? 1 : 0];
      },
    },
  };
}
