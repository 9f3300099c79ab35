import { IMPACTS, type Impact } from './finding.js';
import { boolean, listOf, objectOf, oneOf, text, type Check } from './schema.js';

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

export const optionChecks: Record<keyof AuditOptions, Check> = {
  exclude: listOf(text),
  waive: listOf(objectOf({ rule: text, reason: text, page: text, selector: text }, ['rule', 'reason'])),
  failOn: oneOf(IMPACTS),
  explore: boolean,
};

/** Options, with those of one target laid over them. */
export function withOwn<Options extends AuditOptions>(shared: Options, own: AuditOptions = {}): Options {
  return {
    ...shared,
    exclude: [...(shared.exclude ?? []), ...(own.exclude ?? [])],
    waive: [...(own.waive ?? []), ...(shared.waive ?? [])],
    failOn: own.failOn ?? shared.failOn,
    explore: own.explore ?? shared.explore,
  };
}
