// With the option `forms`, a control's value is drawn by its field, so that a reader can replace it.
import type { DrawCommand, FieldCommand } from '../../graphics/display-list.ts';
import type { FormControl } from '../../render-tree/form-control.ts';
import { snapRectangle } from '../box-geometry.ts';
import type { PlacedBox } from '../context.ts';
import type { Scope } from '../scope.ts';
import { nativeWidget } from './widgets.ts';

export const FILLABLE: ReadonlySet<FormControl['type']> = new Set([
  'text',
  'password',
  'textarea',
  'select',
  'checkbox',
  'radio',
]);

export const isToggle = ({ type }: FormControl): boolean => type === 'checkbox' || type === 'radio';

/** The control of a box, if it becomes a field. */
export function fillableControl({ context, isArtifact }: Scope, { fragment }: PlacedBox): FormControl | undefined {
  const control = fragment.node.details?.control;
  if (!control || !context.job.options.forms || isArtifact || fragment.details?.isContinuation) return undefined;
  return FILLABLE.has(control.type) && fragment.style.visibility === 'visible' ? control : undefined;
}

/** `value` is what the box's children paint. */
export function fieldCommand(box: PlacedBox, control: FormControl, value: readonly DrawCommand[]): FieldCommand {
  const field = { type: 'field', owner: box.fragment.node.id, area: snapRectangle(box) } as const;
  if (!isToggle(control)) return { ...field, appearance: value };
  const [appearance, checkedAppearance] = [false, true].map((isChecked) =>
    nativeWidget(box, { ...control, isChecked, isIndeterminate: false }),
  );
  return { ...field, appearance, checkedAppearance };
}
