import type { BlockType } from '../types.js';

/** A named value that a theme offers. `Key` is the field that holds the value, as in theme.json. */
export type Preset<Key extends string = 'size'> = { readonly slug: string; readonly name: string } & {
  readonly [K in Key]: string;
};

/** The settings whose values have a known type. */
export interface ThemeSettings {
  'border.radiusSizes': readonly Preset[];
  'color.palette': readonly Preset<'color'>[];
  'color.gradients': readonly Preset<'gradient'>[];
  'dimensions.aspectRatios': readonly Preset<'ratio'>[];
  'layout.contentSize': string | undefined;
  'layout.wideSize': string | undefined;
  'shadow.presets': readonly Preset<'shadow'>[];
  /** `true`: gaps are styled and can be edited. `false`: they are only styled. `null`: neither. */
  'spacing.blockGap': boolean | null;
  'spacing.spacingSizes': readonly Preset[];
  'spacing.units': readonly string[];
  'typography.fontFamilies': readonly Preset<'fontFamily'>[];
  'typography.fontSizes': readonly Preset[];
}

export interface StylesheetOptions {
  /** The selector of the element that holds the content. Default: `.quoin-content`. */
  scope?: string;
  /** Where to look up the `selectors` of block types. Default: none, and a block is found by its class. */
  registry?: { getBlockType(name: string): BlockType | undefined };
  /** The URL of the theme's folder, for `file:./` fonts and pictures. Default: none, and they are left out. */
  baseUrl?: string;
  /** Told of each value or rule that is left out because it is faulty or unsafe. */
  onWarning?: (message: string) => void;
}

export interface Theme {
  /** A setting by its dotted path: the block's own, else the theme's, else the default. */
  getSetting<Path extends string>(
    path: Path,
    blockName?: string,
  ): Path extends keyof ThemeSettings ? ThemeSettings[Path] : unknown;
  /** The theme's presets and styles as CSS that is safe to put in a `<style>` element. */
  getStylesheet(options?: StylesheetOptions): string;
}
