// https://drafts.csswg.org/css-ruby/#ruby-pairing
import { deriveStyle } from '../../css/properties/compute-style.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';

const isAnnotation = (node: RenderNode): boolean => node.kind === 'inline' && node.style.display === 'ruby-text';

/** A base and its annotation make an atomic inline whose two children each hold one line. */
export const isRubyColumn = (atomic: RenderNode): boolean => atomic.kind === 'inline';

function createPart(source: RenderNode, kind: 'inline' | 'block', children: readonly RenderNode[]): RenderNode {
  const style = deriveStyle(source.style, {
    verticalAlign: 'baseline',
    lineHeight: isAnnotation(source) ? 'normal' : source.style.lineHeight,
    textIndent: { length: 0, hanging: false, eachLine: false },
    textWrapStyle: 'auto',
  });
  return { ...source, kind, style, children, hasInlineContent: kind === 'block', details: undefined };
}

/** The children of a ruby box, with each annotation and the content before it joined in a column. */
export function pairRuby(ruby: RenderNode): RenderNode[] {
  const paired: RenderNode[] = [];
  let base: RenderNode[] = [];
  for (const child of ruby.children) {
    if (isAnnotation(child)) {
      paired.push(createPart(ruby, 'inline', [createPart(ruby, 'block', base), createPart(child, 'block', [child])]));
      base = [];
    } else if (child.placement === 'float') {
      paired.push(child);
    } else {
      base.push(child);
    }
  }
  return [...paired, ...base];
}

const textOf = (node: RenderNode): string => node.text + node.children.map(textOf).join('');

/** Lines break round a column as they would round the first and last characters of its base. */
export function outerCharacters(column: RenderNode): string | undefined {
  const characters = [...textOf(column.children[0]).trim()];
  return characters.length > 0 ? characters[0] + characters[characters.length - 1] : undefined;
}
