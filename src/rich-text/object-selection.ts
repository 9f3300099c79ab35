import { NodeSelection, type EditorState, type Transaction } from 'prosemirror-state';
import { textOfHtml } from '../html/text.js';
import { sprintf } from '../i18n/sprintf.js';
import type { Translator } from '../i18n/translate.js';
import { insert } from './insert.js';
import type { Atom } from './model.js';
import { getObjectTypes, objectTypeOf, type InlineObjectType } from './object-types.js';
import { inLanguage } from './own-texts.js';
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

export function titleOfAtom(i18n: Translator, atom: Atom): string {
  const { __ } = i18n;
  const type = objectTypeOf(atom);
  return type ? inLanguage(i18n, type).title : __('Embedded item', 'quoin');
}

/** What is said when an atom is selected. */
export function describeAtom(i18n: Translator, atom: Atom, isEditable: boolean): string {
  const { __ } = i18n;
  const text = atom.attributes.alt ?? (objectTypeOf(atom) ? textOfHtml(atom.source) : atom.name);
  const selected = text.trim()
    ? // translators: 1: the kind of object, such as "Inline image". 2: its text, or alternative text.
      sprintf(__('%1$s selected: %2$s.', 'quoin'), titleOfAtom(i18n, atom), text)
    : // translators: %s is the kind of object, such as "Inline image".
      sprintf(__('%s selected.', 'quoin'), titleOfAtom(i18n, atom));
  return isEditable ? `${selected} ${__('Press Enter to edit it.', 'quoin')}` : selected;
}
