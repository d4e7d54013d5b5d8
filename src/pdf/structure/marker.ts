import type { Rectangle } from '../../graphics/geometry.ts';
import type { Canvas } from '../content/canvas.ts';
import type { Operators } from '../content/operators.ts';
import type { Marker } from '../content/surface.ts';
import type { Reference } from '../objects.ts';
import type { MarkedStream, Slot } from './element.ts';
import type { Tags } from './tags.ts';

export class StreamMarker implements Marker {
  readonly #tags: Tags;
  readonly #canvas: Canvas;
  readonly #stream: MarkedStream;
  #open: Slot | 'artifact' | 'pagination' | undefined;

  constructor(tags: Tags, canvas: Canvas, page: Reference) {
    this.#tags = tags;
    this.#canvas = canvas;
    this.#stream = { page, form: undefined, parents: [] };
  }

  mark(owner: number | undefined, bounds?: Rectangle): void {
    const slot = this.#tags.slotOf(owner);
    const open = this.#open;
    if (!slot) {
      if (open !== 'artifact') this.#begin('artifact').operator('/Artifact BMC');
      return;
    }
    const { element, order } = slot;
    // Text that follows on in the source stays in one mark, which keeps the tree small.
    const step = typeof open === 'object' && open.element === element ? order - open.order : -1;
    if (step === 0 || step === 1) {
      this.#open = slot;
      return;
    }
    const stream = this.#stream;
    const identifier = stream.parents.push(element) - 1;
    element.add({ order, stream, identifier });
    element.keep();
    if (element.node?.id === owner) element.bounds ??= bounds;
    this.#begin(slot).write('/').write(element.role).write('<</MCID ').write(String(identifier)).operator('>>BDC');
  }

  markPagination(place: 'Header' | 'Footer' | undefined): void {
    this.#begin('pagination').operator(`/Artifact<</Type/Pagination${place ? `/Subtype/${place}` : ''}>>BDC`);
  }

  #begin(mark: Slot | 'artifact' | 'pagination'): Operators {
    this.close();
    this.#open = mark;
    return this.#canvas.endText();
  }

  close(): void {
    if (this.#open) this.#canvas.endText().operator('EMC');
    this.#open = undefined;
  }

  nest(canvas: Canvas): Marker {
    return new StreamMarker(this.#tags, canvas, this.#stream.page);
  }

  finish(write: (key: number | undefined) => Reference): Reference {
    this.close();
    const stream = this.#stream;
    const written = write(stream.parents.length > 0 ? this.#tags.addParents(stream.parents) : undefined);
    if (written !== stream.page) stream.form = written;
    return written;
  }
}
