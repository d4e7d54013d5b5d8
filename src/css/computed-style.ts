import type { Variables } from './cascade/variables.ts';
import type { SvgValues } from './svg-values.ts';
import type {
  Alignment,
  BackgroundSize,
  BlendMode,
  BorderImageRepeat,
  BorderStyle,
  ClipPath,
  Color,
  ColorValue,
  ContentItem,
  CornerRadius,
  CounterChange,
  Factor,
  FilterFunction,
  FontFamily,
  FontSizeOrigin,
  GridLine,
  GridTemplate,
  GridTemplateAreas,
  ImageValue,
  LengthPercentage,
  LengthPercentageAuto,
  MaximumSize,
  Position,
  RepeatStyle,
  Shadow,
  Sides,
  Size,
  TrackSize,
  TransformFunction,
  VisualBox,
} from './values/computed.ts';

/** `-webkit-box` computes to `flex`, or to `flow-root` where it is vertical and clamps lines. */
export type Display =
  | 'none'
  | 'contents'
  | 'block'
  | 'flow-root'
  | 'inline'
  | 'inline-block'
  | 'list-item'
  | 'inline-list-item'
  | 'flex'
  | 'inline-flex'
  | 'grid'
  | 'inline-grid'
  | 'table'
  | 'inline-table'
  | 'table-row-group'
  | 'table-header-group'
  | 'table-footer-group'
  | 'table-row'
  | 'table-cell'
  | 'table-column-group'
  | 'table-column'
  | 'table-caption'
  | 'ruby'
  | 'ruby-text';
export type Overflow = 'visible' | 'hidden' | 'clip' | 'scroll' | 'auto';
export type BreakInside = 'auto' | 'avoid' | 'avoid-page' | 'avoid-column';
export type BreakBetween = BreakInside | 'page' | 'column' | 'left' | 'right' | 'recto' | 'verso';
export type TextAlign = 'start' | 'end' | 'left' | 'right' | 'center' | 'justify';

/** The computed value of every longhand. Logical properties are mapped to these, for horizontal writing. */
export interface ComputedValues extends SvgValues {
  // Box
  /** Blockified for the root, floats, positioned boxes, and flex and grid items. */
  display: Display;
  boxSizing: 'content-box' | 'border-box';
  width: Size;
  height: Size;
  minWidth: Size;
  minHeight: Size;
  maxWidth: MaximumSize;
  maxHeight: MaximumSize;
  /** `ratio` is width over height. */
  aspectRatio: { readonly auto: boolean; readonly ratio: number | undefined };
  marginTop: LengthPercentageAuto;
  marginRight: LengthPercentageAuto;
  marginBottom: LengthPercentageAuto;
  marginLeft: LengthPercentageAuto;
  paddingTop: LengthPercentage;
  paddingRight: LengthPercentage;
  paddingBottom: LengthPercentage;
  paddingLeft: LengthPercentage;
  overflowX: Overflow;
  overflowY: Overflow;
  visibility: 'visible' | 'hidden' | 'collapse';
  objectFit: 'fill' | 'contain' | 'cover' | 'none' | 'scale-down';
  objectPosition: Position;
  /** `strict` and `content` are spelled out. */
  contain: readonly ('size' | 'inline-size' | 'layout' | 'style' | 'paint')[];
  containerType: 'normal' | 'size' | 'inline-size';
  containerName: readonly string[];
  appearance: 'none' | 'auto';
  zoom: number;

  // Position
  position: 'static' | 'relative' | 'absolute' | 'fixed' | 'sticky' | { readonly running: string };
  top: LengthPercentageAuto;
  right: LengthPercentageAuto;
  bottom: LengthPercentageAuto;
  left: LengthPercentageAuto;
  zIndex: number | 'auto';
  float: 'none' | 'left' | 'right' | 'top' | 'bottom' | 'footnote';
  clear: 'none' | 'left' | 'right' | 'both';

  // Borders. A width is whole px, and 0 where the style is `none` or `hidden`.
  borderTopWidth: number;
  borderRightWidth: number;
  borderBottomWidth: number;
  borderLeftWidth: number;
  borderTopStyle: BorderStyle;
  borderRightStyle: BorderStyle;
  borderBottomStyle: BorderStyle;
  borderLeftStyle: BorderStyle;
  borderTopColor: ColorValue;
  borderRightColor: ColorValue;
  borderBottomColor: ColorValue;
  borderLeftColor: ColorValue;
  borderTopLeftRadius: CornerRadius;
  borderTopRightRadius: CornerRadius;
  borderBottomRightRadius: CornerRadius;
  borderBottomLeftRadius: CornerRadius;
  borderImageSource: ImageValue | 'none';
  borderImageSlice: Sides<LengthPercentage> & { readonly fill: boolean };
  borderImageWidth: Sides<LengthPercentageAuto | Factor>;
  borderImageOutset: Sides<number | Factor>;
  borderImageRepeat: { readonly x: BorderImageRepeat; readonly y: BorderImageRepeat };
  outlineWidth: number;
  outlineStyle: BorderStyle | 'auto';
  outlineColor: ColorValue;
  outlineOffset: number;

  // Backgrounds. Each list has at least one entry, and repeats to the length of `backgroundImage`.
  backgroundColor: ColorValue;
  backgroundImage: readonly (ImageValue | 'none')[];
  backgroundPositionX: readonly LengthPercentage[];
  backgroundPositionY: readonly LengthPercentage[];
  backgroundSize: readonly BackgroundSize[];
  backgroundRepeat: readonly { readonly x: RepeatStyle; readonly y: RepeatStyle }[];
  backgroundOrigin: readonly VisualBox[];
  backgroundClip: readonly (VisualBox | 'text')[];
  backgroundAttachment: readonly ('scroll' | 'fixed' | 'local')[];
  backgroundBlendMode: readonly BlendMode[];

  // Effects
  color: Color;
  /** The scheme in use, given the option `colorScheme`. */
  colorScheme: 'light' | 'dark';
  accentColor: ColorValue | 'auto';
  opacity: number;
  mixBlendMode: BlendMode;
  isolation: 'auto' | 'isolate';
  /** Naming a transform makes a containing block, as the transform would. */
  willChange: readonly string[];
  boxShadow: readonly Shadow[];
  /** Empty for `none`, as are the three below. */
  transform: readonly TransformFunction[];
  translate: readonly TransformFunction[];
  rotate: readonly TransformFunction[];
  scale: readonly TransformFunction[];
  transformOrigin: Position;
  transformBox: VisualBox | 'fill-box' | 'stroke-box' | 'view-box';
  clip: 'auto' | Sides<number | 'auto'>;
  clipPath: ClipPath | 'none';
  imageRendering: 'auto' | 'pixelated';
  /** `none` is an empty name. */
  animationName: readonly string[];
  animationIterationCount: readonly number[];
  animationDirection: readonly ('normal' | 'reverse' | 'alternate' | 'alternate-reverse')[];
  animationFillMode: readonly ('none' | 'forwards' | 'backwards' | 'both')[];
  animationPlayState: readonly ('running' | 'paused')[];
  filter: readonly FilterFunction[];

  // Masks, in lists like those of backgrounds
  maskImage: readonly (ImageValue | 'none')[];
  maskPosition: readonly Position[];
  maskSize: readonly BackgroundSize[];
  maskRepeat: readonly { readonly x: RepeatStyle; readonly y: RepeatStyle }[];
  maskOrigin: readonly VisualBox[];
  maskClip: readonly (VisualBox | 'no-clip')[];
  maskMode: readonly ('match-source' | 'alpha' | 'luminance')[];
  maskComposite: readonly ('add' | 'subtract' | 'intersect' | 'exclude')[];

  // Fonts
  fontFamily: readonly FontFamily[];
  fontSize: number;
  fontWeight: number;
  fontStyle: 'normal' | 'italic' | 'oblique';
  /** A percentage, where 100 is normal. */
  fontStretch: number;
  fontKerning: 'auto' | 'normal' | 'none';
  fontVariantCaps:
    | 'normal'
    | 'small-caps'
    | 'all-small-caps'
    | 'petite-caps'
    | 'all-petite-caps'
    | 'unicase'
    | 'titling-caps';
  /** CSS's keywords, empty for `normal`, as are the two below. */
  fontVariantLigatures: readonly string[];
  fontVariantNumeric: readonly string[];
  fontVariantEastAsian: readonly string[];
  fontVariantPosition: 'normal' | 'sub' | 'super';
  fontFeatureSettings: Readonly<Record<string, number>>;
  fontVariationSettings: Readonly<Record<string, number>>;
  fontSynthesisWeight: 'auto' | 'none';
  fontSynthesisStyle: 'auto' | 'none';
  textRendering: 'auto' | 'optimizespeed' | 'optimizelegibility' | 'geometricprecision';

  // Text
  lineHeight: 'normal' | number | Factor;
  verticalAlign:
    | LengthPercentage
    | 'baseline'
    | 'sub'
    | 'super'
    | 'text-top'
    | 'text-bottom'
    | 'middle'
    | '-webkit-baseline-middle'
    | 'top'
    | 'bottom';
  direction: 'ltr' | 'rtl';
  unicodeBidi: 'normal' | 'embed' | 'isolate' | 'bidi-override' | 'isolate-override' | 'plaintext';
  /** The `-webkit-` values come from `align` and `<center>`, and align child blocks too. */
  textAlign: TextAlign | '-webkit-left' | '-webkit-right' | '-webkit-center';
  textAlignLast: TextAlign | 'auto';
  textIndent: { readonly length: LengthPercentage; readonly hanging: boolean; readonly eachLine: boolean };
  textTransform: 'none' | 'capitalize' | 'uppercase' | 'lowercase' | 'full-width';
  whiteSpaceCollapse: 'collapse' | 'preserve' | 'preserve-breaks' | 'break-spaces';
  textWrapMode: 'wrap' | 'nowrap';
  textWrapStyle: 'auto' | 'balance' | 'pretty' | 'stable';
  letterSpacing: number;
  wordSpacing: number;
  /** A length, or a number of spaces. */
  tabSize: number | Factor;
  wordBreak: 'normal' | 'break-all' | 'keep-all' | 'break-word';
  overflowWrap: 'normal' | 'break-word' | 'anywhere';
  lineBreak: 'auto' | 'loose' | 'normal' | 'strict' | 'anywhere';
  hyphens: 'none' | 'manual' | 'auto';
  textOverflow: 'clip' | 'ellipsis';
  lineClamp: number | 'none';
  rubyPosition: 'over' | 'under';
  textDecorationLine: readonly ('underline' | 'overline' | 'line-through')[];
  textDecorationStyle: 'solid' | 'double' | 'dotted' | 'dashed' | 'wavy';
  textDecorationColor: ColorValue;
  textDecorationThickness: LengthPercentageAuto | 'from-font';
  textDecorationSkipInk: 'auto' | 'none';
  textUnderlineOffset: LengthPercentageAuto;
  textUnderlinePosition: 'auto' | 'from-font' | 'under';
  textShadow: readonly Shadow[];
  webkitTextFillColor: ColorValue;
  webkitTextStrokeWidth: number;
  webkitTextStrokeColor: ColorValue;

  // Generated content
  content: 'normal' | 'none' | readonly ContentItem[];
  /** Pairs of opening and closing marks; empty for `none`. */
  quotes: 'auto' | readonly (readonly [string, string])[];
  counterReset: readonly CounterChange[];
  counterIncrement: readonly CounterChange[];
  counterSet: readonly CounterChange[];
  /** The name of a counter style, `none`, or a string. */
  listStyleType: string | { readonly string: string };
  listStylePosition: 'outside' | 'inside';
  listStyleImage: ImageValue | 'none';

  // Flex and grid
  flexDirection: 'row' | 'row-reverse' | 'column' | 'column-reverse';
  flexWrap: 'nowrap' | 'wrap' | 'wrap-reverse' | 'wrap balance' | 'wrap-reverse balance';
  flexLineCount: number;
  flexGrow: number;
  flexShrink: number;
  flexBasis: Size | 'content';
  order: number;
  justifyContent: Alignment;
  justifyItems: Alignment;
  justifySelf: Alignment;
  alignContent: Alignment;
  alignItems: Alignment;
  alignSelf: Alignment;
  rowGap: LengthPercentage | 'normal';
  columnGap: LengthPercentage | 'normal';
  gridTemplateColumns: GridTemplate;
  gridTemplateRows: GridTemplate;
  gridTemplateAreas: GridTemplateAreas | 'none';
  gridAutoColumns: readonly TrackSize[];
  gridAutoRows: readonly TrackSize[];
  gridAutoFlow: { readonly direction: 'row' | 'column'; readonly dense: boolean };
  gridRowStart: GridLine;
  gridRowEnd: GridLine;
  gridColumnStart: GridLine;
  gridColumnEnd: GridLine;

  // The 2009 form of flexbox. These only feed the properties above, and `lineClamp`.
  webkitBoxOrient: 'horizontal' | 'vertical';
  webkitBoxDirection: 'normal' | 'reverse';
  webkitBoxPack: Alignment;
  webkitBoxAlign: Alignment;
  webkitBoxFlex: number;
  webkitBoxOrdinalGroup: number;
  webkitLineClamp: number | 'none';

  // Tables
  tableLayout: 'auto' | 'fixed';
  borderCollapse: 'separate' | 'collapse';
  borderSpacing: { readonly x: number; readonly y: number };
  captionSide: 'top' | 'bottom';
  emptyCells: 'show' | 'hide';

  // Columns
  columnCount: number | 'auto';
  columnWidth: number | 'auto';
  columnFill: 'auto' | 'balance';
  columnSpan: 'none' | 'all';
  columnRuleWidth: number;
  columnRuleStyle: BorderStyle;
  columnRuleColor: ColorValue;

  // Breaks and pages
  breakBefore: BreakBetween;
  breakAfter: BreakBetween;
  breakInside: BreakInside;
  orphans: number;
  widows: number;
  boxDecorationBreak: 'slice' | 'clone';
  /** A page name, or `auto`. */
  page: string;
  /** An orientation alone turns the default paper. */
  size: 'auto' | 'portrait' | 'landscape' | { readonly width: number; readonly height: number };
  bleed: number | 'auto';
  marks: readonly ('crop' | 'cross')[];
  stringSet: readonly { readonly name: string; readonly content: readonly ContentItem[] }[];
  footnoteDisplay: 'block' | 'inline' | 'compact';
  bookmarkLevel: number | 'none';
  bookmarkLabel: readonly ContentItem[];
  bookmarkState: 'open' | 'closed';
}

/** Shared between like elements, so it is a good key for a cache. */
export interface ComputedStyle extends Readonly<ComputedValues> {
  /** From the nearest `lang` attribute, in lower case; empty where there is none. */
  readonly language: string;
  /** `display` before it was blockified, which decides the static position of a positioned box. */
  readonly originalDisplay: Display;
  readonly fontSizeOrigin: FontSizeOrigin;
  /** The product of `zoom` here and above. All lengths in the style have it applied. */
  readonly effectiveZoom: number;
  /** Whether the margin comes from the default sheet, which matters in quirks mode. */
  readonly hasDefaultMarginTop: boolean;
  readonly hasDefaultMarginBottom: boolean;
  /** The custom properties of the nearest element that declares any. */
  readonly variables: Variables | undefined;
  /** What the children are, also through `display: contents`. */
  readonly childRole: 'flow' | 'item' | 'webkit-box-item';
}
