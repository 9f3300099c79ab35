import { sanitizeForPublishing } from '../../html/sanitize.js';
import { addToWrapper, type Additions } from './wrapper.js';

/**
 * The HTML that callbacks vouch for in one render. Each piece is held aside, and an empty element stands in for it
 * until the rest has been sanitised. That element's name has a secret in it, so a post cannot hold one.
 */
export class TrustedHtml {
  private readonly pieces = new Map<string, string>();
  private readonly prefix = `quoin-${crypto.getRandomValues(new Uint32Array(4)).join('')}-`;

  hold(html: string): string {
    const name = this.prefix + this.pieces.size;
    this.pieces.set(name, html);
    return `<${name}></${name}>`;
  }

  /** Applies additions to a callback's HTML, whose outermost element may be one that is held. */
  addToWrapper(html: string, additions: Additions): string {
    const [whole = '', name = ''] = /^\s*<([\w-]+)><\/\1>/.exec(html) ?? [];
    const piece = this.pieces.get(name);
    if (piece === undefined) return addToWrapper(html, additions);
    return this.hold(addToWrapper(piece, additions)) + html.slice(whole.length);
  }

  /** Sanitises a post. A piece comes back only where its stand-in is an element: never in a tag, comment or drawing. */
  sanitize(html: string): string {
    const safe = sanitizeForPublishing(html, this.pieces);
    return this.pieces.size ? safe.replaceAll(this.prefix, '') : safe;
  }
}
