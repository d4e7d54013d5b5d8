// A line that wraps goes on below its own indent, so that the shape of the source stays visible.
import { RangeSetBuilder } from '@codemirror/state';
import { Decoration, type DecorationSet, type EditorView, ViewPlugin, type ViewUpdate } from '@codemirror/view';

const MAX_INDENT = 16;

function indentsOf({ state, viewport }: EditorView): DecorationSet {
  const builder = new RangeSetBuilder<Decoration>();
  for (let position = viewport.from; position <= viewport.to; ) {
    const { from, to, text } = state.doc.lineAt(position);
    const indent = Math.min(text.search(/[^ ]/), MAX_INDENT);
    if (indent > 0) builder.add(from, from, Decoration.line({ attributes: { style: `--hang: ${indent + 2}ch` } }));
    position = to + 1;
  }
  return builder.finish();
}

export const hangingIndent = ViewPlugin.define(
  (view) => ({
    indents: indentsOf(view),
    update({ docChanged, viewportChanged }: ViewUpdate): void {
      if (docChanged || viewportChanged) this.indents = indentsOf(view);
    },
  }),
  { decorations: ({ indents }) => indents },
);
