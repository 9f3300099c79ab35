export { expectAccessible, type AccessibleOptions } from './expect-accessible.js';
export { expectFocusKept, type FocusKeptOptions } from './expect-focus-kept.js';
export {
  keyboardSuite,
  type KeyboardSuiteOptions,
  type KeyboardTest,
  type Pattern,
} from './keyboard-suite.js';
export { recordAnnouncements } from './record-announcements.js';
