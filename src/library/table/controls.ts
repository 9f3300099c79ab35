// What the block needs only while it is selected, gathered so that it is fetched as one.
export { TableSettings } from './table-settings.js';
export { TableToolbar } from './table-toolbar.js';
