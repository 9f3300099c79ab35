// A space that a browser would collapse is written as `&nbsp;`, which HTML cannot tell from one that the author meant.
// So the latest values that have such stand-ins are remembered, and an edit that reads one again gets its spaces back.

const KEPT = 100;

const offsets = /* @__PURE__ */ new Map<string, ReadonlySet<number>>();

export function rememberStandIns(html: string, standIns: ReadonlySet<number>): void {
  if (standIns.size === 0) return;
  offsets.delete(html);
  offsets.set(html, standIns);
  const [oldest = ''] = offsets.keys();
  if (offsets.size > KEPT) offsets.delete(oldest);
}

/** The offsets in a value at which `&nbsp;` was written for a plain space. */
export const findStandIns = (html: string): ReadonlySet<number> | undefined =>
  html.includes('&nbsp;') ? offsets.get(html) : undefined;
