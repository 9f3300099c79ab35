export { keyboardSuite, type KeyboardSuiteOptions, type KeyboardTest, type Pattern } from './keyboard-suite.js';
