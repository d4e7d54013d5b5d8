// What one box paints itself, as opposed to what its children do.
import { intersect, isEmpty, type Rectangle } from '../graphics/geometry.ts';
import type { RenderNode } from '../render-tree/render-node.ts';
import { paintDebugOutline, paintOutline } from './borders/outline.ts';
import { paintBackdrops, paintDecorations } from './box-decorations.ts';
import type { ClippedList } from './clip-chain.ts';
import type { PlacedBox } from './context.ts';
import { inlineExtent } from './inline-extent.ts';
import { paintReplaced } from './replaced.ts';
import { type Scope, surfaceOf } from './scope.ts';
import type { StyleTraits } from './style-traits.ts';

/** `list` takes the background and the border. */
export function paintOwnMarks(scope: Scope, box: PlacedBox, traits: StyleTraits, list: ClippedList): void {
  const { node, style, details } = box.fragment;
  const { layer, clips } = scope;
  if (style.visibility !== 'visible' || isEmpty(clips.visible)) return;
  if (details?.backdrops) paintBackdrops(surfaceOf(scope, list), box);
  if (traits.isDecorated) paintDecorations(surfaceOf(scope, list), box);
  if (node.details) paintDetails(scope, box);
  if (traits.hasOutline) paintOutline(layer.outlines.under(clips), box);
  if (scope.context.job.options.debug) paintDebugOutline(layer.outlines.under(clips), box);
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
