export type { AuditConfig, Target } from './config.js';
export type { Finding, Impact } from './finding.js';
export { auditPage, type AuditPageOptions } from './live-page.js';
export type { AuditOptions, Waiver } from './options.js';
export type { Mode, PageReport, Report } from './report.js';
export { formatReport, type Format } from './reporters/index.js';
export type { Setup } from './setup.js';
export type { Step } from './steps.js';
