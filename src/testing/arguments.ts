/** An element, or what Testing Library's `render` returns. */
export type Rendered = Element | { container: Element };

const isElement = (value: unknown): value is Element => (value as Node | null | undefined)?.nodeType === 1;

function kindOf(value: unknown): string {
  if (value === null || value === undefined) return String(value);
  if (typeof value !== 'object') return `a ${typeof value}`;
  if ('then' in value) return 'a promise, which needs an await';
  if ('$$typeof' in value) return 'a React element, which needs rendering first';
  return Array.isArray(value) ? 'an array' : 'an object that is not an element';
}

/** The element that `rendered` stands for, which must be in a document. `source` names it in an error. */
export function toElement(rendered: unknown, source: string): Element {
  const element = isElement(rendered) ? rendered : (rendered as { container?: unknown } | null)?.container;
  if (!isElement(element)) {
    throw new TypeError(`${source} must be an element or a render result, but is ${kindOf(rendered)}.`);
  }
  if (!element.isConnected) {
    throw new Error(`${source} is not in the document. Attach it first, and do not unmount it yet.`);
  }
  return element;
}

/** A misspelt option would otherwise change what is checked without a word. */
export function refuseUnknownOptions(caller: string, options: object, known: string[]): void {
  const unknown = Object.keys(options).find((name) => !known.includes(name));
  if (unknown) throw new TypeError(`${caller} has no option "${unknown}". It takes: ${known.join(', ')}.`);
}

export function globalDocument(caller: string): Document {
  if (typeof document !== 'undefined') return document;
  throw new Error(`${caller} needs a DOM. Set the test environment to jsdom, or run the test in a browser.`);
}
