// What a writer soon needs: it follows the selection, or adds to the post.
export { Suggestions } from '../autocomplete/suggestions.js';
export { DropLayer } from '../drag/drop-layer.js';
export { BetweenBlocks } from '../inserter/between-blocks.js';
export { Choices } from '../inserter/choices.js';
export { BlockSettings } from '../inspector/block-settings.js';
export { SelectionSummary } from '../inspector/selection-summary.js';
export { BlockTools } from '../toolbar/block-tools.js';
export { FloatingTools } from '../toolbar/floating-tools.js';
export { MoreMenu } from '../toolbar/more-menu.js';
