export { checkBlocks, type CheckOptions } from './checker.js';
export { defaultRules } from './default-rules.js';
export type { CheckedBlock, CheckResult, Finding, Fix, Problem, Rule } from './rule.js';
