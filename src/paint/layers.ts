// The order of painting: https://drafts.csswg.org/css2/#painting-order
import type { DrawCommand } from '../graphics/display-list.ts';
import { ClippedList } from './clip-chain.ts';
import { append } from './commands.ts';

/** What a box that is painted as one unit holds, apart from its stacked descendants. One walk fills all phases. */
export class Layer {
  /** The background and border of the box itself. */
  readonly own: ClippedList;
  readonly blocks: ClippedList;
  readonly floats: ClippedList;
  readonly inlines: ClippedList;
  readonly outlines: ClippedList;

  constructor(baseDepth: number) {
    this.own = new ClippedList(baseDepth);
    this.blocks = new ClippedList(baseDepth);
    this.floats = new ClippedList(baseDepth);
    this.inlines = new ClippedList(baseDepth);
    this.outlines = new ClippedList(baseDepth);
  }

  /** `stacked` is given where the box is a stacking context. */
  flatten(commands: DrawCommand[], stacked: Stacked[] = []): DrawCommand[] {
    stacked.sort((first, second) => first.zIndex - second.zIndex);
    append(commands, this.own.commands);
    for (const entry of stacked) if (entry.zIndex < 0) append(commands, entry.commands);
    append(commands, this.blocks.commands);
    append(commands, this.floats.commands);
    append(commands, this.inlines.commands);
    append(commands, this.outlines.commands);
    for (const entry of stacked) if (entry.zIndex >= 0) append(commands, entry.commands);
    return commands;
  }
}

/** A positioned box or a stacking context, in the stacking context round it. */
export interface Stacked {
  readonly zIndex: number;
  /** Of its render node. */
  readonly id: number;
  readonly commands: DrawCommand[];
}
