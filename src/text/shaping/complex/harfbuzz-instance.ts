// HarfBuzz's C interface: https://harfbuzz.github.io/reference-manual.html
// The wrapper of harfbuzzjs is not used, as it fetches the binary by a path, which few bundlers carry.
import { viewOf } from '../../../common/bytes.ts';
import { oncePer } from '../../../common/remember.ts';
import type { Face } from '../../files/face.ts';
import { type Tables, writeTables } from '../../files/sfnt.ts';

type FunctionName =
  | '__wasm_call_ctors'
  | 'malloc'
  | 'free'
  | `hb_${'blob' | 'face' | 'font' | 'buffer'}_create`
  | `hb_buffer_${'reset' | 'add_codepoints' | 'guess_segment_properties'}`
  | `hb_buffer_set_${'direction' | 'script' | 'language' | 'flags'}`
  | `hb_buffer_get_${'length' | 'glyph_infos' | 'glyph_positions'}`
  | 'hb_font_set_variations'
  | 'hb_language_from_string'
  | 'hb_ot_layout_table_get_script_tags'
  | 'hb_shape';

type Exports = Readonly<Record<FunctionName, (...values: number[]) => number>> & {
  readonly memory: WebAssembly.Memory;
};

export interface ShapingRequest {
  readonly face: Face;
  readonly codePoints: readonly number[];
  /** The part of `codePoints` to shape. The rest is its context. */
  readonly start: number;
  readonly end: number;
  /** As in ISO 15924. Without it, the characters tell. */
  readonly script: string | undefined;
  /** As in BCP 47. */
  readonly language: string;
  readonly features: Readonly<Record<string, number>>;
  readonly isRightToLeft: boolean;
}

/** In font units, with y up. */
export interface PlacedGlyph {
  readonly id: number;
  /** An index in `codePoints`. */
  readonly cluster: number;
  readonly advance: number;
  readonly x: number;
  readonly y: number;
}

const PAGE_BYTES = 2 ** 16;
const MEMORY_MODE_WRITABLE = 2;
const [LEFT_TO_RIGHT, RIGHT_TO_LEFT] = [4, 5];
const REMOVE_DEFAULT_IGNORABLES = 8;
/** The 32-bit fields of both `hb_glyph_info_t` and `hb_glyph_position_t`. */
const GLYPH_FIELDS = 5;
const LONGEST_LANGUAGE = 35;

const tagOf = (name: string): number =>
  [...name.padEnd(4)].reduce((tag, letter) => (tag << 8) | letter.charCodeAt(0), 0);
const bitsOf = (value: number): number => new Int32Array(Float32Array.of(value).buffer)[0];

function abort(): never {
  throw new Error('HarfBuzz has stopped');
}

function listsScripts(table: Uint8Array | undefined): boolean {
  if (!table) return false;
  const list = table.length < 10 ? table.length : viewOf(table).getUint16(4);
  return list !== 0 && (table[list] !== 0 || table[list + 1] !== 0);
}

/** HarfBuzz with a memory of its own. The fonts in it are never freed: the whole is dropped instead. */
export class HarfBuzzInstance {
  readonly #exports: Exports;
  readonly #buffer: number;

  constructor(module: WebAssembly.Module) {
    const grow = (length: number): number => {
      const { memory } = this.#exports;
      return Number(memory.grow(Math.ceil(((length >>> 0) - this.byteLength) / PAGE_BYTES)) >= 0);
    };
    const imports = {
      env: {
        emscripten_resize_heap: grow,
        _abort_js: abort,
        _setitimer_js: abort,
        _emscripten_runtime_keepalive_clear: abort,
      },
      wasi_snapshot_preview1: { proc_exit: abort },
    };
    this.#exports = new WebAssembly.Instance(module, imports).exports as Exports;
    this.#exports.__wasm_call_ctors();
    this.#buffer = this.#exports.hb_buffer_create();
  }

  get byteLength(): number {
    return this.#exports.memory.buffer.byteLength;
  }

  /** HarfBuzz passes over a layout table that fails its checks, without a word. */
  isDamaged({ tables }: Face): boolean {
    return this.#faceOf(tables).isDamaged;
  }

  /** The glyphs from left to right. */
  shape({ face, codePoints, start, end, script, language, features, isRightToLeft }: ShapingRequest): PlacedGlyph[] {
    const [hb, buffer] = [this.#exports, this.#buffer];
    hb.hb_buffer_reset(buffer);
    this.#lend(Int32Array.from(codePoints), (text) =>
      hb.hb_buffer_add_codepoints(buffer, text, codePoints.length, start, end - start),
    );
    hb.hb_buffer_set_flags(buffer, REMOVE_DEFAULT_IGNORABLES);
    hb.hb_buffer_set_direction(buffer, isRightToLeft ? RIGHT_TO_LEFT : LEFT_TO_RIGHT);
    if (script) hb.hb_buffer_set_script(buffer, tagOf(script));
    const name = new TextEncoder().encode(language.slice(0, LONGEST_LANGUAGE) || 'und');
    this.#lend(name, (text) => hb.hb_buffer_set_language(buffer, hb.hb_language_from_string(text, name.length)));
    hb.hb_buffer_guess_segment_properties(buffer);

    const { font } = this.#fontOf(face);
    const settings = Object.entries(features);
    const records = Int32Array.from(settings.flatMap(([tag, value]) => [tagOf(tag), value, 0, -1]));
    this.#lend(records, (list) => hb.hb_shape(font, buffer, list, settings.length));
    return this.#readGlyphs();
  }

  #readGlyphs(): PlacedGlyph[] {
    const [hb, buffer] = [this.#exports, this.#buffer];
    const length = hb.hb_buffer_get_length(buffer);
    const [infos, positions] = [
      hb.hb_buffer_get_glyph_infos(buffer, 0),
      hb.hb_buffer_get_glyph_positions(buffer, 0),
    ].map((address) => new Int32Array(hb.memory.buffer, address, GLYPH_FIELDS * length));
    return Array.from({ length }, (_, index) => {
      const at = GLYPH_FIELDS * index;
      return {
        id: infos[at],
        cluster: infos[at + 2],
        advance: positions[at],
        x: positions[at + 2],
        y: positions[at + 3],
      };
    });
  }

  readonly #faceOf = oncePer((tables: Tables) => {
    const hb = this.#exports;
    // HarfBuzz looks for a table by bisection.
    const bytes = writeTables(new Map([...tables].sort(([first], [second]) => (first < second ? -1 : 1))));
    const face = hb.hb_face_create(hb.hb_blob_create(this.#copy(bytes), bytes.length, MEMORY_MODE_WRITABLE, 0, 0), 0);
    const isRefused = (tag: string): boolean =>
      listsScripts(tables.get(tag)) && hb.hb_ot_layout_table_get_script_tags(face, tagOf(tag), 0, 0, 0) === 0;
    return { face, isDamaged: isRefused('GSUB') || isRefused('GPOS') };
  });

  readonly #fontOf = oncePer(({ tables, variations }: Face) => {
    const hb = this.#exports;
    const font = hb.hb_font_create(this.#faceOf(tables).face);
    const axes = Object.entries(variations);
    const records = Int32Array.from(axes.flatMap(([tag, value]) => [tagOf(tag), bitsOf(value)]));
    if (axes.length > 0) this.#lend(records, (list) => hb.hb_font_set_variations(font, list, axes.length));
    return { font };
  });

  #copy({ buffer, byteOffset, byteLength }: Uint8Array | Int32Array): number {
    const address = this.#exports.malloc(byteLength + 1) || abort();
    new Uint8Array(this.#exports.memory.buffer).set(new Uint8Array(buffer, byteOffset, byteLength), address);
    return address;
  }

  #lend(data: Uint8Array | Int32Array, use: (address: number) => void): void {
    const address = this.#copy(data);
    use(address);
    this.#exports.free(address);
  }
}
