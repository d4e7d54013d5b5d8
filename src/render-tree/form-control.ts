export interface FormControl {
  readonly type:
    | 'text'
    | 'password'
    | 'textarea'
    | 'checkbox'
    | 'radio'
    | 'select'
    | 'button'
    | 'range'
    | 'color'
    | 'progress'
    | 'meter';
  readonly value: string;
  readonly isChecked?: boolean;
  /** A live checkbox that shows a dash. */
  readonly isIndeterminate?: boolean;
  readonly isDisabled: boolean;
  /** How full a range, progress bar or meter is, from 0 to 1. Missing for an indeterminate one. */
  readonly fraction?: number;
  readonly options?: readonly { readonly value: string; readonly label: string; readonly isSelected: boolean }[];
  /** A select that shows one option and an arrow. */
  readonly isDropDown?: boolean;
  /** Drawn as the browser's own widget, since the author left its border and background alone. */
  readonly isNative: boolean;
  /** What an `auto` content box holds: average characters across, and lines down. */
  readonly columns?: number;
  readonly rows?: number;
  /** Texts of which an `auto` content box holds the widest, in place of `columns`. */
  readonly samples?: readonly string[];
  /** The px that an `auto` content box has beside its text, for an arrow or an icon. */
  readonly spareWidth?: number;
  readonly icon?: 'calendar' | 'clock';
}
