export { InspectorControls, type InspectorControlsProps } from './inspector/inspector-controls.js';
export { BlockControls, type BlockControlsProps } from './toolbar/block-controls.js';
