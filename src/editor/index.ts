export { RichText, type BlockRichTextProps as RichTextProps } from './canvas/block-rich-text.js';
export { InnerBlocks, useInnerBlocksProps, type InnerBlocksProps } from './canvas/inner-blocks.js';
export { useBlockProps } from './canvas/use-block-props.js';
export { BlockCanvas } from './canvas/canvas.js';
export { Inserter } from './inserter/inserter.js';
export { BlockInspector } from './inspector/inspector.js';
export type { EditorPreferences } from './preferences.js';
export { EditorProvider, type EditorProviderProps } from './provider.js';
export { Editor, type EditorProps } from './editor.js';
export {
  BlockControls,
  InspectorControls,
  type BlockControlsProps,
  type InspectorControlsProps,
} from './outlet.js';
export {
  AlignmentControl,
  AlignmentControl as AlignmentToolbar,
  type AlignmentControlProps,
} from './toolbar/alignment-control.js';
