import { NodeSelection, type EditorState, type Transaction } from 'prosemirror-state';
import { textOfHtml } from '../html/text.js';
import { sprintf } from '../i18n/sprintf.js';
import { __ } from '../i18n/translate.js';
import { insert } from './insert.js';
import type { Atom } from './model.js';
import { getObjectTypes, objectTypeOf, type InlineObjectType } from './object-types.js';
import { atomOf, schema } from './schema.js';
import { FORMATS } from './state.js';
import type { RichTextOptions } from './types.js';

/** The inline objects that a field offers. */
export function allowedObjectsOf(options: RichTextOptions): InlineObjectType[] {
  const { readOnly, allowedFormats, allowedObjects = allowedFormats } = options;
  return getObjectTypes().filter(({ name }) => !readOnly && (allowedObjects?.includes(name) ?? true));
}

/** The image, or other element that counts as one character, that is the whole selection. */
export function selectedAtom({ selection: { $from, from, to } }: EditorState): Atom | undefined {
  const node = to === from + 1 ? $from.nodeAfter : null;
  return node?.type === schema.nodes.object ? atomOf(node) : undefined;
}

export function selectAtomAt(state: EditorState, offset: number): Transaction | undefined {
  if (offset >= state.doc.content.size || state.doc.nodeAt(offset)?.type !== schema.nodes.object) return;
  return state.tr.setSelection(NodeSelection.create(state.doc, offset));
}

export const removeSelectedAtom = (state: EditorState): Transaction =>
  insert(state, []).setMeta(FORMATS, 'inserts');

export const titleOfAtom = (atom: Atom): string => objectTypeOf(atom)?.title ?? __('Embedded item', 'quoin');

/** What is said when an atom is selected. */
export function describeAtom(atom: Atom, isEditable: boolean): string {
  const text = atom.attributes.alt ?? (objectTypeOf(atom) ? textOfHtml(atom.source) : atom.name);
  const selected = text.trim()
    ? // translators: 1: the kind of object, such as "Inline image". 2: its text, or alternative text.
      sprintf(__('%1$s selected: %2$s.', 'quoin'), titleOfAtom(atom), text)
    : // translators: %s is the kind of object, such as "Inline image".
      sprintf(__('%s selected.', 'quoin'), titleOfAtom(atom));
  return isEditable ? `${selected} ${__('Press Enter to edit it.', 'quoin')}` : selected;
}
