import { escapeText, startTag } from '../html/escape.js';
import { textOfHtml } from '../html/text.js';
import { tokenize } from '../html/tokenize.js';
import type { Translator } from '../i18n/translate.js';
import type { Atom } from './model.js';
import { holdsText, type InlineObjectField, type InlineObjectType } from './object-types.js';
import { readAddress } from './read-address.js';
import { changeAttributes, type AttributeChanges } from './tag-attributes.js';

const WIDTH = /(?:^|;)\s*width\s*:\s*([\d.]+)px/i;
const MAX_WIDTH = 9999;

export function readValue(field: InlineObjectField, atom: Atom | undefined): string {
  if (!atom) return field.defaultValue ?? '';
  const { attributes } = atom;
  if (field.type === 'width')
    return WIDTH.exec(attributes.style ?? '')?.[1] ?? /^\d+$/.exec(attributes.width ?? '')?.[0] ?? '';
  return field.attribute ? (attributes[field.attribute] ?? '') : textOfHtml(atom.source);
}

const readIfAddress = ({ attribute }: InlineObjectField, value: string, i18n?: Translator) =>
  attribute === 'src' || attribute === 'href'
    ? readAddress(value, attribute === 'src' ? 'file' : 'link', undefined, i18n)
    : undefined;

/** What is wrong with a value, if anything. */
export function checkValue(i18n: Translator, field: InlineObjectField, value: string): string | undefined {
  const { __ } = i18n;
  const { attribute, type, required } = field;
  if (!value.trim())
    return required || attribute === 'src' || holdsText(field) ? __('Fill this in.', 'quoin') : undefined;
  if (type === 'width' && !(+value >= 1 && +value <= MAX_WIDTH))
    return __('Enter a number from 1 to 9999.', 'quoin');
  return readIfAddress(field, value, i18n)?.error;
}

/** A height would no longer be in proportion, so it goes with the old width. */
function resize(style: string, width: string): AttributeChanges {
  const others = style
    .split(/;(?!base64,)/)
    .map((declaration) => declaration.trim())
    .filter((declaration) => declaration && !/^(width|height)\s*:/i.test(declaration));
  const declarations = [...(width ? [`width: ${Number(width)}px`] : []), ...others];
  return {
    style: declarations.map((one) => `${one};`).join(' ') || undefined,
    width: undefined,
    height: undefined,
  };
}

/** A new object, or an old one with only the values that differ rewritten. `values` follow the type's fields. */
export function writeObject(type: InlineObjectType, values: readonly string[], old?: Atom): Atom {
  const { tagName: name, className, fields } = type;
  const blank = className ? { class: className } : ({} as Record<string, string>);
  const atom = old ?? { name, attributes: blank, source: startTag(name, blank) };
  const tag = tokenize(atom.source)[0]?.source ?? '';
  let rest = atom.source.slice(tag.length);
  let { unwritten } = atom;
  let changes: AttributeChanges = {};
  fields.forEach((field, index) => {
    const value = values[index] ?? '';
    if (old && value === readValue(field, old)) return;
    // The style comes first, as WordPress writes it.
    if (field.type === 'width')
      changes = { ...resize(atom.attributes.style ?? '', value.trim()), ...changes };
    // An empty `alt` says that a picture is decoration.
    else if (field.attribute)
      changes[field.attribute] =
        (readIfAddress(field, value)?.url ?? value.trim()) || (field.attribute === 'alt' ? '' : undefined);
    else [rest, unwritten] = [`${escapeText(value)}</${name}>`, undefined];
  });
  const next = changeAttributes(tag, atom.attributes, changes);
  return { name, attributes: next.attributes, source: next.tag + rest, unwritten };
}
