// Every bundler carries imports, and few carry files. So the fonts are also modules, in dist/fonts, which all builds share.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join, parse, resolve } from 'node:path';
import { deflateSync } from 'node:zlib';
import type { Plugin } from 'vite';
import { partsOf } from '../pieces/data-parts.ts';

const MODULE = 'virtual:font-modules';
const FOLDER = 'dist/fonts';
const INDEX = join(FOLDER, 'index.json');
const RECIPE = [
  'build/font-slices',
  'build/pieces',
  'src/text/files/sliced-font.ts',
  'src/text/files/table-filters.ts',
];
/** The others are for one script each. */
const SLICED = /^(Liberation|DejaVu)/;

/** For each slice of each font, the names of the modules that it is made of. */
type Index = Record<string, string[][]>;

const filesIn = (path: string): string[] =>
  parse(path).ext ? [path] : readdirSync(path).flatMap((name) => (parse(name).ext ? join(path, name) : []));

function writeSlice(name: string, bytes: Uint8Array, font: string): string[] {
  const notice = `// From ${font}, whose licence is in the package's fonts/licenses.`;
  return partsOf(deflateSync(bytes, { level: 9, memLevel: 9 }).toString('base64')).map((part, index) => {
    const module = index === 0 ? name : `${name}-${index + 1}`;
    writeFileSync(join(FOLDER, `${module}.js`), `${notice}\nexport default '${part}';\n`);
    return module;
  });
}

const importsOf = (modules: string[]): string => `() => [${modules.map((name) => `import('../fonts/${name}.js')`)}]`;

/** Writes the modules, unless they were made from the same fonts by the same code. */
async function writeModules(): Promise<Index> {
  const fonts = filesIn('fonts').sort();
  const hash = createHash('sha1');
  for (const file of [...fonts, ...RECIPE.flatMap(filesIn)]) hash.update(file).update(readFileSync(file));
  const source = hash.digest('hex');
  const known = existsSync(INDEX) && JSON.parse(readFileSync(INDEX, 'utf8'));
  if (known.source === source) return known.modules;

  const { sliceFont } = await import('./slice-font.ts');
  rmSync(FOLDER, { recursive: true, force: true });
  mkdirSync(FOLDER, { recursive: true });
  const modules: Index = {};
  for (const path of fonts) {
    const { base, name: stem } = parse(path);
    const file = readFileSync(path);
    modules[base] = SLICED.test(base)
      ? sliceFont(file).map(({ name, bytes }) => writeSlice(`${stem}-${name}`, bytes, base))
      : [writeSlice(stem, file, base)];
  }
  writeFileSync(INDEX, JSON.stringify({ source, modules }));
  return modules;
}

export function fontModules(): Plugin {
  let isBuild = false;
  return {
    name: 'font-modules',
    enforce: 'pre',
    configResolved({ command }) {
      isBuild = command === 'build';
    },
    resolveId: {
      filter: { id: [/^virtual:font-modules$/, /^\.\.\/fonts\/[\w-]+\.js$/] },
      handler(id) {
        if (id === MODULE) return `\0${MODULE}`;
        return isBuild ? { id, external: true } : resolve(FOLDER, id);
      },
    },
    load: {
      filter: { id: /^\0virtual:font-modules$/ },
      async handler() {
        const entries = Object.entries(await writeModules()).map(
          ([font, slices]) => `'${font}': [${slices.map(importsOf)}]`,
        );
        // An application that hosts the fonts itself defines this, and its bundler then drops the imports.
        return `export const FONT_MODULES = globalThis.PAGEWRIGHT_WITHOUT_FONTS ? {} : { ${entries} };`;
      },
    },
  };
}
