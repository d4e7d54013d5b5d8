// A typeset formula: its drawing, its size, and the pieces between which a line may break.
import type { LiteDocument } from '@mathjax/src/js/adaptors/lite/Document.js';
import type { LiteElement, LiteNode } from '@mathjax/src/js/adaptors/lite/Element.js';
import type { LiteText } from '@mathjax/src/js/adaptors/lite/Text.js';
import { TEXCLASS } from '@mathjax/src/js/core/MmlTree/MmlNode.js';
import type { SvgWrapper } from '@mathjax/src/js/output/svg/Wrapper.js';

export type Wrapper = SvgWrapper<LiteNode, LiteText, LiteDocument>;

/** A formula that is narrower stays on one line. In em, as is the next. */
const NARROWEST_BROKEN = 8;
/** No line gets less of a formula. */
const NARROWEST_PIECE = 2;
const ENDS_PIECE: ReadonlySet<number> = new Set([TEXCLASS.BIN, TEXCLASS.REL, TEXCLASS.PUNCT]);

/** In px, from the formula's left end and its baseline. */
export interface Extent {
  readonly left: number;
  readonly width: number;
  readonly ascent: number;
  readonly depth: number;
}

export interface Typeset {
  readonly svg: LiteElement;
  readonly fontSize: number;
  readonly whole: Extent;
  /** A formula with a tag spreads over any width, of which that of `whole` is the least. */
  readonly spreads: boolean;
  /** None where the formula does not break. */
  readonly pieces: readonly Extent[];
  /** The piece that a term of the formula belongs to. */
  readonly pieceOf: ReadonlyMap<LiteNode, Extent>;
  /** The character of each bracket or arrow that is put together from parts. */
  readonly assemblies: ReadonlyMap<LiteNode, string>;
}

/** A switch of style or colour, or a row that is the whole of its parent, and has no background or brackets. */
function isPlainRow({ node, childNodes, parent, bbox }: Wrapper): boolean {
  if (bbox.rscale !== 1 || ['mathbackground', 'style'].some((name) => node.attributes?.hasExplicit(name))) return false;
  if (node.isInferred || ['math', 'mstyle', 'semantics'].includes(node.kind)) return true;
  return node.isKind('mrow') && parent.childNodes.length === 1 && childNodes.length > 0 && !node.getProperty('open');
}

const termsOf = (wrapper: Wrapper): Wrapper[] =>
  isPlainRow(wrapper) ? wrapper.childNodes.flatMap(termsOf) : [wrapper];

/** As in TeX, a line breaks after an operator that is in no group. A comma counts too, or a long list would have to shrink. */
function findPieces(root: Wrapper, fontSize: number): Map<LiteNode, Extent> {
  const pieceOf = new Map<LiteNode, Extent>();
  const total = root.getOuterBBox().w;
  const { attributes, isEmbellished: isOneOperator } = root.node;
  if (attributes.get('display') === 'block' || total < NARROWEST_BROKEN || isOneOperator || root.breakCount > 0)
    return pieceOf;
  let piece = { left: 0, width: total * fontSize, ascent: 0, depth: 0 };
  let [x, start] = [0, 0];
  let followsOperator = false;
  for (const term of termsOf(root)) {
    const { L: before, w: width, R: after, h: ascent, d: depth, rscale: scale } = term.getOuterBBox();
    const { texClass } = term.node;
    x += before * scale;
    if (followsOperator && texClass !== TEXCLASS.REL && Math.min(x - start, total - x) >= NARROWEST_PIECE) {
      piece.width = (x - start) * fontSize;
      piece = { left: x * fontSize, width: (total - x) * fontSize, ascent: 0, depth: 0 };
      start = x;
    }
    piece.ascent = Math.max(piece.ascent, ascent * scale * fontSize);
    piece.depth = Math.max(piece.depth, depth * scale * fontSize);
    if (term.dom) pieceOf.set(term.dom[0], piece);
    x += (width + after) * scale;
    followsOperator = ENDS_PIECE.has(texClass);
  }
  return pieceOf;
}

/** A box with those that MathJax adds to its children: a root's sign, a slash, and the brackets of `<mfenced>`. */
type Compound = Wrapper & { size?: number } & Partial<Record<'surd' | 'msqrt' | 'bevel' | 'mrow', Wrapper>>;

function findAssemblies(wrapper: Compound, assemblies = new Map<LiteNode, string>()): Map<LiteNode, string> {
  const { dom, size = 0, childNodes, surd, msqrt, bevel, mrow } = wrapper;
  if (dom && size < 0) assemblies.set(dom[0], wrapper.getText());
  const inner = msqrt ?? mrow;
  for (const child of inner ? [inner] : [...childNodes, surd, bevel]) if (child) findAssemblies(child, assemblies);
  return assemblies;
}

/** `leastWidth`, in em, is that of a formula with a tag. */
export function describeTypeset(svg: LiteElement, root: Wrapper, leastWidth: number, fontSize: number): Typeset {
  const { w: width, h: ascent, d: depth, pwidth: spreads } = root.getOuterBBox();
  const toPixels = (length: number): number => (Number.isFinite(length) ? length * fontSize : 0);
  const pieceOf = findPieces(root, fontSize);
  const pieces = [...new Set(pieceOf.values())];
  return {
    svg,
    fontSize,
    whole: {
      left: 0,
      width: toPixels(Math.max(width, leastWidth, 0)),
      ascent: toPixels(ascent),
      depth: toPixels(depth),
    },
    spreads: Boolean(spreads),
    pieces: pieces.length > 1 ? pieces : [],
    pieceOf,
    assemblies: findAssemblies(root),
  };
}
