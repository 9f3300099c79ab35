import { startTag } from '../../html/escape.js';
import { endOfElement, tokenize } from '../../html/tokenize.js';

const POLICY =
  "default-src 'none'; style-src 'unsafe-inline'; img-src https: http: data:; media-src https: http: data:; form-action 'none'; base-uri 'none'";

const STYLE =
  'body{margin:16px;font:16px/1.5 system-ui,sans-serif;overflow-wrap:break-word}img,video{max-width:100%}';

/**
 * A page for a frame with an empty `sandbox`. That and the policy are what make it safe. Tags are left out only to stop
 * what neither covers: a link that leads the frame itself away, and hints to connect to other hosts.
 */
export function writePreviewPage(html: string): string {
  const tokens = tokenize(html);
  let body = '';
  for (let index = 0, token; (token = tokens[index]); index++) {
    if (token.type !== 'open') body += token.source;
    else if (/^(?:script|iframe|meta|link|base)$/.test(token.name)) index = endOfElement(tokens, index);
    else if (/^a(?:rea)?$/.test(token.name))
      body += startTag(token.name, { ...token.attributes, target: '_blank' });
    else body += token.source;
  }
  const policy = startTag('meta', { 'http-equiv': 'Content-Security-Policy', content: POLICY });
  return `<!doctype html><meta charset="utf-8">${policy}<meta name="referrer" content="no-referrer"><style>${STYLE}</style><body dir="auto">${body}`;
}
