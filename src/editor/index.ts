export { RichText, type BlockRichTextProps as RichTextProps } from './canvas/block-rich-text.js';
export { InnerBlocks, useInnerBlocksProps, type InnerBlocksProps } from './canvas/inner-blocks.js';
export { useBlockProps } from './canvas/use-block-props.js';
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
