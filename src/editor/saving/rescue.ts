import { __ } from '../../i18n/index.js';
import type { NoticeAction } from '../../index.js';
import type { RecordFields } from '../../storage/index.js';
import type { EditorController } from '../controller.js';
import { exportText } from './export-text.js';

/** The file is block markup that needs no storage, so that it can be opened or pasted anywhere. Its name is the title. */
export async function download(editor: EditorController, text: RecordFields, near: Element): Promise<void> {
  const { title } = text;
  const content = await exportText(editor, text.content);
  const link = near.ownerDocument.createElement('a');
  const name = [...title.replace(/[^\p{L}\p{M}\p{N} ,'’()-]+/gu, ' ').trim()].slice(0, 60).join('');
  link.download = `${name || __('Untitled', 'quoin')}.html`;
  // Nothing but a download is to come of this address, so it is not typed as a page.
  link.href = URL.createObjectURL(new Blob([content], { type: 'application/octet-stream' }));
  link.click();
  // Safari reads it after the click has returned.
  setTimeout(() => URL.revokeObjectURL(link.href), 10_000);
}

async function copy(editor: EditorController, { title, content }: RecordFields, near: Element) {
  try {
    const { clipboard } = near.ownerDocument.defaultView?.navigator ?? navigator;
    await clipboard.writeText(title ? `${title}\n\n${content}` : content);
    editor.notify(__('The text is copied.', 'quoin'), { status: 'success' });
  } catch {
    editor.notify(__('The browser did not allow copying. Download the text instead.', 'quoin'), {
      status: 'error',
    });
  }
}

export const downloadAction = (editor: EditorController, read: () => RecordFields): NoticeAction => ({
  label: __('Download', 'quoin'),
  onClick: ({ currentTarget }) => void download(editor, read(), currentTarget),
});

/** Ways to take a text out of the editor when it cannot be saved. */
export const rescueActions = (editor: EditorController, read: () => RecordFields): NoticeAction[] => [
  { ...downloadAction(editor, read), variant: 'tertiary' },
  {
    label: __('Copy', 'quoin'),
    variant: 'tertiary',
    onClick: ({ currentTarget }) => void copy(editor, read(), currentTarget),
  },
];
