// What the block needs only while it is selected, gathered so that it is fetched as one.
export { Resizer } from './resizer.js';
export { DescriptionSettings, SizeSettings } from './settings.js';
