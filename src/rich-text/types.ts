import type { HTMLAttributes, ReactElement, ReactNode, Ref } from 'react';
import type { NameProps } from '../components/accessible-name.js';
import type { InlineObjectType } from './object-types.js';

/** What `registerFormatType` takes. */
export interface FormatSettings {
  /** The name of its button, also used in announcements. */
  title: string;
  /** The element that it wraps text in. */
  tagName: string;
  /** A class that tells it from other uses of the element. Default: none. */
  className?: string | null;
  /** The icon of its menu item. Default: none. */
  icon?: ReactElement;
  /** Keys that toggle it, such as `Mod+Shift+H`. Default: none. */
  shortcut?: string;
}

/** A registered format. `getFormatTypes()` in format-types.ts lists them. */
export interface FormatType extends FormatSettings {
  /** `namespace/name`, such as `core/bold`. */
  name: string;
}

/**
 * A stretch of a field, with `start <= end`. Offsets count the UTF-16 units of the text as it is shown; a line
 * break or an inline image counts one, and a comment none.
 */
export interface TextRange {
  start: number;
  end: number;
}

/** What came with a new value. */
export interface RichTextChange {
  /** `typing` covers deleting and composing too. A cut or a drop is a `paste`. */
  kind: 'typing' | 'format' | 'paste' | 'history';
  /** The selection in the old value, for undo to restore. */
  selectionBefore: TextRange;
  /** The selection in the new value. */
  selection: TextRange;
  /** After a drop: the other field that the text was dragged out of, whose own change came just before. */
  movedFrom?: HTMLElement;
}

/** What is about to be pasted. */
interface PastedContent {
  /** The clipboard's HTML, not sanitised. Empty when there is none, or when plain text was asked for. */
  html: string;
  text: string;
  files: File[];
  /** Each paragraph as clean inline HTML. Left to itself, the field joins them with line breaks. */
  paragraphs: string[];
}

/** Drives a field. It is one object for the field's whole life, whatever `tagName` does. */
export interface RichTextHandle {
  /** The editable element, or null while it is not mounted. */
  readonly element: HTMLElement | null;
  /** The greatest offset. */
  readonly length: number;
  /** Focuses the field at a range, which is clamped (`Infinity` is the end), or else at the range it last had. */
  focus(range?: { start: number; end?: number }): void;
  /** The selection, which the field remembers while focus is elsewhere. */
  getSelection(): TextRange;
  /** The HTML before and after the selection. It changes nothing. `joinHtml` in serialize.ts is its inverse. */
  split(): [before: string, after: string];
  /** Toggles a format and announces it, without moving focus. `core/link` opens the link form. */
  toggleFormat(name: string): void;
  /** The formats that this field offers: none when it is read-only. The same array until they change. */
  getFormats(): readonly FormatType[];
  /** The names of the formats that cover the selection. The same array until they change. */
  getActiveFormats(): readonly string[];
  /** Opens the form that adds, edits or removes a link. Closing it puts focus back in the field. */
  openLinkForm(): void;
  /** Removes the link at the selection, and announces it. */
  removeLink(): void;
  /** The inline objects that this field offers: none when it is read-only. The same array until they change. */
  getObjects(): readonly InlineObjectType[];
  /** The kind of the inline object that is selected, if this field can edit it. */
  getSelectedObject(): InlineObjectType | undefined;
  /** Opens the form that adds an inline object at the selection. Closing it puts focus back in the field. */
  addObject(name: string): void;
  /** Opens the form of the inline object that is selected. Says whether there was one. */
  editObject(): boolean;
  /** Shows where the caret is while focus is elsewhere, or stops. */
  markSpot(isMarked: boolean): void;
  /** The text on each side of the caret, with U+FFFC for an object. Nothing for a range, or in preformatted text. */
  getTextAround(): [before: string, after: string] | undefined;
  /** Puts inline HTML in place of a range, as one undo step, and the caret after it. */
  replace(range: TextRange, html: string): void;
  /** Ends any composition, and keeps its text. */
  endComposition(): void;
  /** Where a range is on the screen. Default: the selection. */
  getRect(range?: TextRange): DOMRect;
  /** Calls `listener` when the text, selection or formats may have changed. `useFieldValue` wraps it. */
  subscribe(listener: () => void): () => void;
}

export type ElementProps = Omit<
  HTMLAttributes<HTMLElement>,
  'onChange' | 'defaultValue' | 'children' | 'dangerouslySetInnerHTML' | 'contentEditable' | 'role'
>;

export interface RichTextOptions {
  /** Inline HTML. As with an `<input>`, set it from `onChange` without delay, or the edit is taken back. */
  value?: string;
  /** The first value, when the field keeps its own, and the value after its form is reset. Default: empty. */
  defaultValue?: string;
  /** Called with the new HTML after each edit, and when a form's reset changes it. */
  onChange?: (value: string, change: RichTextChange) => void;
  /** The editable element. Default: `div`. */
  tagName?: string;
  /** Shown while the field is empty. It is not the field's name. Default: none. */
  placeholder?: string;
  /** The formats that can be applied or pasted, such as `core/bold`. Default: all that are registered. */
  allowedFormats?: readonly string[];
  /** The inline objects that can be added or edited; `[]` for none. Default: all, or those in `allowedFormats`. */
  allowedObjects?: readonly string[];
  /** Keeps spaces and newlines as they are, for text that is published in a `<pre>`. Default: only for `pre`. */
  preserveWhiteSpace?: boolean;
  /** The text can be focused and copied, but not changed. Default: false. */
  readOnly?: boolean;
}

/** What a field takes wherever it stands, in a form or in a block. */
export type InlineTextProps = RichTextOptions & NameProps & ElementProps;

interface FormOptions {
  /** The name under which a form submits the HTML. The form's reset then reaches it too. Default: none. */
  name?: string;
  /** Whether a form refuses it while it is empty. Default: false. */
  required?: boolean;
  /** Turns it off, and leaves it out of its form. Default: false. */
  disabled?: boolean;
  /** The id of the form that it belongs to. Default: the one around it. */
  form?: string;
  /** A hint below the text, which is also its description. Default: none. */
  help?: ReactNode;
  /** What is wrong with the text. It marks it invalid, describes it, and is spoken when it appears. Default: none. */
  error?: ReactNode;
}

export type RichTextProps = InlineTextProps & FormOptions;

/**
 * How an owner takes part in editing. Composition calls only `onChange` and `onPasteContent`. A key that the
 * field handles is prevented; Escape, Tab, F10 and arrows at the edges bubble unprevented. To take a key before
 * the field does, prevent it in `onKeyDownCapture`.
 */
export interface FieldOwner {
  /** Called when the field takes focus, and when its selection moves (after `onChange`, if an edit moved it). */
  onSelectionChange?: (selection: TextRange) => void;
  /** Enter, with the result of `split()`. The field changes nothing itself. Default: Enter breaks the line. */
  onSplit?: (before: string, after: string) => void;
  /**
   * Mod+Enter, or Enter after two empty lines at the end, with the value less those lines. The field changes nothing
   * itself. Return false to have Enter break the line after all.
   */
  onLeave?: (value: string) => boolean;
  /** Backspace at the start (`forward` is false) or Delete at the end (true). */
  onMerge?: (forward: boolean) => void;
  /** Undo and redo, from keys or the browser's menu. With it, the field keeps no history of its own. */
  onHistory?: (direction: 'undo' | 'redo') => void;
  /** Called before every paste. Return true to take it over, and the field changes nothing. */
  onPasteContent?: (content: PastedContent) => boolean;
  /** False leaves the format and history keys to bubble, for an owner with its own keymap. Default: true. */
  shortcuts?: boolean;
}

/**
 * The props of `RichTextField` (field.tsx), which has no toolbar. It renders the editable element and, while it is
 * open, a link's or an object's form after it. `<FormatButtons field={handle} />` (format-buttons.tsx) is a `ToolbarGroup` for it.
 */
export type RichTextFieldProps = InlineTextProps &
  FieldOwner & {
    /** Receives the handle. The field's `ref` is its element. */
    handleRef?: Ref<RichTextHandle>;
  };
