export type { Rule } from './rule.js';
