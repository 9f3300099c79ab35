import { ImagePlus } from 'lucide-react';
import { createElement, type ReactElement } from 'react';
import { textElements } from '../html/elements.js';
import type { Attributes } from '../html/tokenize.js';
import { withTexts } from './own-texts.js';

/** One control in an inline object's form. */
export interface InlineObjectField {
  /** The control's name. */
  label: string;
  /** The attribute that holds its value. Default: none, so it is the element's text. */
  attribute?: string;
  /** `width` is a number of pixels, kept in `style`. `src` and `href` are checked as addresses. Default: `text`. */
  type?: 'text' | 'width';
  /** Shown under the control. Default: none. */
  help?: string;
  /** What a new object starts with. Default: empty. */
  defaultValue?: string;
  /** Whether it must be filled in. The element's text always must. Default: false. */
  required?: boolean;
  /** Whether it is asked for only when the object is added. Default: false. */
  once?: boolean;
}

/** What `registerInlineObject` takes. */
export interface InlineObjectSettings {
  /** Its name in the inserter, its form and announcements. */
  title: string;
  /** `img`, or a text element such as `span` or `time`. */
  tagName: string;
  /** The class that tells it from other uses of the element. */
  className: string;
  /** Its form, which must have a field for the element's text, or for an image's `src`. */
  fields: readonly InlineObjectField[];
  /** Default: none. */
  icon?: ReactElement;
  /** Shown in the inserter. Default: none. */
  description?: string;
  /** More words that find it in the inserter. Default: none. */
  keywords?: readonly string[];
}

/** A registered inline object. */
export interface InlineObjectType extends Omit<InlineObjectSettings, 'className'> {
  name: string;
  className?: string;
}

export const INLINE_IMAGE = 'core/image';

const inlineImage = (): InlineObjectType =>
  withTexts({ name: INLINE_IMAGE, tagName: 'img', icon: createElement(ImagePlus) }, ({ __ }) => ({
    title: __('Inline image', 'quoin'),
    description: __('A small picture that sits in a line of text.', 'quoin'),
    keywords: [__('picture', 'quoin'), __('icon', 'quoin')],
    fields: [
      { label: __('Picture address', 'quoin'), attribute: 'src', required: true, once: true },
      {
        label: __('Alternative text', 'quoin'),
        attribute: 'alt',
        help: __('Say what it shows. Leave this empty if it only decorates.', 'quoin'),
      },
      { label: __('Width in pixels', 'quoin'), type: 'width' as const, defaultValue: '150' },
    ],
  }));

let types: readonly InlineObjectType[] | undefined;

export const getObjectTypes = (): readonly InlineObjectType[] => (types ??= [inlineImage()]);

export const holdsText = ({ attribute, type }: InlineObjectField) => !attribute && type !== 'width';

function findFault(name: string, settings: Partial<InlineObjectSettings>): string | undefined {
  const { title, tagName = '', className = '', fields } = settings;
  if (!/^[a-z][a-z\d-]*\/[a-z][a-z\d-]*$/.test(name)) return 'its name must look like "my-plugin/badge"';
  if (!title?.trim()) return 'it needs a title, which names its button';
  if (tagName !== 'img' && !textElements.has(tagName))
    return 'its tagName must be "img" or a text element, such as "span"';
  if (!/^[a-z_][\w-]*$/i.test(className)) return 'its className must be a single class';
  if (!Array.isArray(fields)) return 'it needs a list of fields';
  const list: readonly InlineObjectField[] = fields;
  if (list.some((field) => !field?.label?.trim())) return 'each of its fields needs a label';
  const bad = list.find(({ attribute = 'a' }) => !/^(?!on|style$|class$)[a-z][a-z\d-]*$/.test(attribute));
  if (bad) return `a field cannot set the attribute "${bad.attribute}"`;
  if (tagName === 'img' && (list.some(holdsText) || !list.some(({ attribute }) => attribute === 'src')))
    return 'an image needs a field for "src", and can have none for text';
  if (tagName !== 'img' && list.filter(holdsText).length !== 1)
    return 'exactly one of its fields must have no attribute, to hold its text';
  if (getObjectTypes().some((other) => other.name === name)) return 'that name is taken';
  const rival = getObjectTypes().find((other) => other.tagName === tagName && other.className === className);
  return rival && `"${rival.name}" has the same markup, so give it a className of its own`;
}

/**
 * Adds a kind of thing that sits in text and counts as one character. Call it before fields are rendered, as it
 * changes how their values are read. Throws if the settings are not valid.
 */
export function registerInlineObject(name: string, settings: InlineObjectSettings): InlineObjectType {
  const fault = findFault(name, settings ?? {});
  if (fault) throw new Error(`The inline object "${name}" cannot be registered: ${fault}.`);
  const type = { ...settings, name };
  types = [...getObjectTypes(), type];
  return type;
}

/** Removes an inline object, and returns it if there was one. Text that has it keeps its markup. */
export function unregisterInlineObject(name: string): InlineObjectType | undefined {
  const type = getObjectTypes().find((other) => other.name === name);
  types = getObjectTypes().filter((other) => other !== type);
  return type;
}

/** The inline object that an element is, if any. One with a class wins over the plain image. */
export function objectTypeOf(element: {
  name: string;
  attributes: Attributes;
}): InlineObjectType | undefined {
  return getObjectTypes().findLast(
    ({ tagName, className }) =>
      tagName === element.name && (!className || element.attributes.class?.split(/\s+/).includes(className)),
  );
}
