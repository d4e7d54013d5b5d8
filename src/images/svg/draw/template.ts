import type { Dimensions, Matrix, Rectangle } from '../../../graphics/geometry.ts';
import { transformBounds } from '../../../graphics/geometry.ts';
import { getAttribute } from '../../../html/dom.ts';
import { hrefOf } from '../scene/attributes.ts';
import { resolveText } from '../scene/lengths.ts';
import { GRADIENTS, type SvgNode } from '../scene/node.ts';
import { boxMatrix } from './context.ts';
import { ownTransform } from './placement.ts';

const UNIT_SQUARE: Dimensions = { width: 1, height: 1 };

const kindOf = ({ tag }: SvgNode): string => (GRADIENTS.has(tag) ? 'gradient' : tag);

/** Reads a resource. A gradient or a pattern takes what it lacks from the one that its `href` names. */
export class Template {
  readonly #chain: SvgNode[];

  constructor(resource: SvgNode) {
    const { source, tag } = resource;
    this.#chain = [resource];
    let next = tag === 'mask' ? undefined : source.resourceAt(hrefOf(resource.element));
    while (next && kindOf(next) === kindOf(resource) && !this.#chain.includes(next)) {
      if (!source.services.allowance.admitsElement(next.element, true, this.#chain.length)) break;
      this.#chain.push(next);
      next = source.resourceAt(hrefOf(next.element));
    }
  }

  /** The first that has children. */
  get content(): SvgNode {
    return this.#chain.find(({ content }) => content.length > 0) ?? this.#chain[0];
  }

  attribute(name: string): string | undefined {
    return this.#chain.map(({ element }) => getAttribute(element, name)).find((value) => value !== undefined);
  }

  /** Whether a `…Units` attribute asks for fractions of the subject's box. */
  isRelative(name: string, byDefault: boolean): boolean {
    const units = this.attribute(name);
    return byDefault ? units !== 'userSpaceOnUse' : units === 'objectBoundingBox';
  }

  /** Without a viewport, the length is a fraction of the subject's box. */
  length(name: string, fallback: string, viewport = UNIT_SQUARE): number {
    const [resource] = this.#chain;
    const owner = this.#chain.find(({ tag, element }) => tag === resource.tag && getAttribute(element, name));
    const given = owner && resolveText(getAttribute(owner.element, name), name, owner, viewport);
    return given ?? resolveText(fallback, name, resource, viewport) ?? 0;
  }

  /** `x`, `y`, `width` and `height` in user space. They are fractions of `box`, where one is given. */
  region(box: Rectangle | undefined, viewport: Dimensions, start: string, extent: string): Rectangle {
    const basis = box ? undefined : viewport;
    const [x, y] = [this.length('x', start, basis), this.length('y', start, basis)];
    const [width, height] = ['width', 'height'].map((name) => Math.max(0, this.length(name, extent, basis)));
    return box ? transformBounds(boxMatrix(box), { x, y, width, height }) : { x, y, width, height };
  }

  transform(name: string, viewport: Dimensions): Matrix | undefined {
    return ownTransform(this.#chain[0], viewport, this.attribute(name));
  }
}
