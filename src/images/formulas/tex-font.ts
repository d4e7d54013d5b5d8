// The TeX font as MathJax measures it. Its outlines are in font files, so that formulas print as text.
import { bold } from '@mathjax/mathjax-tex-font/js/chtml/bold.js';
import { boldItalic } from '@mathjax/mathjax-tex-font/js/chtml/bold-italic.js';
import { delimiters } from '@mathjax/mathjax-tex-font/js/chtml/delimiters.js';
import { fraktur } from '@mathjax/mathjax-tex-font/js/chtml/fraktur.js';
import { frakturBold } from '@mathjax/mathjax-tex-font/js/chtml/fraktur-bold.js';
import { italic } from '@mathjax/mathjax-tex-font/js/chtml/italic.js';
import { largeop } from '@mathjax/mathjax-tex-font/js/chtml/largeop.js';
import { monospace } from '@mathjax/mathjax-tex-font/js/chtml/monospace.js';
import { normal } from '@mathjax/mathjax-tex-font/js/chtml/normal.js';
import { sansSerif } from '@mathjax/mathjax-tex-font/js/chtml/sans-serif.js';
import { sansSerifBold } from '@mathjax/mathjax-tex-font/js/chtml/sans-serif-bold.js';
import { sansSerifItalic } from '@mathjax/mathjax-tex-font/js/chtml/sans-serif-italic.js';
import { size3 } from '@mathjax/mathjax-tex-font/js/chtml/size3.js';
import { size4 } from '@mathjax/mathjax-tex-font/js/chtml/size4.js';
import { smallop } from '@mathjax/mathjax-tex-font/js/chtml/smallop.js';
import { texCalligraphic } from '@mathjax/mathjax-tex-font/js/chtml/tex-calligraphic.js';
import { texCalligraphicBold } from '@mathjax/mathjax-tex-font/js/chtml/tex-calligraphic-bold.js';
import { texMathit } from '@mathjax/mathjax-tex-font/js/chtml/tex-mathit.js';
import { texOldstyle } from '@mathjax/mathjax-tex-font/js/chtml/tex-oldstyle.js';
import { texOldstyleBold } from '@mathjax/mathjax-tex-font/js/chtml/tex-oldstyle-bold.js';
import { texVariant } from '@mathjax/mathjax-tex-font/js/chtml/tex-variant.js';
import { CommonMathJaxTexFontMixin } from '@mathjax/mathjax-tex-font/js/common.js';
import type { CharMap, CharOptions } from '@mathjax/src/js/output/common/FontData.js';
import { type SvgCharMap, SvgFontData } from '@mathjax/src/js/output/svg/FontData.js';
import type { FontName } from './font-files.ts';

/** Where MathJax expects the outline of a glyph, it finds the name of the glyph's font, and copies that into its SVG. */
export function inFont(name: FontName, metrics: CharMap<CharOptions>): SvgCharMap {
  const characters = Object.entries(metrics).map(([code, character]) => {
    const [height, depth, width, options = {}] = character as [number, number, number, CharOptions?];
    return [code, [height, depth, width, 'c' in options ? options : { ...options, p: name }]];
  });
  return Object.fromEntries(characters);
}

/** The name that `inFont` gave, from the `d` of a glyph's `<path>`. */
export const fontNameIn = (pathData: string): FontName => pathData.slice('M'.length, -'Z'.length) as FontName;

/** The variant with no glyphs of its own, whose text is all set in a font of the document. */
export const borrowedVariant = (variant: string): string => `-borrowed-${variant}`;
const TEXT_VARIANTS = ['normal', 'bold', 'italic', 'bold-italic'];

const Base = CommonMathJaxTexFontMixin(SvgFontData as never) as unknown as typeof SvgFontData;

export class TexFont extends Base {
  protected static override defaultDelimiters = delimiters;
  protected static override defaultChars = {
    normal: inFont('n', normal),
    bold: inFont('b', bold),
    italic: inFont('i', italic),
    'bold-italic': inFont('bi', boldItalic),
    fraktur: inFont('f', fraktur),
    'bold-fraktur': inFont('fb', frakturBold),
    'sans-serif': inFont('ss', sansSerif),
    'bold-sans-serif': inFont('ssb', sansSerifBold),
    'sans-serif-italic': inFont('ssi', sansSerifItalic),
    monospace: inFont('m', monospace),
    '-smallop': inFont('so', smallop),
    '-largeop': inFont('lo', largeop),
    '-size3': inFont('s3', size3),
    '-size4': inFont('s4', size4),
    '-tex-calligraphic': inFont('c', texCalligraphic),
    '-tex-bold-calligraphic': inFont('cb', texCalligraphicBold),
    '-tex-oldstyle': inFont('os', texOldstyle),
    '-tex-bold-oldstyle': inFont('ob', texOldstyleBold),
    '-tex-mathit': inFont('mi', texMathit),
    '-tex-variant': inFont('v', texVariant),
  };

  constructor() {
    super();
    for (const variant of TEXT_VARIANTS) {
      this.createVariant(borrowedVariant(variant));
      this.defineCssFonts({ [borrowedVariant(variant)]: this.getCssFont(variant) });
    }
  }
}

/** @public It stands in for MathJax's default font, by an alias of the build. */
export const Font = { fontName: 'tex', DefaultFont: TexFont };
