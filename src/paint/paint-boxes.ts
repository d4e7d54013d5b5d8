// Walks the fragments once, and sorts what they paint into layers: https://drafts.csswg.org/css2/#elaborate-stacking-contexts
import type { DrawCommand } from '../graphics/display-list.ts';
import { isTranslation, multiply, translation } from '../graphics/geometry.ts';
import { shapeBounds } from '../graphics/path.ts';
import { transformOf } from '../layout/box/transforms.ts';
import type { BoxFragment, Placed } from '../layout/fragment.ts';
import { paintRules } from './borders/rules.ts';
import { paintBackdrops } from './box-decorations.ts';
import { paintOwnMarks } from './box-marks.ts';
import { addClip, ClippedList, enterTransform, hideOutside, NOWHERE } from './clip-chain.ts';
import type { PlacedBox } from './context.ts';
import { fieldCommand, fillableControl } from './controls/fields.ts';
import { clipPathOf, legacyClip } from './effects/clips.ts';
import { composite } from './effects/group-effects.ts';
import { Layer } from './layers.ts';
import { enterBox, enterContent, newStack, type Scope, surfaceOf } from './scope.ts';
import { type StyleTraits, traitsOf } from './style-traits.ts';
import { decorateLine, type Line, PLAIN_LINE, paintTextFragment, startLine } from './text/line.ts';

/** Paints boxes that stand on their own. The first is the root, whose stacking context the others join. */
export function paintBoxes(scope: Scope, boxes: readonly Placed[]): DrawCommand[] {
  const { stacked } = scope.stack;
  for (const { x, y, fragment } of boxes) {
    if (fragment.type !== 'box') continue;
    const earlier = stacked.length;
    paintBox(scope, placeBox(fragment, x, y), PLAIN_LINE, false);
    // A box that comes from another page takes its turn in document order.
    const turn = stacked.findIndex(({ id }) => id > fragment.node.id);
    if (turn >= 0 && turn < earlier) stacked.splice(turn, 0, ...stacked.splice(earlier));
  }
  return scope.layer.flatten([], stacked);
}

const placeBox = (fragment: BoxFragment, x: number, y: number): PlacedBox => ({
  x,
  y,
  width: fragment.width,
  height: fragment.height,
  fragment,
});

function paintChildren(
  scope: Scope,
  parent: BoxFragment,
  children: readonly Placed[],
  left: number,
  top: number,
  line: Line,
): void {
  const areItems = parent.node.kind === 'flex' || parent.node.kind === 'grid';
  for (const placed of children) {
    const { fragment } = placed;
    const x = left + placed.x;
    const y = top + placed.y;
    switch (fragment.type) {
      case 'text':
        paintTextFragment(scope, fragment, x, y, line);
        break;
      case 'line':
        paintChildren(scope, parent, fragment.children, x, y, startLine(scope, parent.style, y, fragment.baseline));
        break;
      case 'column':
        paintChildren(scope, parent, fragment.children, x, y, line);
        break;
      case 'box':
      case 'inline':
        paintBox(scope, placeBox(fragment, x, y), line, areItems);
    }
  }
}

/** Finds the layer that a box belongs in. */
function paintBox(outer: Scope, box: PlacedBox, line: Line, isItem: boolean): void {
  const { type, node, style, details } = box.fragment;
  const traits = traitsOf(style);
  const scope = enterBox(outer, box);
  const { layer, clips } = scope;
  if (details?.backdrops) paintBackdrops(surfaceOf(scope, layer.blocks), box);
  const zIndex = traits.isPositioned || isItem ? style.zIndex : 'auto';
  const isRoot = node === scope.context.document.tree.root;
  if (zIndex !== 'auto' || isStackingContext(box.fragment, traits)) {
    const commands = paintStackingContext(scope, box, line);
    scope.stack.stacked.push({ zIndex: zIndex === 'auto' || isRoot ? 0 : zIndex, id: node.id, commands });
  } else if (isRoot) paintContent(scope, box, traits, line, layer.own);
  else if (traits.isPositioned) {
    const commands: DrawCommand[] = [];
    scope.stack.stacked.push({ zIndex: 0, id: node.id, commands });
    paintAsUnit(scope, box, line, 0).flatten(commands);
  } else if (type === 'inline') paintContent(scope, box, traits, line, layer.inlines);
  else if (node.placement === 'block' && !isItem && node.pseudo !== 'marker')
    paintContent(scope, box, traits, line, layer.blocks);
  else {
    const unit = paintAsUnit(scope, box, line, clips.depth);
    unit.flatten((node.placement === 'float' || node.placement === 'page' ? layer.floats : layer.inlines).under(clips));
  }
}

function isStackingContext({ style }: BoxFragment, traits: StyleTraits): boolean {
  if (traits.isPositioned && (style.position === 'fixed' || style.position === 'sticky')) return true;
  return traits.hasGroupEffect || traits.containsFixed;
}

/** Paints a box as if it were a stacking context, but leaves its stacked descendants to the real one. */
function paintAsUnit(scope: Scope, box: PlacedBox, line: Line, baseDepth: number): Layer {
  const layer = new Layer(baseDepth);
  paintContent({ ...scope, layer }, box, traitsOf(box.fragment.style), line, layer.own);
  return layer;
}

function paintStackingContext(scope: Scope, box: PlacedBox, line: Line): DrawCommand[] {
  const { fragment } = box;
  if (fragment.style.mixBlendMode !== 'normal') scope.stack.holdsBlending = true;
  const own = transformOf(fragment);
  if (!own) return paintComposited(scope, box, line);
  // Chromium snaps the box's corner. Only a translation hands the fraction that is left on to the content.
  const corner = { x: Math.round(box.x), y: Math.round(box.y) };
  const placed = isTranslation(own) ? placeBox(fragment, box.x - corner.x, box.y - corner.y) : placeBox(fragment, 0, 0);
  const transform = multiply(translation(corner.x, corner.y), own);
  const clip = legacyClip(placed);
  const outerClips = clip && scope.clips.link ? scope.clips.link.parent : scope.clips;
  const start = enterTransform(outerClips, transform);
  if (!start) return [];
  const clips = clip ? addClip(start, clip) : start;
  const context = { ...scope.context, viewport: undefined };
  const children = paintComposited({ ...scope, context, clips, absoluteClips: clips, fixedClips: clips }, placed, line);
  const list = new ClippedList(0);
  list.under(outerClips).push({ type: 'group', transform, children });
  return list.commands;
}

function paintComposited(outer: Scope, box: PlacedBox, line: Line): DrawCommand[] {
  const { context } = outer;
  const clip = clipPathOf(box, context);
  const stack = newStack();
  const shown = box.fragment.style.opacity === 0 ? NOWHERE : clip && shapeBounds(clip.shape);
  const clips = shown ? hideOutside(outer.clips, shown) : outer.clips;
  const absoluteClips = shown ? hideOutside(outer.absoluteClips, shown) : outer.absoluteClips;
  const scope = { ...outer, stack, clips, absoluteClips };
  const commands = paintAsUnit(scope, box, line, 0).flatten([], stack.stacked);
  return composite({ context, commands, visible: clips.visible }, box, clip, stack.holdsBlending);
}

/** `list` takes the box's own background and border. */
function paintContent(scope: Scope, box: PlacedBox, traits: StyleTraits, outerLine: Line, list: ClippedList): void {
  const { fragment } = box;
  const { type, node, style, details } = fragment;
  paintOwnMarks(scope, box, traits, list);
  const inner = enterContent(scope, box, traits);
  let line = type === 'inline' ? outerLine : PLAIN_LINE;
  if (type === 'inline' && traits.decoratesText)
    line = decorateLine(scope, line, style, box.y + (fragment.firstBaseline ?? 0));
  const rules = traits.isVisible ? details?.rules : undefined;
  const isTable = node.kind === 'table';
  if (rules && !isTable) paintRules(scope.layer.blocks.under(inner.clips), rules, box);
  const control = node.details && fillableControl(scope, box);
  if (control) {
    const value = new Layer(scope.clips.depth);
    paintChildren({ ...inner, layer: value }, fragment, fragment.children, box.x, box.y, line);
    scope.layer.inlines.under(scope.clips).push(fieldCommand(box, control, value.flatten([])));
  } else paintChildren(inner, fragment, fragment.children, box.x, box.y, line);
  if (rules && isTable) paintRules(scope.layer.blocks.under(scope.clips), rules, box);
}
