export type { RichTextContentProps } from './content.js';
export { registerFormatType, unregisterFormatType } from './format-types.js';
export {
  registerInlineObject,
  unregisterInlineObject,
  type InlineObjectField,
  type InlineObjectSettings,
  type InlineObjectType,
} from './object-types.js';
export { RichText } from './with-content.js';
export type { FormatSettings, FormatType, RichTextChange, RichTextProps, TextRange } from './types.js';
