import { remember } from '../../common/remember.ts';
import {
  type DrawCommand,
  type FillCommand,
  type GroupCommand,
  type ImageCommand,
  isColor,
  isPath,
  type Shape,
  type StrokeCommand,
} from '../../graphics/display-list.ts';
import {
  EVERYWHERE,
  IDENTITY,
  intersect,
  invert,
  isEmpty,
  type Matrix,
  multiply,
  outset,
  type Rectangle,
  transformBounds,
} from '../../graphics/geometry.ts';
import { shapeBounds } from '../../graphics/path.ts';
import type { Reference } from '../objects.ts';
import { Canvas } from './canvas.ts';
import { blends, contentBounds, inkBounds, needsLayer } from './groups.ts';
import { setAlpha, setLineStyle, setMask, setPaint, TRANSPARENCY_GROUP } from './paints.ts';
import type { SharedObjects } from './shared-objects.ts';
import type { Marker, Surface } from './surface.ts';
import { drawText } from './text.ts';

/** PDF/A allows 28 nested states in a stream. A layer is a new stream, and its content may need a few. */
const DEEPEST_STATE = 24;

/** `visible` is the part of the canvas's own space that can be seen. */
export function createSurface(canvas: Canvas, shared: SharedObjects, visible: Rectangle, marker?: Marker): Surface {
  return {
    canvas,
    shared,
    marker,
    opacity: 1,
    toPage: canvas.state.matrix,
    visible,
    annotations: [],
    record(commands: readonly DrawCommand[], transform: Matrix = IDENTITY): Canvas {
      const inner = new Canvas(this.canvas);
      inner.magnify(transform);
      drawCommands(createSurface(inner, shared, EVERYWHERE), commands);
      return inner;
    },
  };
}

export function drawCommands(surface: Surface, commands: readonly DrawCommand[]): void {
  for (const command of commands) {
    switch (command.type) {
      case 'text':
        drawText(surface, command);
        break;
      case 'fill':
      case 'stroke':
        drawShape(surface, command);
        break;
      case 'image':
        drawImage(surface, command);
        break;
      case 'group':
        drawGroup(surface, command);
        break;
      default:
        surface.annotations.push({ command, matrix: surface.toPage, visible: surface.visible });
    }
  }
}

const hasNoPoints = (shape: Shape): boolean => isPath(shape) && shape.length === 0;

function drawShape(surface: Surface, command: FillCommand | StrokeCommand): void {
  const { canvas } = surface;
  const { shape } = command;
  const isFill = command.type === 'fill';
  // Readers show a hairline for a rectangle with no area and for a stroke with no width.
  if (hasNoPoints(shape) || (isFill ? !isPath(shape) && isEmpty(shape) : !(command.stroke.width > 0))) return;
  const paint = isFill ? command.paint : command.stroke.paint;
  surface.marker?.mark(undefined);
  if (!isColor(paint)) canvas.save();
  setPaint(surface, command.type, paint, () => inkBounds(command));
  if (!isFill) setLineStyle(canvas, command.stroke);
  canvas.trace(shape).operator(isFill ? (command.rule === 'evenodd' ? 'f*' : 'f') : 'S');
  if (!isColor(paint)) canvas.restore();
}

function drawImage(surface: Surface, { bitmap, area, isSmooth = false }: ImageCommand): void {
  if (isEmpty(area)) return;
  const { canvas, shared } = surface;
  surface.marker?.mark(undefined);
  setAlpha(surface, surface.opacity);
  canvas.save();
  canvas.transform([area.width, 0, 0, -area.height, area.x, area.y + area.height]);
  canvas.paintObject(shared.bitmaps.add(bitmap, isSmooth));
  canvas.restore();
}

/** Gives whether the group has one mark for all that is in it. */
function markAsWhole({ marker, toPage, visible }: Surface, group: GroupCommand): boolean {
  if (!marker || (group.owner === undefined && !group.isPagination)) return false;
  const bounds = transformBounds(toPage, inkBounds(group));
  if (group.owner !== undefined) marker.mark(group.owner, bounds);
  else {
    const middle = visible.y + visible.height / 2;
    marker.markPagination(bounds.y > middle ? 'Header' : bounds.y + bounds.height < middle ? 'Footer' : undefined);
  }
  return true;
}

function drawGroup(outer: Surface, group: GroupCommand): void {
  const { canvas } = outer;
  const { transform, clip, children } = group;
  if (children.length === 0 || (transform && !invert(transform)) || (clip && hasNoPoints(clip.shape))) return;
  const toPage = transform ? multiply(outer.toPage, transform) : outer.toPage;
  const visible = clip ? intersect(outer.visible, transformBounds(toPage, shapeBounds(clip.shape))) : outer.visible;
  const marker = markAsWhole(outer, group) ? undefined : outer.marker;
  const surface = { ...outer, marker, toPage, visible, opacity: outer.opacity * (group.opacity ?? 1) };
  const isLayer = needsLayer(group) || canvas.depth >= DEEPEST_STATE;
  if (!transform && !clip && !isLayer) {
    drawChildren(surface, group);
    return;
  }
  marker?.close();
  canvas.save();
  if (transform) canvas.transform(transform);
  if (clip) canvas.trace(clip.shape).operator(clip.rule === 'evenodd' ? 'W* n' : 'W n');
  if (isLayer) drawLayer(surface, group);
  else drawChildren(surface, group);
  marker?.close();
  canvas.restore();
}

/** A shared drawing is stored once, as a form. Its parts take an opacity one by one, which a form would not hand on. */
function drawChildren(surface: Surface, group: GroupCommand): void {
  const { children } = group;
  const { canvas, shared } = surface;
  if (!group.isShared || surface.opacity < 1) {
    drawCommands(surface, children);
    return;
  }
  const forms = remember(shared.drawings, children, () => new Map());
  const form = remember(forms, canvas.state.precision, () => {
    const bounds = contentBounds(group);
    // A tight box would cut the soft edges of the outermost shapes.
    return surface.record(children).toForm(shared.objects, outset(bounds, Math.max(bounds.width, bounds.height)));
  });
  surface.marker?.mark(undefined);
  setAlpha(surface, 1);
  canvas.paintObject(form);
}

/** Draws the children on their own, and then lays them on the page as one. */
function drawLayer(surface: Surface, group: GroupCommand): void {
  const { canvas, shared } = surface;
  const { mask, blendMode = 'normal' } = group;
  const visible = transformBounds(invert(surface.toPage) ?? IDENTITY, surface.visible);
  const bounds = intersect(contentBounds(group), visible);
  const layer = new Canvas(canvas);
  const marker = surface.marker?.nest(layer);
  drawChildren({ ...surface, canvas: layer, marker, opacity: 1 }, group);
  const write = (key?: number): Reference =>
    layer.toForm(shared.objects, bounds, { Group: TRANSPARENCY_GROUP, StructParents: key });
  const form = marker ? marker.finish(write) : write();
  if (mask) setMask(surface, surface.record(mask.commands), bounds, mask.mode === 'alpha' ? 'Alpha' : 'Luminosity');
  if (blends(group)) {
    const name = blendMode.replace(/(?:^|-)(.)/g, (_, letter: string) => letter.toUpperCase());
    canvas.setParameters(shared.dictionary({ BM: name.startsWith('Plus') ? 'Screen' : name }));
  }
  setAlpha(surface, surface.opacity);
  canvas.paintObject(form);
}
