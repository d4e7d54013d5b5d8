import { familyOf, looseFontsOf } from '../convert/options.ts';
import { workFrom } from '../files/add-files.ts';
import type { Desk } from '../work/desk.ts';
import { isDocument, kindOf } from '../work/paths.ts';
import type { Work, WorkFile } from '../work/work.ts';
import { byId, fromTemplate } from './dom.ts';
import { formatBytes } from './format.ts';
import { notify } from './notice.ts';

type Use = readonly [label: string, action: () => void];

export function setUpFilesPanel(desk: Desk, insertPicture: (path: string) => void): void {
  const useOf = (file: WorkFile, isLooseFont: boolean): Use | undefined => {
    if (kindOf(file.path) === 'picture') return ['Insert', () => insertPicture(file.path)];
    if (isLooseFont) return ['Use', () => useFont(desk, familyOf(file.path))];
    return isDocument(file.path) ? ['Open', () => desk.open(siblingOf(desk.work, file))] : undefined;
  };

  const rowOf = (file: WorkFile, isLooseFont: boolean): HTMLElement => {
    const family = isLooseFont ? ` · font-family: "${familyOf(file.path)}"` : '';
    const [label = '', action] = useOf(file, isLooseFont) ?? [];
    const texts = { name: file.path, detail: formatBytes(file.bytes.length) + family, use: label };
    const { root, use, remove } = fromTemplate('file-row', texts);
    Object.assign(use, { hidden: !action, onclick: action, ariaLabel: `${label} ${file.path}` });
    remove.ariaLabel = `Remove ${file.path}`;
    remove.onclick = () => {
      desk.change({ files: desk.work.files.filter((other) => other !== file) });
      byId('files-tab').focus();
    };
    return root;
  };

  desk.watch((work, previous) => {
    if (work.files === previous?.files) return;
    const looseFonts = looseFontsOf(work);
    byId('file-count').textContent = String(work.files.length || '');
    byId('file-list').replaceChildren(...work.files.map((file) => rowOf(file, looseFonts.includes(file))));
  });
}

function useFont(desk: Desk, family: string): void {
  const rule = `body { font-family: ${JSON.stringify(family)} }\n`;
  desk.change({ css: [desk.work.css.trimEnd(), rule].filter(Boolean).join('\n') });
  notify(`Added a rule for ${family} to the CSS tab.`);
}

/** Another document of the same folder. It is trusted no further than the one that it came with. */
function siblingOf({ path, source, files, mayFetch }: Work, file: WorkFile): Work {
  return { ...workFrom(file, [...files, { path, bytes: new TextEncoder().encode(source) }]), mayFetch };
}
