/** The scheme as a browser reads it, past leading control characters and any tab or newline. */
export function schemeOf(url: string): string | undefined {
  return /^([a-z][a-z\d+.-]*):/i.exec(url.replace(/^[\0-\x20\s]+|[\0\t\n\r]/g, ''))?.[1]?.toLowerCase();
}

/** Those that WordPress allows. Each opens a page or another program, and none runs script or reads a file. */
const LINK_SCHEMES =
  /^(?:https?|ftps?|mailto|tel|sms|fax|webcal|feed|news|nntp|irc[6s]?|xmpp|gopher|telnet|mms|rtsp|svn|urn)$/;

/** Whether a link may lead here: a relative address, or one with a harmless scheme. */
export function isSafeUrl(url: string): boolean {
  return LINK_SCHEMES.test(schemeOf(url) ?? 'https');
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

/** Whether an address names a host, and so may be another site's. */
export function namesHost(url: string): boolean {
  return /^https?$/.test(schemeOf(url) ?? '') || /^[/\\]{2}/.test(url.replace(/[\0-\x20]/g, ''));
}
