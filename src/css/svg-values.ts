import type {
  ColorValue,
  FillRule,
  LengthPercentage,
  LengthPercentageAuto,
  SvgPaint,
  UrlImage,
} from './values/computed.ts';

/** The computed values of SVG's own properties. A `url()` that is only a fragment stays as written. */
export interface SvgValues {
  fill: SvgPaint;
  fillOpacity: number;
  fillRule: FillRule;
  stroke: SvgPaint;
  strokeWidth: LengthPercentage;
  strokeOpacity: number;
  strokeLinecap: 'butt' | 'round' | 'square';
  strokeLinejoin: 'miter' | 'round' | 'bevel';
  strokeMiterlimit: number;
  strokeDasharray: readonly LengthPercentage[];
  strokeDashoffset: LengthPercentage;
  /** Always all three. */
  paintOrder: readonly ('fill' | 'stroke' | 'markers')[];
  vectorEffect: 'none' | 'non-scaling-stroke';
  markerStart: UrlImage | 'none';
  markerMid: UrlImage | 'none';
  markerEnd: UrlImage | 'none';
  clipRule: FillRule;
  maskType: 'luminance' | 'alpha';
  stopColor: ColorValue;
  stopOpacity: number;
  /** Geometry. `auto` leaves it to the attribute. */
  x: LengthPercentageAuto;
  y: LengthPercentageAuto;
  cx: LengthPercentageAuto;
  cy: LengthPercentageAuto;
  r: LengthPercentageAuto;
  rx: LengthPercentageAuto;
  ry: LengthPercentageAuto;
  textAnchor: 'start' | 'middle' | 'end';
  dominantBaseline: string;
  alignmentBaseline: string;
  baselineShift: LengthPercentage | 'sub' | 'super';
}
