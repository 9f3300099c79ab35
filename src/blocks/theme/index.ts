export { createTheme, toTheme } from './create-theme.js';
export type { Preset, StylesheetOptions, Theme, ThemeSettings } from './types.js';
