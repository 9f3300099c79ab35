import type { Impact } from './finding.js';

/** Excuses findings. They are still reported, with the reason. */
export interface Waiver {
  /** The rule's name, such as "color-contrast". */
  rule: string;
  reason: string;
  /** Only on pages with this path, address, story id or state's name. `*` is any text. Default: on all. */
  page?: string;
  /** Only for elements that match this CSS, and what is inside them. Default: for all. */
  selector?: string;
}

/** How a page is audited. `auditPage`, a config file and each of its targets all take these. */
export interface AuditOptions {
  /** CSS for elements that no rule checks, with what is inside them. The report lists them. */
  exclude?: string[];
  waive?: Waiver[];
  /** The least impact that fails. Findings below it are reported as `warnings`. Default: "minor". */
  failOn?: Impact;
  /** Whether ordinary buttons are pressed too. Default: only in stories and local files. */
  explore?: boolean;
}
