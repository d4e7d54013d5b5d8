// Only pdfkit's file writer is used. The rest is put on one prototype, where no bundler can see that it is not.
import type { Plugin } from 'vite';
import { type Cut, cut, dropUnused } from './cut.ts';

/** At the level of the other streams. pdfkit takes for bytes only the global Uint8Array, which test runners replace. */
const NODE_DEFLATE = `import { deflateSync } from 'node:zlib';
  export const zlibSync = (bytes) => new Uint8Array(deflateSync(bytes, { level: 4 }));`;

const CUTS: readonly Cut[] = [
  // Drawing, text, pictures, forms and the like.
  [/^ {4}this\.init(Metadata|Color|Vector|Fonts|Text|Images|Markings|Tables|Subset)\(.*\);$/gm],
  [/new PDFPage\(this, .*\)/g, 'null'],
  // Its ciphers. The file's identifier needs only MD5.
  [/PDFSecurity\.create\(this, options\)/g, 'null'],
  [/^ {2}static generateRandomWordArray\(bytes\) \{$.*?^\}$/gms, '}'],
  [/^import .* from '(fontkit|linebreak|png-js)';$/gm],
  [/^export \{.*$/gm, 'export default PDFDocument;'],
];

const NEEDED_EXPRESSION = /^mixin\(OutlineMixin\)/;
const WRITER = /\/pdfkit\/js\/pdfkit\.browser\.mjs$/;

export function leanPdfkit(hasZlib: boolean): Plugin {
  return {
    name: 'lean-pdfkit',
    apply: 'build',
    enforce: 'pre',
    resolveId: {
      filter: { id: /^fflate$/ },
      handler: (_, importer) => (hasZlib && WRITER.test(importer ?? '') ? '\0node-deflate' : undefined),
    },
    load: { filter: { id: /^\0node-deflate$/ }, handler: () => NODE_DEFLATE },
    transform: { filter: { id: WRITER }, handler: (code) => dropUnused(cut(code, CUTS), NEEDED_EXPRESSION) },
  };
}
