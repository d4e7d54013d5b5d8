// The two editors, and the document's name and language.
import { EditorView, placeholder } from '@codemirror/view';
import type { Problem } from '../convert/messages.ts';
import { Editor } from '../editor/editor.ts';
import { cleanRichText, isRichText } from '../editor/rich-text.ts';
import type { Desk } from '../work/desk.ts';
import { languageOf, nameOf, relativeAddress, stemOf, withLanguage, withName } from '../work/paths.ts';
import type { Language } from '../work/work.ts';
import { byId } from './dom.ts';
import { showView } from './frame.ts';
import { notify } from './notice.ts';

export class SourcePanel {
  readonly #desk: Desk;
  readonly #source: Editor;
  readonly #css: Editor;

  constructor(desk: Desk) {
    this.#desk = desk;
    // Dropped files are the page's to handle, and CodeMirror would insert their text.
    const drop = ({ dataTransfer }: DragEvent): boolean => Boolean(dataTransfer?.files.length);
    this.#source = new Editor(byId('source'), 'Source', (source) => desk.change({ source }), [
      placeholder('Write here, drop a file, or paste from Google Docs or Word.'),
      EditorView.domEventHandlers({ drop, paste: (event) => this.#paste(event) }),
    ]);
    this.#css = new Editor(byId('css'), 'CSS', (text) => desk.change({ css: text }), [
      placeholder('CSS here applies after the document’s own.'),
      EditorView.domEventHandlers({ drop }),
    ]);
    const name = byId<HTMLInputElement>('name');
    const language = byId<HTMLSelectElement>('language');
    name.onchange = () => desk.change({ path: withName(desk.work.path, name.value) });
    language.onchange = () => desk.change({ path: withLanguage(desk.work.path, language.value as Language) });
    desk.watch((work, previous) => {
      const show = previous ? 'update' : 'open';
      this.#source[show](work.source, languageOf(work.path));
      this.#css[show](work.css, 'css');
      name.value = nameOf(work.path);
      language.value = languageOf(work.path);
      document.title = `${name.value} · Pagewright playground`;
    });
  }

  goToLine(line: number, isInCss = false): void {
    this.#reveal(isInCss ? 'css-tab' : 'source-tab');
    (isInCss ? this.#css : this.#source).goToLine(line);
  }

  underline(problems: readonly Problem[]): void {
    this.#source.underline(problems.filter(({ isInCss }) => !isInCss));
    this.#css.underline(problems.filter(({ isInCss }) => isInCss));
  }

  insertPicture(path: string): void {
    const address = relativeAddress(this.#desk.work.path, path);
    const description = stemOf(path).replace(/[^\p{L}\p{N}]+/gu, ' ');
    const isMarkdown = languageOf(this.#desk.work.path) === 'markdown';
    this.#reveal('source-tab');
    this.#source.insert(isMarkdown ? `![${description}](${address})` : `<img src="${address}" alt="${description}">`);
  }

  #reveal(tab: string): void {
    showView('edit');
    byId(tab).click();
  }

  #paste({ clipboardData }: ClipboardEvent): boolean {
    const html = clipboardData?.getData('text/html') ?? '';
    if (isRichText(html)) {
      const gap = languageOf(this.#desk.work.path) === 'markdown' ? '\n\n' : '\n';
      this.#source.insert(`${gap}<div>\n${cleanRichText(html)}\n</div>${gap}`);
      notify('Pasted with its formatting. To paste only the text, hold Shift too.');
      return true;
    }
    const picture = [...(clipboardData?.files ?? [])].find(({ type }) => type.startsWith('image/'));
    if (picture) void this.#pastePicture(picture);
    return picture !== undefined;
  }

  async #pastePicture(picture: File): Promise<void> {
    const bytes = new Uint8Array(await picture.arrayBuffer());
    const { files } = this.#desk.work;
    // Every screenshot is called image.png.
    let path = picture.name;
    for (let number = 2; files.some((file) => file.path === path); number++) path = `${number}-${picture.name}`;
    this.#desk.change({ files: [...files, { path, bytes }] });
    this.insertPicture(path);
  }
}
