// What the block needs only while it is selected, gathered so that it is fetched as one.
export { AltTextControl } from '../image/alt-text-control.js';
export { MediaTextSettings } from './settings.js';
export { SideButtons } from './side-buttons.js';
export { WidthHandle } from './width-handle.js';
