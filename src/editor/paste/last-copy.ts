let lastCopied = '';

/** Classic content has no delimiter to tell it from a web page's HTML, so it is known by having been copied here. */
export function rememberCopy(markup: string): void {
  lastCopied = markup;
}

export const wasCopiedHere = (markup: string): boolean => markup !== '' && markup === lastCopied;
