import type { LayerName } from '../sheets/stylesheet.ts';

/** The ranks that are not those of a cascade layer. */
export const DEFAULT_SHEET_RANK = -3;
export const HINT_RANK = -2;
export const INNER_TREE_RANK = -1;
export const STYLE_ATTRIBUTE_RANK = 2 ** 29;

/** https://drafts.csswg.org/css-cascade-5/#layer-ordering */
export class Layer {
  /** Higher wins. It is known once `assignRanks` has run. */
  rank: number;
  readonly #children = new Map<string | symbol, Layer>();

  constructor(rank = 0) {
    this.rank = rank;
  }

  declare(name: LayerName): Layer {
    let layer: Layer = this;
    for (const part of name.length > 0 ? name : [Symbol()]) {
      const child = layer.#children.get(part) ?? new Layer();
      layer.#children.set(part, child);
      layer = child;
    }
    return layer;
  }

  /** A layer ranks above its own sublayers, and above the layers declared before it. */
  assignRanks(): void {
    const descending: Layer[] = [];
    const pending: Layer[] = [this];
    for (let layer = pending.pop(); layer; layer = pending.pop()) {
      descending.push(layer);
      for (const child of layer.#children.values()) pending.push(child);
    }
    for (const [rank, layer] of descending.reverse().entries()) layer.rank = rank;
  }
}
