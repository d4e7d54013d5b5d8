import { type DrawCommand, isPath, type Paint, type Shape } from '../../../graphics/display-list.ts';
import type { SvgNode } from '../scene/node.ts';
import type { Commands } from './context.ts';

/** A gradient, a pattern or a mask takes several objects in the PDF. */
export const RESOURCE_WEIGHT = 10;
const NUMBERS_PER_PIECE = 100;
const weights = new WeakMap<Commands, number>();

export const weighShape = (shape: Shape): number => (isPath(shape) ? Math.floor(shape.length / NUMBERS_PER_PIECE) : 0);

const weighPaint = (paint: Paint | undefined): number => (paint && 'commands' in paint ? weigh(paint.commands) : 0);

function weighParts(command: DrawCommand): number {
  switch (command.type) {
    case 'group':
      return weigh(command.children) + weigh(command.mask?.commands ?? []) + weighShape(command.clip?.shape ?? []);
    case 'fill':
      return weighShape(command.shape) + weighPaint(command.paint);
    case 'stroke':
      return weighShape(command.shape) + weighPaint(command.stroke.paint);
    case 'text':
      return (
        command.run.glyphs.length / NUMBERS_PER_PIECE + weighPaint(command.fill) + weighPaint(command.stroke?.paint)
      );
    default:
      return 0;
  }
}

/** How many pieces commands hold, with those that they share counted each time. */
function weigh(commands: Commands): number {
  const weight = weights.get(commands) ?? commands.reduce((sum, command) => sum + 1 + weighParts(command), 0);
  weights.set(commands, weight);
  return weight;
}

/** Charges ready-made commands to the allowance where they are a copy, and gives none once that is spent. */
export const admitted = (commands: Commands, { source }: SvgNode, isCopy: boolean): Commands =>
  !isCopy || source.services.allowance.admits(weigh(commands), true) ? commands : [];
