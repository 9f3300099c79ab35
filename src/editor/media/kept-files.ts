import { getOrMake, onePer } from '../../blocks/get-or-make.js';
import { findKeptFiles, KEPT_FILE, resolveKeptFiles, type FileResolver } from '../../blocks/kept-files.js';
import { isSafeMediaUrl } from '../../html/url.js';
import type { MediaHost } from '../../storage/index.js';
import type { EditorController, Settings } from '../controller.js';

/** The host that knows the `quoin-file:` addresses, if any does. */
export const fileKeeperIn = ({
  media,
  storage,
}: Pick<Settings, 'media' | 'storage'>): MediaHost | undefined =>
  [media, storage?.media].find((host) => host?.resolve);

const askedIn = /* @__PURE__ */ onePer<EditorController, Map<string, Promise<string | undefined>>>(
  () => new Map(),
);

/** How many files an editor remembers, so that a block which is moved or undone shows at once. */
const MAX_REMEMBERED = 24;

/** Finds an editor's kept files. It never rejects: a file that cannot be read is missing. */
export const resolverOf =
  (editor: EditorController): FileResolver =>
  async (address) => {
    const asked = askedIn(editor);
    const url = await getOrMake(asked, address, async () => {
      try {
        return await fileKeeperIn(editor.settings.get())?.resolve?.(address);
      } catch {
        return undefined;
      }
    });
    const [oldest = address] = asked.keys();
    if (!url || asked.size > MAX_REMEMBERED) asked.delete(url ? oldest : address);
    return url && isSafeMediaUrl(url) ? url : undefined;
  };

/** It fails to load, with no request, so that whoever shows a missing file hears of it as of any other. */
const NO_FILE = 'data:,';

/** The address to load a file from, whether or not it is a kept one. */
export const toLoadable = async (editor: EditorController, url: string): Promise<string> =>
  url.startsWith(KEPT_FILE) ? ((await resolverOf(editor)(url)) ?? NO_FILE) : url;

const ATTRIBUTES = ['src', 'poster', 'style'];
const WAITING = `[src^="${KEPT_FILE}"], [poster^="${KEPT_FILE}"], [style*="${KEPT_FILE}"]`;

/**
 * Gives each element under `root` that refers to a kept file the file itself. It is done to the DOM so that any block,
 * stored HTML and a picture in a line of text all work with the address that is saved. Gives a function that stops it.
 */
export function showKeptFiles(editor: EditorController, root: Element): () => void {
  async function show(element: Element, name: string) {
    const value = element.getAttribute(name) ?? '';
    const isStyle = name === 'style';
    if (isStyle ? findKeptFiles(value).length === 0 : !value.startsWith(KEPT_FILE)) return;
    const shown = await (isStyle ? resolveKeptFiles(value, resolverOf(editor)) : toLoadable(editor, value));
    if (shown === value || element.getAttribute(name) !== value) return;
    if (isStyle) (element as HTMLElement).style.cssText = shown;
    else element.setAttribute(name, shown);
    if (element.localName === 'source') element.closest<HTMLMediaElement>('video, audio')?.load();
  }

  function search(node: Node) {
    if (node.nodeType !== node.ELEMENT_NODE) return;
    for (const element of [node as Element, ...(node as Element).querySelectorAll(WAITING)])
      for (const name of ATTRIBUTES) void show(element, name);
  }

  /** The browser fails to load the saved address, which is no news. */
  function hush(event: Event) {
    if ((event.target as Element).matches?.(`[src^="${KEPT_FILE}"]`)) event.stopPropagation();
  }

  const observer = new MutationObserver((changes) => {
    for (const { target, attributeName, addedNodes } of changes)
      if (attributeName) void show(target as Element, attributeName);
      else addedNodes.forEach(search);
  });
  observer.observe(root, { subtree: true, childList: true, attributeFilter: ATTRIBUTES });
  root.addEventListener('error', hush, true);
  search(root);
  return () => {
    observer.disconnect();
    root.removeEventListener('error', hush, true);
  };
}
