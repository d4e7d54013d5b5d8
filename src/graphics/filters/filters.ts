// https://drafts.fxtf.org/filter-effects/#filter-functions. PDF has no filters, so each mark is changed by itself.
import type { ComputedStyle } from '../../css/computed-style.ts';
import { type Color, type ColorFilter, type FillRule, type Shadow, usedColor } from '../../css/values/computed.ts';
import type { Job } from '../../options/job.ts';
import { blurredPath } from '../blur.ts';
import { commandBounds } from '../command-bounds.ts';
import {
  type DrawCommand,
  type GroupCommand,
  type ImageCommand,
  isColor,
  type Path,
  type TextCommand,
} from '../display-list.ts';
import { IDENTITY, outset, scaling, transformBounds, translation } from '../geometry.ts';
import { runOutline } from '../glyph-outlines.ts';
import { roughStroke, toPath, transformPath } from '../path.ts';
import type { BlurBudget } from './blur-budget.ts';
import { filterColor, overlaysFor } from './color-filters.ts';
import { keepColors, recolor, type Unrecolorable } from './recolor.ts';

interface FilterContext {
  readonly job: Job;
  readonly blurs: BlurBudget;
}

export function applyFilters(
  content: DrawCommand[],
  style: Pick<ComputedStyle, 'filter' | 'color'>,
  context: FilterContext,
): DrawCommand[] {
  return style.filter.reduce((children, filter): DrawCommand[] => {
    switch (filter.type) {
      case 'opacity':
        return [{ type: 'group', opacity: filter.amount, children }];
      case 'blur':
        return filter.deviation > 0 ? blur(children, filter.deviation, context) : children;
      case 'drop-shadow':
        return [dropShadow(children, filter.shadow, usedColor(filter.shadow.color, style), context)].concat(children);
      default:
        return recolor(children, {
          color: (color) => filterColor(filter, color),
          picture: (command) => filterPicture(command, filter, context),
        });
    }
  }, content);
}

function filterPicture(picture: Unrecolorable, filter: ColorFilter, { job }: FilterContext): DrawCommand {
  const overlays = overlaysFor(filter);
  if (!overlays) {
    job.warn('unsupported-css', `filter: ${filter.type}() is skipped for bitmaps. Apply it to the picture's file.`);
    return picture;
  }
  const shape = outset(commandBounds(picture), 1);
  const layers = overlays.map(
    ({ blendMode, color }): DrawCommand => ({
      type: 'group',
      blendMode,
      children: [{ type: 'fill', shape, paint: color }],
    }),
  );
  const group = picture.type === 'group' ? picture : isolatePicture(picture);
  return keepColors({ ...group, children: [...group.children, ...layers] });
}

/** A group in which overlays cover the picture and nothing else. */
function isolatePicture(picture: ImageCommand | TextCommand): GroupCommand {
  if (picture.type === 'image' && !picture.bitmap.alpha) {
    return { type: 'group', isolate: true, clip: { shape: picture.area }, children: [picture] };
  }
  // The mask brings the transparency, which must not count twice.
  const opaque = picture.type === 'image' ? { ...picture, bitmap: { ...picture.bitmap, alpha: undefined } } : picture;
  return { type: 'group', isolate: true, mask: { mode: 'alpha', commands: [picture] }, children: [opaque] };
}

/** Text becomes a picture, since a blur is often there to hide it. `scale` is the px in one unit of the commands. */
function blur(commands: readonly DrawCommand[], deviation: number, context: FilterContext, scale = 1): DrawCommand[] {
  const blurPath = (path: Path, color: Color, rule?: FillRule): DrawCommand[] =>
    context.blurs
      .spend(() => blurredPath(transformPath(path, scaling(scale)), deviation, color, rule))
      .map((picture) => ({ ...picture, area: transformBounds(scaling(1 / scale), picture.area) }));
  return commands.flatMap((command): DrawCommand | DrawCommand[] => {
    if (command.type === 'link' || command.type === 'field') return command;
    if (command.type === 'group' && !command.mask) {
      const [a, b, c, d] = command.transform ?? IDENTITY;
      const inner = scale * Math.sqrt(Math.abs(a * d - b * c));
      return inner > 0 ? { ...command, children: blur(command.children, deviation, context, inner) } : [];
    }
    if (command.type === 'text') {
      return command.fill && isColor(command.fill) ? blurPath(runOutline(command.run, command), command.fill) : [];
    }
    if (command.type === 'fill' && isColor(command.paint))
      return blurPath(toPath(command.shape), command.paint, command.rule);
    if (command.type === 'stroke' && isColor(command.stroke.paint)) {
      return blurPath(roughStroke(toPath(command.shape), command.stroke.width), command.stroke.paint);
    }
    context.job.warn('unsupported-css', 'filter cannot blur bitmaps or gradients, and prints them sharp.');
    return command;
  });
}

/** The marks as plain shapes in one colour. */
function silhouette(commands: readonly DrawCommand[], paint: Color): DrawCommand[] {
  const tinted = (color: Color): Color => ({ ...paint, alpha: color.alpha });
  return commands.flatMap((command): DrawCommand | DrawCommand[] => {
    switch (command.type) {
      case 'group':
        return { ...command, owner: undefined, blendMode: undefined, children: silhouette(command.children, paint) };
      case 'text':
        return command.fill ? { type: 'fill', shape: runOutline(command.run, command), paint } : [];
      case 'image': {
        const fill: DrawCommand = { type: 'fill', shape: command.area, paint };
        return command.bitmap.alpha
          ? { type: 'group', mask: { mode: 'alpha', commands: [command] }, children: [fill] }
          : fill;
      }
      case 'fill':
        return { ...command, paint: isColor(command.paint) ? tinted(command.paint) : paint };
      case 'stroke':
        return { ...command, stroke: { ...command.stroke, paint } };
      default:
        return [];
    }
  });
}

function dropShadow(
  commands: readonly DrawCommand[],
  shadow: Shadow,
  color: Color,
  context: FilterContext,
): DrawCommand {
  const shapes = silhouette(commands, { ...color, alpha: 1 });
  const children = shadow.blur > 0 ? blur(shapes, shadow.blur, context) : shapes;
  return { type: 'group', opacity: color.alpha, transform: translation(shadow.x, shadow.y), children };
}
