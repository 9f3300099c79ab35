export { checkBlocks, type CheckOptions } from './checker.js';
export { defaultRules } from './default-rules.js';
export type {
  CheckedBlock,
  CheckedElement,
  CheckResult,
  Finding,
  Fix,
  Impact,
  Problem,
  Rule,
  RuleFailure,
} from './rule.js';
