'use client';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useEditor } from '../context.js';

type Root = Document | ShadowRoot;

const adopted = /* @__PURE__ */ new WeakMap<Root, Map<string, { sheet: CSSStyleSheet; users: number }>>();

/** Applies rules in an element's document or shadow root, until the function that it returns is called. */
export function adoptRules(element: Element, css: string): (() => void) | undefined {
  const root = element.getRootNode() as Root;
  // A sheet can be adopted only by the document whose window made it.
  const view = element.ownerDocument.defaultView;
  if (!view || !root.adoptedStyleSheets) return undefined;
  const sheets = adopted.get(root) ?? new Map<string, { sheet: CSSStyleSheet; users: number }>();
  const entry = sheets.get(css) ?? { sheet: new view.CSSStyleSheet(), users: 0 };
  adopted.set(root, sheets.set(css, entry));
  if (entry.users++ === 0) {
    entry.sheet.replaceSync(css);
    root.adoptedStyleSheets.push(entry.sheet);
  }
  return () => {
    if (--entry.users > 0) return;
    sheets.delete(css);
    root.adoptedStyleSheets = root.adoptedStyleSheets.filter((sheet) => sheet !== entry.sheet);
  };
}

/** Applies rules in the document or shadow root of a block, whose wrapper may be a field with no room for `<style>`. */
export function useAdoptedRules(clientId: string, css: string | undefined): void {
  const { view } = useEditor();
  useClientLayoutEffect(() => {
    const element = css && view.elementOf(clientId);
    return element ? adoptRules(element, css) : undefined;
  }, [view, clientId, css]);
}
