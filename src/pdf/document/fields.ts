// Form controls as the fields of ISO 32000-1, 12.7. Each comes with the look that it was painted in.

import { remember } from '../../common/remember.ts';
import type { DrawCommand, FieldCommand } from '../../graphics/display-list.ts';
import { intersect, isEmpty, multiply, transformBounds, translation } from '../../graphics/geometry.ts';
import { type Element, getAttribute, hasAttribute, parentElement } from '../../html/dom.ts';
import { FILLABLE, isToggle } from '../../paint/controls/fields.ts';
import { integerAttribute } from '../../render-tree/elements/attributes.ts';
import type { FormControl } from '../../render-tree/form-control.ts';
import type { RenderNode } from '../../render-tree/render-node.ts';
import { Canvas, toBox } from '../content/canvas.ts';
import { createSurface, drawCommands } from '../content/draw.ts';
import type { SharedObjects } from '../content/shared-objects.ts';
import type { PlacedAnnotation } from '../content/surface.ts';
import { addObject, type Dictionary, escapeName, type Reference, textString } from '../objects.ts';
import type { AccessibleNames } from '../structure/names.ts';
import { PRINTED } from './links.ts';

const READ_ONLY = 1 << 0;
const REQUIRED = 1 << 1;
const MULTILINE = 1 << 12;
const PASSWORD = 1 << 13;
const RADIO = (1 << 14) | (1 << 15);
const COMBO = 1 << 17;
const MULTIPLE = 1 << 21;

/** A name may have 127 bytes. */
const LONGEST_STATE = 30;

interface Control {
  readonly node: RenderNode;
  readonly element: Element;
  readonly control: FormControl;
}

interface RadioGroup {
  readonly field: Reference;
  readonly widgets: Reference[];
  readonly states: UniqueNames;
  checked?: Reference;
}

/** Adds a number to a name that is taken. */
class UniqueNames {
  readonly #uses: Map<string, number>;

  constructor(...reserved: string[]) {
    this.#uses = new Map(reserved.map((name) => [name, 1]));
  }

  take(wanted: string): string {
    const use = (this.#uses.get(wanted) ?? 0) + 1;
    this.#uses.set(wanted, use);
    return use === 1 ? wanted : this.take(`${wanted}_${use}`);
  }
}

function findControls(node: RenderNode, found: Map<number, Control>): Map<number, Control> {
  const { element, details } = node;
  const control = details?.control;
  if (element && control && FILLABLE.has(control.type)) found.set(node.id, { node, element, control });
  if (details?.legend) findControls(details.legend, found);
  for (const child of node.children) findControls(child, found);
  return found;
}

function formOf(element: Element | undefined): Element | undefined {
  return !element || element.tagName === 'form' ? element : formOf(parentElement(element));
}

function commonFlags({ element, control }: Control): number {
  const isReadOnly = control.isDisabled || hasAttribute(element, 'readonly');
  return (isReadOnly ? READ_ONLY : 0) | (hasAttribute(element, 'required') ? REQUIRED : 0);
}

function describeText(source: Control): Dictionary {
  const { type, value } = source.control;
  // A file must not hold a password.
  const text = type === 'password' ? undefined : textString(value);
  const flags = commonFlags(source) | (type === 'textarea' ? MULTILINE : type === 'password' ? PASSWORD : 0);
  return { FT: 'Tx', Ff: flags, V: text, DV: text, MaxLen: integerAttribute(source.element, 'maxlength', 1) };
}

function describeChoice(source: Control): Dictionary {
  const { options = [], isDropDown } = source.control;
  const indices = [...options.keys()].filter((index) => options[index].isSelected);
  const values = indices.map((index) => textString(options[index].value));
  const isMultiple = hasAttribute(source.element, 'multiple');
  const selected = values.length > 1 ? values : values[0];
  return {
    FT: 'Ch',
    Ff: commonFlags(source) | (isMultiple ? MULTIPLE : isDropDown ? COMBO : 0),
    Opt: options.map(({ value, label }) => [textString(value), textString(label)]),
    V: selected,
    DV: selected,
    I: isMultiple ? indices : undefined,
  };
}

/** How a reader sets what is typed. It has Helvetica for any text, where a subset would lack letters. */
function typingStyle({ style }: RenderNode, { matrix }: PlacedAnnotation): Dictionary {
  const { color, fontSize, textAlign, direction } = style;
  const size = (fontSize * Math.hypot(matrix[0], matrix[1])).toFixed(2);
  const channels = [color.red, color.green, color.blue].map((channel) => channel.toFixed(3)).join(' ');
  const isRight = textAlign.endsWith('right') || textAlign === (direction === 'rtl' ? 'start' : 'end');
  return { DA: textString(`/Helv ${size} Tf ${channels} rg`), Q: textAlign.endsWith('center') ? 1 : isRight ? 2 : 0 };
}

export class Fields {
  readonly #shared: SharedObjects;
  readonly #names: AccessibleNames;
  readonly #controls: ReadonlyMap<number, Control>;
  readonly #fieldNames = new UniqueNames();
  /** By form, and then by name. */
  readonly #radioGroups = new Map<Element | undefined, Map<unknown, RadioGroup>>();
  readonly #fields: Reference[] = [];
  readonly #widgets: Reference[] = [];

  constructor(shared: SharedObjects, root: RenderNode, names: AccessibleNames) {
    this.#shared = shared;
    this.#names = names;
    this.#controls = findControls(root, new Map());
  }

  get controls(): RenderNode[] {
    return [...this.#controls.values()].map(({ node }) => node);
  }

  /** Gives the widget, which stays open until `end`. */
  add(placed: PlacedAnnotation<FieldCommand>, page: Reference): Reference | undefined {
    const { command, matrix } = placed;
    const source = this.#controls.get(command.owner);
    const bounds = intersect(transformBounds(matrix, command.area), placed.visible);
    if (isEmpty(bounds)) return undefined;
    const widget = this.#shared.objects.ref({
      Type: 'Annot',
      Subtype: 'Widget',
      Rect: toBox(bounds),
      F: PRINTED,
      P: page,
    });
    const draw = (commands: readonly DrawCommand[], isText: boolean): Reference => {
      const canvas = new Canvas();
      const box = { ...bounds, x: 0, y: 0 };
      // Readers replace what is between these marks with what is typed.
      if (isText) canvas.operators.operator('/Tx BMC');
      canvas.save();
      canvas.transform(multiply(translation(-bounds.x, -bounds.y), matrix));
      drawCommands(createSurface(canvas, this.#shared, box), commands);
      canvas.restore();
      if (isText) canvas.operators.operator('EMC');
      return canvas.toForm(this.#shared.objects, box);
    };
    if (!source) {
      // A control in a header or a footer has no field, and still has to be seen.
      const field = { FT: 'Tx', Ff: READ_ONLY, T: textString(this.#fieldNames.take('field')) };
      Object.assign(widget.data, field, { AP: { N: draw(command.appearance, true) } });
      this.#fields.push(widget);
    } else if (isToggle(source.control)) {
      this.#addButton(widget, source, draw(command.checkedAppearance ?? [], false), draw(command.appearance, false));
    } else {
      const field = source.control.type === 'select' ? describeChoice(source) : describeText(source);
      Object.assign(widget.data, field, typingStyle(source.node, placed), {
        AP: { N: draw(command.appearance, true) },
      });
      this.#register(widget, source);
    }
    this.#widgets.push(widget);
    return widget;
  }

  #register(field: Reference, { element }: Control): void {
    const wanted = getAttribute(element, 'name') || getAttribute(element, 'id') || 'field';
    // A full stop would part the name into levels.
    field.data.T = textString(this.#fieldNames.take(wanted.replaceAll('.', '_')));
    field.data.TU = textString(this.#names.ofControl(element));
    this.#fields.push(field);
  }

  #addButton(widget: Reference, source: Control, checked: Reference, unchecked: Reference): void {
    const { value, isChecked, type } = source.control;
    const group = type === 'radio' ? this.#groupOf(source) : undefined;
    const state = escapeName((group?.states ?? new UniqueNames('Off')).take(value.slice(0, LONGEST_STATE) || 'on'));
    const current = isChecked ? state : 'Off';
    Object.assign(widget.data, { AS: current, AP: { N: { [state]: checked, Off: unchecked } } });
    if (!group) {
      Object.assign(widget.data, { FT: 'Btn', Ff: commonFlags(source), V: current, DV: current });
      this.#register(widget, source);
      return;
    }
    widget.data.Parent = group.field;
    group.widgets.push(widget);
    if (!source.control.isDisabled) group.field.data.Ff = RADIO | (commonFlags(source) & REQUIRED);
    if (!isChecked) return;
    // As in a browser, the last one that is checked wins.
    if (group.checked) group.checked.data.AS = 'Off';
    group.checked = widget;
    Object.assign(group.field.data, { V: state, DV: state });
  }

  #groupOf(source: Control): RadioGroup {
    const { element } = source;
    const groups = remember(this.#radioGroups, formOf(element), () => new Map());
    return remember(groups, getAttribute(element, 'name') || element, () => {
      const widgets: Reference[] = [];
      const field = this.#shared.objects.ref({ FT: 'Btn', Ff: RADIO | READ_ONLY, V: 'Off', Kids: widgets });
      this.#register(field, source);
      return { field, widgets, states: new UniqueNames('Off') };
    });
  }

  /** Writes the fields, and gives the form, unless there are none. */
  end(): Dictionary | undefined {
    for (const reference of new Set([...this.#fields, ...this.#widgets])) reference.end();
    if (this.#fields.length === 0) return undefined;
    const font = { Type: 'Font', Subtype: 'Type1', BaseFont: 'Helvetica', Encoding: 'WinAnsiEncoding' };
    const resources = { Font: { Helv: addObject(this.#shared.objects, font) } };
    return { Fields: this.#fields, DR: resources, DA: textString('/Helv 0 Tf 0 g') };
  }
}
