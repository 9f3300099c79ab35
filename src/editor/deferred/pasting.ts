// What turns a clipboard, or dropped files, into blocks.
export { dropFiles } from '../paste/drop-files.js';
export { paste } from '../paste/paste.js';
export { readHtml } from '../paste/read-clipboard.js';
