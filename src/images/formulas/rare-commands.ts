// TeX that few documents use. It loads when a formula has a command that is not known.
import { MathJaxMhchemFontExtension } from '@mathjax/mathjax-mhchem-font-extension/js/chtml.js';
import BaseMethods from '@mathjax/src/js/input/tex/base/BaseMethods.js';
import { Configuration } from '@mathjax/src/js/input/tex/Configuration.js';
import { CommandMap } from '@mathjax/src/js/input/tex/TokenMap.js';
import '@mathjax/src/js/input/tex/bbox/BboxConfiguration.js';
import '@mathjax/src/js/input/tex/centernot/CenternotConfiguration.js';
import '@mathjax/src/js/input/tex/enclose/EncloseConfiguration.js';
import '@mathjax/src/js/input/tex/extpfeil/ExtpfeilConfiguration.js';
import '@mathjax/src/js/input/tex/mhchem/MhchemConfiguration.js';
import '@mathjax/src/js/input/tex/textcomp/TextcompConfiguration.js';
import '@mathjax/src/js/input/tex/unicode/UnicodeConfiguration.js';
import '@mathjax/src/js/input/tex/upgreek/UpgreekConfiguration.js';
import { inFont } from './tex-font.ts';

/** What LaTeX's common packages have, or KaTeX, in which editors and chat assistants show Markdown. */
const SYNONYMS = {
  ...Object.fromEntries([...'CNQRZ'].map((letter) => [letter, `\\mathbb{${letter}}`])),
  bm: '\\boldsymbol{#1}',
  bold: '\\mathbf{#1}',
  mathbbm: '\\mathbb{#1}',
  mathds: '\\mathbb{#1}',
  ensuremath: '{#1}',
  textsc: '\\text{#1}',
  emph: '\\textit{#1}',
  nicefrac: '{}^{#1}\\!/\\!{}_{#2}',
  argmax: '\\operatorname*{arg\\,max}',
  argmin: '\\operatorname*{arg\\,min}',
  operatornamewithlimits: '\\operatorname*{#1}',
  sgn: '\\operatorname{sgn}',
  abs: '\\left\\lvert#1\\right\\rvert',
  norm: '\\left\\lVert#1\\right\\rVert',
  llbracket: '\\mathopen{[\\![}',
  rrbracket: '\\mathclose{]\\!]}',
  lang: '\\langle',
  rang: '\\rangle',
  larr: '\\leftarrow',
  rarr: '\\rightarrow',
  harr: '\\leftrightarrow',
  lArr: '\\Leftarrow',
  rArr: '\\Rightarrow',
  hArr: '\\Leftrightarrow',
  Larr: '\\Leftarrow',
  Rarr: '\\Rightarrow',
  Harr: '\\Leftrightarrow',
  uarr: '\\uparrow',
  darr: '\\downarrow',
  infin: '\\infty',
  isin: '\\in',
  empty: '\\emptyset',
  exist: '\\exists',
  plusmn: '\\pm',
  sdot: '\\cdot',
  sub: '\\subset',
  sube: '\\subseteq',
  supe: '\\supseteq',
  hdots: '\\dots',
  qed: '\\square',
};

const macros = Object.entries(SYNONYMS).map(([name, text]) => {
  const argumentCount = new Set(text.match(/#\d/g)).size;
  return [name, [BaseMethods.Macro, text, argumentCount]];
});
const synonyms = new CommandMap('synonyms', Object.fromEntries(macros));
Configuration.create(synonyms.name, { handler: { macro: [synonyms.name] } });

export const packages = 'bbox centernot enclose extpfeil mhchem textcomp unicode upgreek synonyms'.split(' ');

/** A copy, as MathJax writes into the delimiters of an extension. */
export function fontExtension(): object {
  // Under Jest, `structuredClone` is missing, or makes objects of another realm, which MathJax takes for none.
  const { chars, ...rest }: typeof MathJaxMhchemFontExtension = JSON.parse(JSON.stringify(MathJaxMhchemFontExtension));
  const glyphs = inFont('chemistry', chars?.['-mhchem'] ?? {});
  // An arrow with a label is looked up in the normal variant.
  return { ...rest, chars: { '-mhchem': glyphs, normal: glyphs } };
}
