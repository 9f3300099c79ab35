// What the block needs only while it is selected, gathered so that it is fetched as one.
export { AltTextControl } from '../image/alt-text-control.js';
export { PosterControl } from '../video/poster-control.js';
export { FullHeightButton, HeightHandle } from './height.js';
export { CoverSettings } from './settings.js';
