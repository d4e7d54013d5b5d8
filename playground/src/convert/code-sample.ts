// The program that makes the same PDF outside the playground.
import { languageOf, nameOf, pdfNameOf, relativeAddress } from '../work/paths.ts';
import type { Work } from '../work/work.ts';
import { familyOf, looseFontsOf, needsCjkFonts, optionsOf } from './options.ts';

export type Runtime = 'browser' | 'node';

function literalOf(value: unknown): string {
  if (Array.isArray(value)) return `[${value.map(literalOf).join(', ')}]`;
  if (typeof value === 'object' && value) return `{ ${entriesOf(value).join(', ')} }`;
  if (typeof value !== 'string') return String(value);
  const escaped = value.replaceAll('\\', '\\\\').replaceAll('\r', '\\r');
  return value.includes('\n') ? `\`${escaped.replace(/`|\$\{/g, '\\$&')}\`` : `'${escaped.replaceAll("'", "\\'")}'`;
}

const entriesOf = (record: object): string[] =>
  Object.entries(record).map(([name, value]) => `${name}: ${literalOf(value)}`);

function callOf(work: Work, convert: string): string {
  const fonts = looseFontsOf(work).map(({ path }) => ({
    family: familyOf(path),
    src: relativeAddress(work.path, path),
  }));
  const options = entriesOf({ ...optionsOf(work), ...(fonts.length > 0 && { fonts }) });
  const lines = ['baseUrl', ...options].map((entry) => `  ${entry},\n`);
  if (needsCjkFonts(work)) {
    lines.push('  // Chinese, Japanese and Korean fonts are not bundled. Add one to the option:\n');
    lines.push("  // fonts: [{ family: 'Noto Sans SC', src: 'NotoSansSC.ttf' }],\n");
  }
  return `const pdf = await ${convert}(source, {\n${lines.join('')}});`;
}

export function codeSample(work: Work, runtime: Runtime): string {
  const convert = languageOf(work.path) === 'markdown' ? 'markdownToPdf' : 'htmlToPdf';
  const address = literalOf(`./${encodeURIComponent(nameOf(work.path))}`);
  const output = literalOf(pdfNameOf(work.path));
  const call = callOf(work, convert);
  if (runtime === 'node') {
    return `import { readFile, writeFile } from 'node:fs/promises';
import { ${convert} } from 'pagewright';

const baseUrl = new URL(${address}, import.meta.url);
const source = await readFile(baseUrl, 'utf8');
${call}
await writeFile(${output}, pdf);
`;
  }
  return `import { ${convert} } from 'pagewright';

const baseUrl = new URL(${address}, location.href);
const source = await (await fetch(baseUrl)).text();
${call}

const link = document.createElement('a');
link.href = URL.createObjectURL(new Blob([pdf], { type: 'application/pdf' }));
link.download = ${output};
link.click();
`;
}
