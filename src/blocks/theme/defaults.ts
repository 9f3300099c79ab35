import { __ } from '../../i18n/translate.js';
import type { Json } from './path.js';

/** What holds where a theme says nothing. Presets are in `presets.ts`. */
export const DEFAULT_SETTINGS: Json = {
  appearanceTools: false,
  useRootPaddingAwareAlignments: false,
  background: { backgroundImage: false, backgroundSize: false },
  border: { color: false, radius: false, style: false, width: false },
  color: {
    background: true,
    text: true,
    link: false,
    heading: true,
    button: true,
    caption: true,
    custom: true,
    customDuotone: true,
    customGradient: true,
    defaultDuotone: true,
    defaultGradients: true,
    defaultPalette: true,
  },
  dimensions: { aspectRatio: false, defaultAspectRatios: true, minHeight: false },
  layout: { allowEditing: true, allowCustomContentAndWideSize: true },
  position: { sticky: false },
  shadow: { defaultPresets: true },
  spacing: {
    blockGap: null,
    margin: false,
    padding: false,
    customSpacingSize: true,
    defaultSpacingSizes: true,
    units: ['px', 'em', 'rem', 'vh', 'vw', '%'],
  },
  typography: {
    customFontSize: true,
    defaultFontSizes: true,
    dropCap: true,
    fluid: false,
    fontStyle: true,
    fontWeight: true,
    letterSpacing: true,
    lineHeight: false,
    textAlign: true,
    textColumns: false,
    textDecoration: true,
    textTransform: true,
    writingMode: false,
  },
};

/** What `appearanceTools` turns on, unless the theme sets it itself. */
export const APPEARANCE_TOOLS: Record<string, readonly string[]> = {
  background: ['backgroundImage', 'backgroundSize'],
  border: ['color', 'radius', 'style', 'width'],
  color: ['link', 'heading', 'button', 'caption'],
  dimensions: ['aspectRatio', 'minHeight'],
  position: ['sticky'],
  spacing: ['blockGap', 'margin', 'padding'],
  typography: ['lineHeight'],
};

/** A slug, a name and a value. The slugs are those that posts written in WordPress name. */
export type DefaultPreset = readonly [slug: string, name: string, value: string];

export const defaultColors = (): DefaultPreset[] => [
  ['black', __('Black', 'quoin'), '#000000'],
  ['cyan-bluish-gray', __('Blue grey', 'quoin'), '#abb8c3'],
  ['white', __('White', 'quoin'), '#ffffff'],
  ['pale-pink', __('Pink', 'quoin'), '#f78da7'],
  ['vivid-red', __('Red', 'quoin'), '#cf2e2e'],
  ['luminous-vivid-orange', __('Orange', 'quoin'), '#ff6900'],
  ['luminous-vivid-amber', __('Amber', 'quoin'), '#fcb900'],
  ['light-green-cyan', __('Mint', 'quoin'), '#7bdcb5'],
  ['vivid-green-cyan', __('Green', 'quoin'), '#00d084'],
  ['pale-cyan-blue', __('Sky', 'quoin'), '#8ed1fc'],
  ['vivid-cyan-blue', __('Blue', 'quoin'), '#0693e3'],
  ['vivid-purple', __('Purple', 'quoin'), '#9b51e0'],
];

const blend = (...colors: string[]) => `linear-gradient(135deg,${colors.join()})`;

export const defaultGradients = (): DefaultPreset[] => [
  ['vivid-cyan-blue-to-vivid-purple', __('Blue to purple', 'quoin'), blend('#0693e3', '#9b51e0')],
  ['light-green-cyan-to-vivid-green-cyan', __('Mint to green', 'quoin'), blend('#7bdcb5', '#00d084')],
  [
    'luminous-vivid-amber-to-luminous-vivid-orange',
    __('Amber to orange', 'quoin'),
    blend('#fcb900', '#ff6900'),
  ],
  ['luminous-vivid-orange-to-vivid-red', __('Orange to red', 'quoin'), blend('#ff6900', '#cf2e2e')],
  ['very-light-gray-to-cyan-bluish-gray', __('Mist', 'quoin'), blend('#eeeeee', '#abb8c3')],
  ['cool-to-warm-spectrum', __('Spectrum', 'quoin'), blend('#50e5dc', '#c535c0', '#fa6565', '#fdf050')],
  ['blush-light-purple', __('Pink to lavender', 'quoin'), blend('#fdd0ea', '#9a98ee')],
  ['blush-bordeaux', __('Peach to wine', 'quoin'), blend('#fdd0aa', '#f53333', '#6d0540')],
  ['luminous-dusk', __('Dusk', 'quoin'), blend('#fdca75', '#c455be', '#455acc')],
  ['pale-ocean', __('Shallows', 'quoin'), blend('#fdf4cc', '#b5e2d5', '#38a6b4')],
  ['electric-grass', __('Lime to grass', 'quoin'), blend('#c8f582', '#73cc80')],
  ['midnight', __('Night', 'quoin'), blend('#060880', '#2c74f8')],
];

export const defaultFontSizes = (): DefaultPreset[] => [
  ['small', __('Small', 'quoin'), '13px'],
  ['medium', __('Medium', 'quoin'), '20px'],
  ['large', __('Large', 'quoin'), '36px'],
  ['x-large', __('Extra large', 'quoin'), '42px'],
];

export const defaultShadows = (): DefaultPreset[] => [
  ['natural', __('Soft', 'quoin'), '5px 5px 10px #0003'],
  ['deep', __('Deep', 'quoin'), '10px 12px 48px #0006'],
  ['sharp', __('Sharp', 'quoin'), '5px 5px 0 #0003'],
  ['outlined', __('Outlined', 'quoin'), '5px 5px 0 -2px #fff,5px 5px 0 #000'],
  ['crisp', __('Solid', 'quoin'), '5px 5px 0 #000'],
];

export const defaultAspectRatios = (): DefaultPreset[] => [
  ['square', '1:1', '1'],
  ...['4:3', '3:4', '3:2', '2:3', '16:9', '9:16'].map((name): DefaultPreset => [
    name.replace(':', '-'),
    name,
    name.replace(':', '/'),
  ]),
];
