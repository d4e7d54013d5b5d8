// npm audit cannot see a bundled library, so each build lists its own: https://cyclonedx.org/docs/1.5/json/
import { readFileSync } from 'node:fs';
import type { Plugin } from 'vite';

const PACKAGE_FOLDER = /^.*\/node_modules\/(@[^/]+\/)?[^/]+(?=\/)/;

function describePackage(folder: string) {
  const { name, version, license } = JSON.parse(readFileSync(`${folder}/package.json`, 'utf8'));
  const purl = `pkg:npm/${name.replace('@', '%40')}@${version}`;
  const licenses = typeof license === 'string' ? [{ expression: license }] : undefined;
  return { type: 'library', 'bom-ref': purl, name, version, purl, licenses };
}

export const billOfMaterials: Plugin = {
  name: 'bill-of-materials',
  apply: 'build',
  generateBundle(_, bundle) {
    const ids = Object.values(bundle).flatMap((file) => (file.type === 'chunk' ? file.moduleIds : []));
    const folders = new Set(ids.flatMap((id) => PACKAGE_FOLDER.exec(id.replace('\0', ''))?.[0] ?? []));
    const byPurl = new Map([...folders].map(describePackage).map((component) => [component.purl, component]));
    const purls = [...byPurl.keys()].sort();
    const own = describePackage('.');
    const bill = {
      bomFormat: 'CycloneDX',
      specVersion: '1.5',
      version: 1,
      metadata: { component: own },
      components: purls.map((purl) => byPurl.get(purl)),
      dependencies: [{ ref: own.purl, dependsOn: purls }],
    };
    this.emitFile({ type: 'asset', fileName: 'bom.cdx.json', source: `${JSON.stringify(bill, null, 2)}\n` });
  },
};
