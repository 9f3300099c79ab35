'use client';
import { forwardRef, useId, type KeyboardEvent } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { __ } from '../../i18n/index.js';
import { matchesShortcut, speak } from '../../index.js';
import { RichTextContent } from '../../rich-text/content.js';
import { keepsWhiteSpace } from '../../rich-text/field-model.js';
import type { RichTextChange, InlineTextProps, TextRange } from '../../rich-text/types.js';
import { useField } from '../../rich-text/use-field.js';
import { getBlockTitle } from '../block-labels.js';
import { runShortcut } from '../commands/shortcuts.js';
import { getCommand, runCommand } from '../commands/table.js';
import { useClientId, useEditor, useIsReadOnly } from '../context.js';
import { FieldForm } from '../deferred/parts.js';
import { checkEdit } from '../state/editor-state.js';
import { FOLLOW_UP } from '../state/history.js';
import { rangeIn } from '../state/selection.js';
import { addParagraph, splitBlock } from '../state/text-edits.js';
import { getBlock } from '../state/tree.js';
import { leaveDetails } from './leave-details.js';
import { convertOnEnter, followTyping, revertShortcut } from './typing-shortcuts.js';

export interface BlockRichTextProps extends Omit<InlineTextProps, 'defaultValue'> {
  /** The attribute that holds `value`. Undo finds the field by it, and a block that splits needs it. */
  identifier?: string;
  /** Backspace at the start, or Delete at the end (`forward`). Give it the block's `mergeBlocks`. */
  onMerge?: (forward: boolean) => void;
  /** Backspace or Delete in an empty field that has no `onMerge`. */
  onRemove?: (forward: boolean) => void;
  /** Makes Enter start a paragraph, or the list's default block, after the block. Default: false. */
  disableLineBreaks?: boolean;
  /** Takes Enter over, and is given the HTML on each side of the selection. The field changes nothing itself. */
  onEnter?: (before: string, after: string) => void;
}

const BlockRichText = /* @__PURE__ */ forwardRef<HTMLElement, BlockRichTextProps>(
  function RichText(props, ref) {
    const {
      identifier,
      value = '',
      onChange,
      onMerge,
      onRemove,
      onEnter,
      disableLineBreaks,
      label,
      tagName,
      placeholder,
      allowedFormats,
      allowedObjects,
      preserveWhiteSpace,
      readOnly,
      ...rest
    } = props;
    const clientId = useClientId('RichText');
    const editor = useEditor();
    const { post, view } = editor;
    const { registry, tree } = editor.state;
    const name = getBlock(tree, clientId)?.name ?? '';
    const type = registry.getBlockType(name);
    const isReadOnly = useIsReadOnly();
    const ownId = useId();
    const field = identifier ?? ownId;
    const splits = Boolean(type?.supports.splitting && Object.hasOwn(type.attributes, field));

    const [handle, element] = useField(
      {
        value,
        tagName,
        placeholder,
        allowedFormats,
        allowedObjects,
        preserveWhiteSpace,
        readOnly: isReadOnly || readOnly,
        shortcuts: false,
        label: label ?? getBlockTitle(registry, name),
        formComponent: FieldForm,
        onChange: handleChange,
        onSelectionChange: handleSelectionChange,
        onSplit: splits || disableLineBreaks || onEnter ? handleSplit : undefined,
        onLeave: keepsWhiteSpace(props) ? handleLeave : undefined,
        onMerge: handleMerge,
        onHistory: (direction) => runCommand(editor, getCommand(editor, direction)),
      },
      Object.assign(rest, { onKeyDownCapture: handleKeyDownCapture, onKeyDown: handleKeyDown }),
      ref,
    );
    useClientLayoutEffect(
      () => view.addField({ clientId, identifier: field, handle }),
      [view, clientId, field, handle],
    );

    function handleSelectionChange(range: TextRange) {
      post.select(rangeIn(clientId, field, range));
      if (range.start !== range.end) editor.setUi({ isTyping: false });
    }

    function handleChange(html: string, change: RichTextChange) {
      const isTyping = change.kind === 'typing';
      post.select(rangeIn(clientId, field, change.selectionBefore));
      const isMove = change.movedFrom && view.fieldAt(change.movedFrom);
      const group = isTyping ? `typing ${clientId} ${field}` : isMove ? FOLLOW_UP : Symbol(change.kind);
      post.describe({ group, selection: rangeIn(clientId, field, change.selection) }, () =>
        onChange?.(html, change),
      );
      if (isTyping) editor.setUi({ isTyping });
      followTyping(editor, clientId, handle, change);
    }

    function handleSplit(before: string, after: string) {
      editor.setUi({ isTyping: true });
      if (onEnter) return onEnter(before, after);
      if (convertOnEnter(editor, clientId, handle)) return;
      editor.edit(
        splits
          ? (leaveDetails(editor.state, clientId) ??
              splitBlock(editor.state, { clientId, field, before, after }))
          : addParagraph(editor.state, clientId, 'after'),
      );
    }

    function handleLeave(html: string) {
      const selection = handle.getSelection();
      const trial = addParagraph(editor.state, clientId, 'after');
      if (!trial || checkEdit(editor.state, trial)) return false;
      const group = Symbol('leave');
      if (html !== value)
        post.describe({ group }, () =>
          onChange?.(html, { kind: 'typing', selectionBefore: selection, selection }),
        );
      return editor.edit({ ...trial, group });
    }

    function handleMerge(forward: boolean) {
      editor.setUi({ isTyping: true });
      // Android's Backspace comes with no key.
      if (!forward && revertShortcut(editor)) return;
      const before = editor.state.tree;
      const hasText = handle.length > 0;
      if (onMerge) onMerge(forward);
      else if (!hasText) onRemove?.(forward);
      const { tree, selection } = editor.state;
      const isAtSeam = hasText && Boolean(selection?.start.offset);
      // No character has gone, so a screen reader has none to echo.
      if (isAtSeam && tree.places.size < before.places.size) speak(__('Blocks joined.', 'quoin'));
    }

    function handleKeyDownCapture(event: KeyboardEvent<HTMLElement>) {
      props.onKeyDownCapture?.(event);
      if (event.defaultPrevented || event.nativeEvent.isComposing) return;
      const isBackspace = event.key === 'Backspace' && matchesShortcut(event, 'Backspace');
      if (isBackspace && revertShortcut(editor)) event.preventDefault();
    }

    function handleKeyDown(event: KeyboardEvent<HTMLElement>) {
      props.onKeyDown?.(event);
      // By the time that Tab had bubbled up to the commands, the canvas would have sent focus on.
      if (event.key === 'Tab') runShortcut(editor, event);
    }

    return element;
  },
);

/**
 * A block's editable text. Its formats show in the block toolbar, and its edits join the post's undo history. Its
 * name is the block's title, unless it is given a `label`. `RichText.Content` writes the value in `save`.
 */
export const RichText = /* @__PURE__ */ Object.assign(BlockRichText, {
  Content: RichTextContent,
  isEmpty: (value: string | undefined): boolean => !value,
});
