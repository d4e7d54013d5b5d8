// What painting and SVG produce, and the PDF builder consumes. Coordinates are in px, with y down.
import type { BlendMode, Color, FillRule } from '../css/values/computed.ts';
import type { GlyphRun } from '../text/font.ts';
import type { Matrix, Point, Rectangle } from './geometry.ts';

/** Followed by x, y. */
export const MOVE = 0;
/** Followed by x, y. */
export const LINE = 1;
/** Followed by the two control points and the end of a cubic curve. */
export const CURVE = 2;
export const CLOSE = 3;

/** Verbs, each followed by its coordinates. */
export type Path = readonly number[];
export type Shape = Path | Rectangle;

export const isPath = (shape: Shape): shape is Path => Array.isArray(shape);

/** Offsets rise from 0 to 1. Colours and alpha mix linearly in sRGB, not premultiplied. */
export interface GradientStop {
  readonly offset: number;
  readonly color: Color;
}

/** The end colours extend outwards; a repeating gradient has its stops written out. */
interface GradientPaint {
  readonly stops: readonly GradientStop[];
  /** From the gradient's own space to that of the command. */
  readonly transform?: Matrix;
}
export interface LinearPaint extends GradientPaint {
  readonly type: 'linear';
  readonly from: Point;
  readonly to: Point;
}
export interface RadialPaint extends GradientPaint {
  readonly type: 'radial';
  readonly from: Point & { readonly radius: number };
  readonly to: Point & { readonly radius: number };
}
/** Turns clockwise round the origin, from straight up. */
export interface ConicPaint extends GradientPaint {
  readonly type: 'conic';
}
/** Repeats what `commands` draw inside `tile`, every `step`. */
export interface PatternPaint {
  readonly type: 'pattern';
  readonly commands: readonly DrawCommand[];
  readonly tile: Rectangle;
  readonly step: Point;
  readonly transform?: Matrix;
}
export type Paint = Color | LinearPaint | RadialPaint | ConicPaint | PatternPaint;

export const isColor = (paint: Paint): paint is Color => !('type' in paint);

export interface Stroke {
  readonly paint: Paint;
  readonly width: number;
  readonly cap?: 'butt' | 'round' | 'square';
  readonly join?: 'miter' | 'round' | 'bevel';
  readonly miterLimit?: number;
  readonly dashes?: readonly number[];
  readonly dashOffset?: number;
}

/** Samples in a form that PDF takes as it is. The builder stores each such object once. */
export interface Bitmap {
  readonly width: number;
  readonly height: number;
  readonly colorSpace: 'gray' | 'rgb' | 'cmyk' | { readonly palette: Uint8Array };
  readonly bitsPerComponent: number;
  /** `png` is a zlib stream of rows with PNG's filter bytes; `deflate` one of bare rows. */
  readonly encoding: 'jpeg' | 'png' | 'deflate' | 'raw';
  readonly data: Uint8Array;
  /** The samples are inverted, as in Adobe's CMYK JPEGs. */
  readonly isInverted?: boolean;
  readonly iccProfile?: Uint8Array;
  /** A gray bitmap. */
  readonly alpha?: Bitmap;
}

export interface Clip {
  readonly shape: Shape;
  readonly rule?: FillRule;
}

interface Owned {
  /**
   * The `id` of the render node that this is the content of. Marks with no owner, in no owned group, are decoration.
   * Owners inside an owned group do not count.
   */
  readonly owner?: number;
}

export interface FillCommand {
  readonly type: 'fill';
  readonly shape: Shape;
  readonly paint: Paint;
  readonly rule?: FillRule;
}
export interface StrokeCommand {
  readonly type: 'stroke';
  readonly shape: Shape;
  readonly stroke: Stroke;
}
/** Starts at the left end of the baseline. With neither fill nor stroke the text is invisible, and still selectable. */
export interface TextCommand extends Owned, Point {
  readonly type: 'text';
  readonly run: GlyphRun;
  readonly fill: Paint | undefined;
  readonly stroke?: Stroke;
}
export interface ImageCommand {
  readonly type: 'image';
  readonly bitmap: Bitmap;
  readonly area: Rectangle;
  /** Asks a viewer to blend the samples when it enlarges them. That suits a blur, and would spoil a barcode. */
  readonly isSmooth?: boolean;
}
/** The clip and the mask are in the space of the children, that is, inside the transform. */
export interface GroupCommand extends Owned {
  readonly type: 'group';
  readonly children: readonly DrawCommand[];
  readonly transform?: Matrix;
  readonly clip?: Clip;
  readonly opacity?: number;
  readonly blendMode?: BlendMode;
  readonly isolate?: boolean;
  /** The same `children` may be drawn many times, and are worth storing once. */
  readonly isShared?: boolean;
  /** A header, a footer or a watermark. */
  readonly isPagination?: boolean;
  readonly mask?: { readonly mode: 'alpha' | 'luminance'; readonly commands: readonly DrawCommand[] };
}
export interface LinkCommand extends Owned {
  readonly type: 'link';
  readonly area: Rectangle;
  /** An absolute address, or the name of an anchor in this file. */
  readonly target: { readonly url: string } | { readonly anchor: string };
}
/** The place of a form control, which its owner describes. */
export interface FieldCommand {
  readonly type: 'field';
  readonly owner: number;
  readonly area: Rectangle;
  /** The value as it is drawn until someone changes it; for a check box or a radio button, the unchecked widget. */
  readonly appearance: readonly DrawCommand[];
  readonly checkedAppearance?: readonly DrawCommand[];
}

export type DrawCommand =
  FillCommand | StrokeCommand | TextCommand | ImageCommand | GroupCommand | LinkCommand | FieldCommand;
