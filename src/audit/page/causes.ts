import type { Finding, PassResult } from '../finding.js';
import { lineageAt } from './describe.js';

/** What a template makes of an element. A number in a class counts its copies, and a row's own classes stripe it. */
function shapeOf(selector: string): string {
  const [element, ...around] = lineageAt(selector);
  if (!element) return selector;
  const classes = [...element.classList].map((name) => name.replace(/\d+$/, '')).sort();
  const steps = [element, ...around.slice(0, 2)].map((node) => node.localName + (node.role ?? ''));
  return [steps, element.getAttribute('type'), classes].join('/');
}

/** A message without the names and measures in it. Colours stay, since each is mended apart. */
const gistOf = (message: string) => message.replace(/"[^"]*"|“[^”]*”|(?<![#\w])\d[\d.]*/g, '');

/** FNV-1a, of 64 bits. `crypto.subtle` is not there on a page that is not secure. */
function digest(text: string): string {
  let hash = 0xcbf29ce484222325n;
  for (let at = 0; at < text.length; at++)
    hash = BigInt.asUintN(64, (hash ^ BigInt(text.charCodeAt(at))) * 0x100000001b3n);
  return hash.toString(36);
}

/** Gives the same `cause` to findings that say the same of elements that are built alike. */
export function withCauses<Result extends PassResult>(result: Result): Result {
  const mark = (finding: Finding) => ({
    ...finding,
    cause: digest([finding.rule, shapeOf(finding.selector), gistOf(finding.message)].join('\n')),
  });
  return { ...result, findings: result.findings.map(mark) };
}
