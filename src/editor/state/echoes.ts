const LIMIT = 5000;

/** FNV-1a. A host that lags leaves many versions of a long post waiting, so they are not kept whole. */
function fingerprint(markup: string): string {
  let hash = 0x811c9dc5;
  for (let index = 0; index < markup.length; index++)
    hash = Math.imul(hash ^ markup.charCodeAt(index), 0x01000193);
  return `${markup.length} ${hash}`;
}

/** Tells a `value` that only repeats an earlier `onChange` from one that the host means to open. */
export function createEchoes() {
  let earlier: string[] = [];
  let latest: string | undefined;
  return {
    expect(markup: string): void {
      if (latest !== undefined) earlier = [...earlier.slice(-LIMIT), fingerprint(latest)];
      latest = markup;
    },
    /** Whether `value` was expected. Echoes come in order, though a host may skip some. */
    hear(value: string): boolean {
      const index = earlier.length > 0 ? earlier.indexOf(fingerprint(value)) : -1;
      if (index >= 0) {
        earlier = earlier.slice(index + 1);
        return true;
      }
      const isEcho = value === latest;
      earlier = [];
      latest = undefined;
      return isEcho;
    },
  };
}
