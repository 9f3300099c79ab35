import type { Request } from '../finding.js';

/** Asks the browser's driver for what a page cannot do itself. */
export function ask(request: Request): Promise<unknown> {
  return (
    window as unknown as { __quoinAuditRequest(request: Request): Promise<unknown> }
  ).__quoinAuditRequest(request);
}
