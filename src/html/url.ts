/** The scheme as a browser reads it, past leading control characters and any tab or newline. */
function schemeOf(url: string): string | undefined {
  return /^([a-z][a-z\d+.-]*):/i.exec(url.replace(/^[\0-\x20\s]+|[\0\t\n\r]/g, ''))?.[1]?.toLowerCase();
}

/** Whether a link may lead here: a relative address, or `http`, `https`, `ftp`, `mailto`, `tel` or `sms`. */
export function isSafeUrl(url: string): boolean {
  return /^(https?|ftp|mailto|tel|sms)$/.test(schemeOf(url) ?? 'https');
}

/** Whether a picture, sound, video or text track may load from here. As these run no script, `blob:`, `data:` and a kept file's `quoin-file:` pass too. */
export function isSafeMediaUrl(url: string): boolean {
  return (
    /^(https?|blob|quoin-file)$/.test(schemeOf(url) ?? 'https') ||
    /^data:((image|audio|video)\/|text\/vtt[;,])/i.test(url)
  );
}

/** Whether this is a whole `http` or `https` address, with nothing round it. */
export function isWebUrl(url: string): boolean {
  return /^https?:\/\/[^\s/]\S*$/i.test(url) && URL.canParse(url);
}
