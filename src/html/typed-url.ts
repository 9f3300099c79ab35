const EMAIL = /^[^\s@/:,;<>]+@(?:[\p{L}\p{M}\d-]+\.)+[\p{L}\p{M}\d-]{2,}(?:\?|$)/u;
const DOMAIN = /^(?:[\p{L}\p{M}\d-]+\.)+(\p{L}[\p{L}\p{M}]+|xn--[a-z\d-]+)(?::\d+)?(?:[/?#]|$)/u;
const LOCAL_HOST = /^(?:localhost|\d{1,3}(?:\.\d{1,3}){3})(?::\d+)?(?:[/?#]|$)/i;
// `notes.pdf` has the shape of a site's name.
const FILE_TYPE =
  /^(s?html?|php|aspx?|jsp|xml|json|pdf|txt|csv|rtf|epub|ics|docx?|xlsx?|pptx?|od[tsp]|zip|gz|a?png|jpe?g|gif|svg|webp|avif|webm|mp[34]|m4[av]|mov|og[agv]|opus|wav|flac|aac|vtt|srt)$/i;

/** What someone means by an address with no scheme: `example.com` is a site, and `a@example.com` is mail. */
export function completeUrl(typed: string): string {
  if (EMAIL.test(typed)) return `mailto:${typed}`;
  if (/^\+\d[\d\s().-]{5,}$/.test(typed)) return `tel:${typed}`;
  if (LOCAL_HOST.test(typed)) return `http://${typed}`;
  const ending = DOMAIN.exec(typed)?.[1];
  return ending && !FILE_TYPE.test(ending) ? `https://${typed}` : typed;
}

/** Takes off what comes with a copied address: spaces, invisible marks, and a pair of quotes or angle brackets. */
function unwrap(text: string): string {
  const bare = text.replace(/[\u200b\u200e\u200f\u202a-\u202e\u2066-\u2069]/g, '').trim();
  return /^[<"'“‘„«].*[>"'”’“»]$/.test(bare) ? bare.slice(1, -1).trim() : bare;
}

/** A space belongs to an address only in a query, or in the path of a file. Elsewhere, other words have come with it. */
function encodeSpaces(url: string): string | undefined {
  const [path = ''] = url.split('?');
  const isFilePath = /^(?:[a-z]+:\/\/[^\s/]+|\.{0,2})\/\S/i.test(path) && /\.[a-z\d]{2,5}$/i.test(path);
  if (/\s(https?:|www\.)/i.test(url) || (/\s/.test(path) && !isFilePath)) return undefined;
  return url.replace(/\s/g, encodeURIComponent);
}

function isWhole(url: string): boolean {
  const authority = /^(?:(?:https?|ftp):)?\/\/([^/?#]*)/i.exec(url)?.[1];
  // Browsers differ in which signs they let into a host.
  if (authority !== undefined)
    return (
      /^(?:[^@]*@)?(?:(?:[\p{L}\p{M}\d_-]+\.)*[\p{L}\p{M}\d_-]+\.?|\[[\da-f:.]+\])(?::\d+)?$/iu.test(
        authority,
      ) && URL.canParse(`https://${authority}`)
    );
  if (/^mailto:/i.test(url)) return /^mailto:(?:\?.|[^@?]+(?:@|%40)[^@?.]+\.[^@?.])/i.test(url);
  if (/^(tel|sms):/i.test(url)) return /^\w+:(?:\?.|\/{0,2}[+*#(]*\d)/.test(url);
  // Another scheme, or a place on this site.
  if (/^(?:[a-z][a-z\d+.-]*:.|\.{0,2}\/|[#?])/i.test(url)) return true;
  // A path from this page starts with a folder or a file. A word alone, or `example.c`, is more likely a mistake.
  const [, first = '', after] = /^([\p{L}\p{M}\d_~%.-]+)([/?#]|$)/u.exec(url) ?? [];
  return first.includes('.') ? FILE_TYPE.test(first.slice(first.lastIndexOf('.') + 1)) : after === '/';
}

/** The address that was meant by typed or pasted text, or nothing if it is none. Whether it is safe is another matter. */
export function readTypedUrl(text: string): string | undefined {
  if (/^\s*data:/i.test(text)) return text.trim();
  const completed = completeUrl(unwrap(text))
    // A slip in the `://`, or a whole address pasted after one that was begun.
    .replace(/^(?:https?:\/\/)?(https?)(?::\/*|\/\/)/i, (_, scheme: string) => `${scheme.toLowerCase()}://`)
    .replace(/^mailto:\s+/i, 'mailto:')
    .replace(/^(?:tel|sms):[^?]*/i, (number) => number.replace(/\s/g, ''));
  const url = encodeSpaces(completed);
  return url && isWhole(url) ? url : undefined;
}
