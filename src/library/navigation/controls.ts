// What the block needs only while it is selected, gathered so that it is fetched as one.
export { PlaceholderChooser, ToolbarChooser } from './menu-choices.js';
export { MenuName, NavigationSettings } from './settings.js';
