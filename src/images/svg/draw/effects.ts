// https://drafts.fxtf.org/css-masking/
import { shapeClip } from '../../../graphics/basic-shapes.ts';
import type { Clip } from '../../../graphics/display-list.ts';
import { IDENTITY, isEmpty, type Matrix, multiply, outset } from '../../../graphics/geometry.ts';
import { toPath, transformPath } from '../../../graphics/path.ts';
import { getAttribute } from '../../../html/dom.ts';
import { childNodesOf, SHAPES, type SvgNode } from '../scene/node.ts';
import {
  boxMatrix,
  type Commands,
  drawChildren,
  enter,
  group,
  type Subject,
  transformed,
  withTransform,
} from './context.ts';
import { applyOwnFilters } from './filters.ts';
import { strokeWidthOf } from './paint.ts';
import { transformOf } from './placement.ts';
import { Template } from './template.ts';
import { RESOURCE_WEIGHT } from './weight.ts';

const isOutline = ({ tag }: SvgNode): boolean => SHAPES.has(tag) || tag === 'text';
const mayClip = (node: SvgNode): boolean =>
  isOutline(node) || (node.tag === 'use' && childNodesOf(node).every(isOutline));

/** A single shape can be a true clip. The union of several needs a mask. */
function asClip(commands: Commands, matrix: Matrix): Clip | undefined {
  const [only] = commands;
  if (commands.length !== 1) return undefined;
  if (only.type === 'fill') return { shape: transformPath(toPath(only.shape), matrix), rule: only.rule };
  if (only.type !== 'group' || only.clip || only.mask) return undefined;
  return asClip(only.children, multiply(matrix, only.transform ?? IDENTITY));
}

function clipTo(resource: SvgNode, content: Commands, subject: Subject): Commands {
  const context = enter(resource, subject.context);
  if (!context) return content;
  let transform = transformOf(resource, context.viewport) ?? IDENTITY;
  if (getAttribute(resource.element, 'clipPathUnits') === 'objectBoundingBox') {
    const box = subject.bounds();
    if (!box) return [];
    transform = multiply(transform, boxMatrix(box));
  }
  const inner = transformed({ ...context, purpose: 'clip' }, transform);
  const outlines = childNodesOf(resource).flatMap((child) => (mayClip(child) ? context.drawNode(child, inner) : []));
  if (outlines.length === 0) return [];
  const clip = asClip(outlines, transform);
  if (!clip && !resource.source.services.allowance.admits(RESOURCE_WEIGHT, true)) return [];
  const clipped = group(
    content,
    clip ? { clip } : { mask: { mode: 'alpha', commands: withTransform(outlines, transform) } },
  );
  return applyClip(clipped, { ...subject, node: resource, context });
}

function applyClip(content: Commands, subject: Subject): Commands {
  const { style, source } = subject.node;
  const { clipPath } = style;
  if (clipPath === 'none') return content;
  if (clipPath.type === 'url') {
    const resource = source.resourceAt(clipPath.url);
    return resource?.tag === 'clipPath' ? clipTo(resource, content, subject) : content;
  }
  const bounds = subject.bounds();
  if (!bounds) return content;
  const hasStroke = style.stroke !== 'none' && (clipPath.box === 'border-box' || clipPath.box === 'margin-box');
  const box = outset(bounds, hasStroke ? strokeWidthOf(subject) / 2 : 0);
  return group(content, { clip: clipPath.shape ? shapeClip(clipPath.shape, box) : { shape: box } });
}

function applyMask(content: Commands, subject: Subject): Commands {
  const { style, source } = subject.node;
  const [image] = style.maskImage;
  if (image === 'none' || image.type !== 'url') return content;
  const resource = source.resourceAt(image.url);
  const context = resource?.tag === 'mask' && enter(resource, subject.context);
  if (!context) return content;
  const template = new Template(resource);
  const box = subject.bounds();
  if (!box || !source.services.allowance.admits(RESOURCE_WEIGHT, true)) return [];
  const region = template.region(
    template.isRelative('maskUnits', true) ? box : undefined,
    context.viewport,
    '-10%',
    '120%',
  );
  const transform = template.isRelative('maskContentUnits', false) ? boxMatrix(box) : undefined;
  const mode = resource.style.maskType;
  const inner = transformed({ ...context, purpose: mode === 'alpha' ? 'color' : mode }, transform);
  const commands = withTransform(drawChildren(resource, inner), transform);
  if (isEmpty(region) || commands.length === 0) return [];
  return group(content, { clip: { shape: region }, mask: { mode, commands } });
}

/** https://www.w3.org/TR/SVG2/render.html#Grouping */
export function applyEffects(content: Commands, subject: Subject): Commands {
  if (content.length === 0) return content;
  if (subject.context.purpose === 'clip') return applyClip(content, subject);
  const masked = applyMask(applyClip(applyOwnFilters(content, subject), subject), subject);
  const { opacity, mixBlendMode, isolation } = subject.node.style;
  const isPlain = opacity === 1 && mixBlendMode === 'normal' && isolation === 'auto' && masked === content;
  if (opacity === 0) return [];
  return isPlain ? content : group(masked, { opacity, blendMode: mixBlendMode, isolate: true });
}
