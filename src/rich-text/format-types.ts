import { parseShortcut } from '../a11y/shortcut.js';
import { textElements } from '../html/elements.js';
import { startTag } from '../html/escape.js';
import type { Attributes } from '../html/tokenize.js';
import type { Translator } from '../i18n/translate.js';
import type { Wrapper } from './model.js';
import { withTexts } from './own-texts.js';
import type { FormatSettings, FormatType } from './types.js';

export const LINK = 'core/link';

/** Whether a toolbar shows the format itself, and not in its menu of more. */
export const hasOwnButton = ({ name }: FormatType) => ['core/bold', 'core/italic', LINK].includes(name);
export const UNLINK_SHORTCUT = 'Mod+Shift+K';

const synonyms = /* @__PURE__ */ new Map([
  ['b', 'strong'],
  ['i', 'em'],
  ['del', 's'],
  ['strike', 's'],
]);

const coreFormat = (name: string, tagName: string, shortcut: string, title: (i18n: Translator) => string) =>
  withTexts({ name, tagName, shortcut }, (i18n) => ({ title: title(i18n) }));

const coreFormats = (): FormatType[] => [
  coreFormat('core/bold', 'strong', 'Mod+B', ({ __ }) => __('Bold', 'quoin')),
  coreFormat('core/italic', 'em', 'Mod+I', ({ __ }) => __('Italic', 'quoin')),
  coreFormat(LINK, 'a', 'Mod+K', ({ __ }) => __('Link', 'quoin')),
  coreFormat('core/code', 'code', 'Mod+E', ({ __ }) => __('Inline code', 'quoin')),
  coreFormat('core/strikethrough', 's', 'Mod+Shift+X', ({ __ }) => __('Strikethrough', 'quoin')),
  coreFormat('core/subscript', 'sub', 'Mod+,', ({ __ }) => __('Subscript', 'quoin')),
  coreFormat('core/superscript', 'sup', 'Mod+.', ({ __ }) => __('Superscript', 'quoin')),
];

let formats: readonly FormatType[] | undefined;
const listeners = new Set<() => void>();

/** Every registered format, in toolbar order. The same array until one is added or removed. */
export const getFormatTypes = (): readonly FormatType[] => (formats ??= coreFormats());

export function subscribeToFormatTypes(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

function setFormatTypes(next: FormatType[]) {
  formats = next;
  listeners.forEach((listener) => listener());
}

function findFault(name: string, { title, tagName, className }: Partial<FormatSettings>): string | undefined {
  if (!/^[a-z][a-z\d-]*\/[a-z][a-z\d-]*$/.test(name)) return 'its name must look like "my-plugin/highlight"';
  if (!title?.trim()) return 'it needs a title, which names its button';
  if (!textElements.has(tagName ?? '')) return 'its tagName must be a text element, such as "mark" or "span"';
  if (className != null && !/^[a-z_][\w-]*$/i.test(className)) return 'its className must be a single class';
  if (getFormatTypes().some((other) => other.name === name)) return 'that name is taken';
  const rival = getFormatTypes().find(
    (other) => other.tagName === tagName && (other.className ?? null) === (className ?? null),
  );
  return rival && `"${rival.name}" has the same markup, so give it a className of its own`;
}

/** Adds a format to every field that allows it. Throws if the settings are not valid. */
export function registerFormatType(name: string, settings: FormatSettings): FormatType {
  const fault = findFault(name, settings ?? {});
  if (fault) throw new Error(`The format "${name}" cannot be registered: ${fault}.`);
  // An unreadable shortcut throws here, and not at every key press.
  if (settings.shortcut) parseShortcut(settings.shortcut, false);
  const format = { ...settings, name };
  setFormatTypes([...getFormatTypes(), format]);
  return format;
}

/** Removes a format, and returns it if there was one. Text that has it keeps its markup. */
export function unregisterFormatType(name: string): FormatType | undefined {
  const format = getFormatTypes().find((other) => other.name === name);
  if (format) setFormatTypes(getFormatTypes().filter((other) => other !== format));
  return format;
}

/** The format that an element is, if any. One with a class wins over one for the bare element. */
export function formatOf({ name, attributes }: Pick<Wrapper, 'name' | 'attributes'>): FormatType | undefined {
  if (name === 'a' && attributes.href === undefined) return undefined;
  const classes = attributes.class?.split(/\s+/) ?? [];
  const find = (tagName?: string) => {
    const candidates = getFormatTypes().filter((format) => format.tagName === tagName);
    return (
      candidates.find(({ className }) => className && classes.includes(className)) ??
      candidates.find(({ className }) => !className)
    );
  };
  return find(name) ?? find(synonyms.get(name));
}

/** A new element of a format. */
export function createWrapper({ tagName: name, className }: FormatType, own: Attributes = {}): Wrapper {
  const attributes = className ? { class: className, ...own } : own;
  return { name, attributes, open: startTag(name, attributes), close: `</${name}>`, closedBy: null, twin: 0 };
}
