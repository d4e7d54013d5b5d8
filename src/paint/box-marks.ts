// What one box paints itself, as opposed to what its children do.
import { intersect, isEmpty, type Rectangle } from '../graphics/geometry.ts';
import { NO_EDGES } from '../layout/fragment.ts';
import type { FormControl } from '../render-tree/form-control.ts';
import type { RenderNode } from '../render-tree/render-node.ts';
import { paintDebugOutline, paintOutline } from './borders/outline.ts';
import { paintDecorations } from './box-decorations.ts';
import { boxGeometry } from './box-geometry.ts';
import { paintBoxShadows } from './box-shadow.ts';
import type { ClippedList } from './clip-chain.ts';
import { append } from './commands.ts';
import type { PlacedBox } from './context.ts';
import { fillableControl, isToggle } from './controls/fields.ts';
import { nativeWidget, widgetContent } from './controls/widgets.ts';
import { inlineExtent } from './inline-extent.ts';
import { paintReplaced } from './replaced.ts';
import { type Scope, surfaceOf } from './scope.ts';
import type { StyleTraits } from './style-traits.ts';

/** `list` takes the background and the border. */
export function paintOwnMarks(scope: Scope, box: PlacedBox, traits: StyleTraits, list: ClippedList): void {
  const { node } = box.fragment;
  const { layer, clips } = scope;
  if (!traits.isVisible || isEmpty(clips.visible)) return;
  if (node.details?.control) paintControl(scope, box, node.details.control, list);
  else if (traits.isDecorated) paintDecorations(surfaceOf(scope, list), box);
  if (node.details) paintDetails(scope, box);
  if (traits.hasOutline) paintOutline(layer.outlines.under(clips), box);
  if (scope.context.job.options.debug) paintDebugOutline(layer.outlines.under(clips), box);
}

function paintControl(scope: Scope, box: PlacedBox, control: FormControl, list: ClippedList): void {
  if (isToggle(control) && fillableControl(scope, box)) return;
  const surface = surfaceOf(scope, list);
  if (control.isNative) {
    paintBoxShadows(surface, box.fragment.style, boxGeometry(box, NO_EDGES, NO_EDGES), 'outer');
    append(surface.commands, nativeWidget(box, control));
  } else paintDecorations(surface, box);
  append(surface.commands, widgetContent(box, control));
}

function paintDetails(scope: Scope, box: PlacedBox): void {
  const { node } = box.fragment;
  const { image, link, splitInlines } = node.details ?? {};
  if (image) paintReplaced(surfaceOf(scope, scope.layer.inlines), box, image, scope.isArtifact ? undefined : node.id);
  if (link !== undefined) addLink(scope, node, inlineExtent(box));
  for (const inline of splitInlines ?? []) addLink(scope, inline, box);
}

function addLink({ layer, clips, isArtifact }: Scope, node: RenderNode, extent: Rectangle): void {
  const link = node.details?.link;
  const area = intersect(extent, clips.visible);
  if (link === undefined || isEmpty(area)) return;
  const target = link.startsWith('#') ? { anchor: link.slice(1) } : { url: link };
  layer.inlines.under(clips).push({ type: 'link', area, target, owner: isArtifact ? undefined : node.id });
}
