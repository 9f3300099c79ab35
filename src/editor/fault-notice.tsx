'use client';
import { __ } from '../i18n/index.js';
import { Notice } from '../index.js';
import { useEditor, useStore } from './context.js';
import { rescueActions } from './saving/rescue.js';

export function FaultNotice() {
  const editor = useEditor();
  const fault = useStore(editor.post.fault, (current) => current);
  if (!fault || fault.isAbsent) return null;
  const { during, message } = fault;
  const [title, remedy] =
    during === 'open'
      ? [__('This post cannot be opened.', 'quoin'), __('Nothing in it has been changed.', 'quoin')]
      : [__('Your latest changes cannot be saved.', 'quoin'), __('Undo them to carry on.', 'quoin')];
  return (
    <Notice
      role="alert"
      status="error"
      className="quoin-editor__fault"
      data-during={during}
      actions={during === 'open' ? rescueActions(editor, () => editor.post.text.get()) : []}
    >
      <strong>{title}</strong> {message} {remedy}
    </Notice>
  );
}
