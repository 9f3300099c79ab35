// What the block needs only while it is selected, gathered so that it is fetched as one.
export { PosterControl } from './poster-control.js';
export { VideoSettings } from './settings.js';
export { TracksDialog } from './tracks-dialog.js';
