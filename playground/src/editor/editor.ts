import { autocompletion, closeBrackets, closeBracketsKeymap } from '@codemirror/autocomplete';
import { defaultKeymap, history, historyKeymap, indentWithTab } from '@codemirror/commands';
import { css } from '@codemirror/lang-css';
import { html } from '@codemirror/lang-html';
import { markdown, markdownLanguage } from '@codemirror/lang-markdown';
import { yamlFrontmatter } from '@codemirror/lang-yaml';
import { bracketMatching, indentOnInput, syntaxHighlighting } from '@codemirror/language';
import { type Diagnostic, setDiagnostics } from '@codemirror/lint';
import { search, searchKeymap } from '@codemirror/search';
import { Compartment, EditorState, type Extension, type Line } from '@codemirror/state';
import { EditorView, highlightActiveLine, highlightActiveLineGutter, keymap, lineNumbers } from '@codemirror/view';
import type { Problem } from '../convert/messages.ts';
import { hangingIndent } from './hanging-indent.ts';
import { HIGHLIGHT_STYLE } from './highlighting.ts';

const SYNTAXES = { html, css, markdown: () => yamlFrontmatter({ content: markdown({ base: markdownLanguage }) }) };
type Syntax = keyof typeof SYNTAXES;

const BASICS: Extension = [
  lineNumbers(),
  highlightActiveLine(),
  highlightActiveLineGutter(),
  history(),
  indentOnInput(),
  bracketMatching(),
  closeBrackets(),
  autocompletion({ icons: false }),
  search({ top: true }),
  syntaxHighlighting(HIGHLIGHT_STYLE),
  hangingIndent,
  EditorView.lineWrapping,
  keymap.of([...closeBracketsKeymap, ...defaultKeymap, ...historyKeymap, ...searchKeymap, indentWithTab]),
];

export class Editor {
  readonly #view: EditorView;
  readonly #extensions: Extension;
  readonly #syntaxSlot = new Compartment();
  #syntax: Syntax | undefined;
  /** The text that the owner knows of. */
  #text = '';

  constructor(parent: HTMLElement, label: string, onEdit: (text: string) => void, more: Extension) {
    const listener = EditorView.updateListener.of(({ docChanged, state }) => {
      const text = docChanged ? state.doc.toString() : this.#text;
      if (text === this.#text) return;
      this.#text = text;
      onEdit(text);
    });
    const attributes = { 'aria-label': label, 'aria-describedby': 'editor-keys', tabindex: '0' };
    this.#extensions = [more, BASICS, listener, EditorView.contentAttributes.of(attributes)];
    this.#view = new EditorView({ parent });
  }

  /** Shows another document, with a history of its own. */
  open(text: string, syntax: Syntax): void {
    this.#text = text;
    this.#syntax = syntax;
    const extensions = [this.#extensions, this.#syntaxSlot.of(SYNTAXES[syntax]())];
    this.#view.setState(EditorState.create({ doc: text, extensions }));
    this.#view.scrollDOM.scrollTo(0, 0);
  }

  /** Follows a change that was made elsewhere, as an edit that can be undone. */
  update(text: string, syntax: Syntax): void {
    if (syntax !== this.#syntax) this.#view.dispatch({ effects: this.#syntaxSlot.reconfigure(SYNTAXES[syntax]()) });
    this.#syntax = syntax;
    if (text === this.#text) return;
    this.#text = text;
    this.#view.dispatch({ changes: { from: 0, to: this.#view.state.doc.length, insert: text } });
  }

  insert(text: string): void {
    this.#view.dispatch(this.#view.state.replaceSelection(text), { scrollIntoView: true, userEvent: 'input.paste' });
    this.#view.focus();
  }

  goToLine(number: number): void {
    const anchor = startOf(this.#line(number));
    this.#view.dispatch({ selection: { anchor }, effects: EditorView.scrollIntoView(anchor, { y: 'center' }) });
    this.#view.focus();
  }

  underline(problems: readonly Problem[]): void {
    const diagnostics = problems.flatMap(({ line: number, message }): Diagnostic[] => {
      if (!number) return [];
      const line = this.#line(number);
      return [{ from: startOf(line), to: line.to, severity: 'warning', message }];
    });
    this.#view.dispatch(setDiagnostics(this.#view.state, diagnostics));
  }

  #line(number: number): Line {
    const { doc } = this.#view.state;
    return doc.line(Math.min(number, doc.lines));
  }
}

const startOf = ({ from, text }: Line): number => from + Math.max(0, text.search(/\S/));
