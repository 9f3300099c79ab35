import type { PassResult } from './finding.js';
import type { PageReport } from './report.js';

/** Reads a story's `parameters.quoinAudit.waive`, which maps a rule to the reason for waiving it. */
export function readWaivers(waivers: unknown): { reasons: Map<string, string>; notes: string[] } {
  const isMap = typeof waivers === 'object' && !Array.isArray(waivers);
  const entries = isMap ? Object.entries(waivers ?? {}) : [waivers].flat().map((rule) => [String(rule)]);
  const reasons = new Map<string, string>();
  const notes: string[] = [];
  for (const [rule = '', reason] of entries) {
    if (typeof reason === 'string' && reason.trim()) reasons.set(rule, reason.trim());
    else notes.push(`The waiver of "${rule}" gives no reason, so it is ignored. Write { '${rule}': 'why' }.`);
  }
  return { reasons, notes };
}

export function applyWaivers(
  { findings, review }: Pick<PassResult, 'findings' | 'review'>,
  reasons: Map<string, string>,
): Pick<PageReport, 'findings' | 'waived' | 'review'> {
  return {
    findings: findings.filter(({ rule }) => !reasons.has(rule)),
    waived: findings.flatMap((finding) => {
      const reason = reasons.get(finding.rule);
      return reason ? [{ ...finding, reason }] : [];
    }),
    review: review.filter(({ rule }) => !reasons.has(rule)),
  };
}
