// What a writer asks for by name: panels, other views of the post, and dialogs.
export { ChecksPanel } from '../checks/checks-panel.js';
export { FindBar } from '../find/find-bar.js';
export { getFinder } from '../find/finder.js';
export { HelpDialog } from '../keys/help-dialog.js';
export { Palette } from '../keys/palette.js';
export { Overview } from '../list-view/overview.js';
export { CompareDialog } from '../saving/compare-dialog.js';
export { LockDialog } from '../toolbar/lock-dialog.js';
export { MoveToDialog } from '../toolbar/move-to-dialog.js';
export { TourGuide } from '../tour/tour-guide.js';
export { CodeView } from '../views/code-view.js';
export { HtmlEditor } from '../views/html-editor.js';
export { Preview } from '../views/preview.js';
export { RepairDialog } from '../views/repair-dialog.js';
