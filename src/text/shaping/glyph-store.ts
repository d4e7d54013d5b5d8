const INITIAL_CAPACITY = 1024;

function grown<List extends Uint16Array | Int32Array | Float64Array>(list: List, capacity: number): List {
  const larger = new (list.constructor as new (length: number) => List)(capacity);
  larger.set(list);
  return larger;
}

/**
 * The glyphs of all the text of a document, in logical order. A few typed arrays cost the garbage collector nothing,
 * where arrays for each paragraph took a third of the time of a novel. Growing replaces them.
 */
export class GlyphStore {
  length = 0;
  ids = new Uint16Array(INITIAL_CAPACITY);
  /** In font units while a run is shaped, and then in px. */
  advances = new Float64Array(INITIAL_CAPACITY);
  /** Where the cluster of each glyph starts in its own text. Within a text it never falls. */
  clusters = new Int32Array(INITIAL_CAPACITY);
  /** An x and a y for each glyph. It may end early, where the rest are 0. */
  offsets = new Float64Array(0);
  /** For each index of each text, how far it is from the start. */
  positions = new Float64Array(INITIAL_CAPACITY);
  #positionCount = 0;

  /** Makes room for more glyphs. */
  reserve(count: number): void {
    if (this.length + count <= this.ids.length) return;
    const capacity = Math.max(this.length + count, 2 * this.ids.length);
    this.ids = grown(this.ids, capacity);
    this.advances = grown(this.advances, capacity);
    this.clusters = grown(this.clusters, capacity);
  }

  push(id: number, advance: number, cluster: number, x: number, y: number): void {
    this.reserve(1);
    const index = this.length++;
    this.ids[index] = id;
    this.advances[index] = advance;
    this.clusters[index] = cluster;
    if (x === 0 && y === 0) return;
    if (this.offsets.length <= 2 * index) this.offsets = grown(this.offsets, 2 * this.ids.length);
    this.offsets[2 * index] = x;
    this.offsets[2 * index + 1] = y;
  }

  /** Makes room for text of this length at once, which saves growing in steps. */
  expect(length: number): void {
    this.reserve(length);
    this.#reservePositions(length);
  }

  /** Gives the index of the first. */
  addPositions(count: number): number {
    this.#reservePositions(count);
    this.#positionCount += count;
    return this.#positionCount - count;
  }

  #reservePositions(count: number): void {
    const needed = this.#positionCount + count;
    if (needed > this.positions.length)
      this.positions = grown(this.positions, Math.max(needed, 2 * this.positions.length));
  }

  /** Turns the glyphs from `first` on from font units with y up into px with y down. */
  scale(first: number, factor: number): void {
    const { advances, offsets, length } = this;
    for (let index = first; index < length; index++) advances[index] *= factor;
    for (let index = 2 * first; index < Math.min(offsets.length, 2 * length); index++)
      offsets[index] *= index % 2 ? -factor : factor;
  }
}
