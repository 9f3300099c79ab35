interface Feature {
  /** Keeps the whole feature, or the listed parts of it, off the wrapper, for `save` to put elsewhere. Default: false. */
  skipSerialization?: boolean | readonly string[];
  // `block.json` files carry keys for other tools, which must not fail the type check.
  [part: string]: unknown;
}

type Parts<Name extends string, Value = boolean> = Feature & { [Part in Name]?: Value };

/** The `layout` attribute: how a block arranges its inner blocks. */
export interface Layout {
  /** `default` (flow), `constrained`, `flex` or `grid`. */
  type?: string;
  contentSize?: string;
  wideSize?: string;
  justifyContent?: string;
  verticalAlignment?: string;
  orientation?: string;
  flexWrap?: string;
  columnCount?: number | null;
  rowCount?: number | null;
  minimumColumnWidth?: string | null;
  /** An older spelling of `type: 'constrained'`. */
  inherit?: boolean;
}

export interface BlockSupports {
  /** Adds an `anchor` attribute, saved as the wrapper's `id`. Default: false. */
  anchor?: boolean;
  /** Adds an `align` attribute, saved as an `align*` class; a list limits its values. Default: false. */
  align?: boolean | readonly string[];
  /** Lets `align: true` include `wide` and `full`. Default: true. */
  alignWide?: boolean;
  /** Adds an `ariaLabel` attribute, saved as the wrapper's `aria-label`. Default: false. */
  ariaLabel?: boolean | Feature;
  /** Gives the wrapper its `wp-block-*` class. Default: true. */
  className?: boolean;
  /** Adds a `className` attribute, saved among the wrapper's classes. Default: true. */
  customClassName?: boolean;
  /** Adds `textColor`, `backgroundColor`, `gradient` and `style`. `text` and `background` are on unless false. */
  color?: boolean | Parts<'text' | 'background' | 'gradients' | 'link' | 'heading' | 'button'>;
  /** Adds `fontSize`, `fontFamily` and `style`. */
  typography?: Parts<
    | 'fontSize'
    | 'fontFamily'
    | 'fontStyle'
    | 'fontWeight'
    | 'letterSpacing'
    | 'lineHeight'
    | 'textColumns'
    | 'textDecoration'
    | 'textIndent'
    | 'textTransform'
    | 'writingMode'
    | 'fitText'
  > & { textAlign?: boolean | readonly string[] };
  /** Adds `style`. A list names the sides that can be set. */
  spacing?: Parts<'margin' | 'padding', boolean | readonly string[]> & {
    blockGap?: boolean | readonly string[] | { sides?: readonly string[]; default?: string };
  };
  /** Adds `borderColor` and `style`. */
  border?: boolean | Parts<'color' | 'radius' | 'style' | 'width'>;
  /** Adds `style`. */
  dimensions?: Parts<'aspectRatio' | 'height' | 'minHeight' | 'minWidth' | 'width'>;
  /** Adds `style`. */
  shadow?: boolean | Feature;
  /** Adds `style`. A background image is drawn when the block is shown, and is not saved in its HTML. */
  background?: Parts<'backgroundImage' | 'backgroundSize'>;
  /** Adds a `layout` attribute, which arranges the inner blocks. Default: false. */
  layout?: boolean | { default?: Layout; [option: string]: unknown };
  /** Adds an `allowedBlocks` attribute. Default: false. */
  allowedBlocks?: boolean;
  /** Adds `style`, and `has-custom-css` when `style.css` is set. That CSS is kept and never applied. Default: true. */
  customCSS?: boolean;
  /** Whether users may change the `lock` attribute, which every block has. Default: true. */
  lock?: boolean;
  [feature: string]: unknown;
}

/** Classes for an element, and the rules that some of them stand for. */
export interface ScopedStyles {
  className: string;
  css: string;
}

export type Declaration = [property: string, value: string];
