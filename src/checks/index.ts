export { checkBlocks, type CheckOptions } from './checker.js';
export { defaultRules } from './default-rules.js';
export type { CheckedBlock, CheckResult, Finding, Fix, Impact, Problem, Rule } from './rule.js';
