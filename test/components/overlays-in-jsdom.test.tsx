import { fireEvent, render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { Guide } from '../../src/components/guide/guide.js';
import { Modal } from '../../src/components/modal/modal.js';
import { SnackbarList } from '../../src/components/snackbar/snackbar-list.js';
import { TabPanel } from '../../src/components/tab-panel/tab-panel.js';

test('a Modal opens, takes focus and hears Escape without showModal', () => {
  const onRequestClose = vi.fn();
  render(
    <Modal title="Settings" onRequestClose={onRequestClose}>
      <TabPanel label="Kinds" tabs={[{ name: 'post', title: 'Post' }]}>
        {({ title }) => title}
      </TabPanel>
    </Modal>,
  );
  expect(screen.getByRole('dialog', { name: 'Settings' }).contains(document.activeElement)).toBe(true);
  expect(document.activeElement).toBe(screen.getByRole('tab'));
  fireEvent.keyDown(document.activeElement, { key: 'Escape' });
  expect(onRequestClose).toHaveBeenCalledOnce();
});

test('a Guide and a SnackbarList work without the top layer', async () => {
  const onRemove = vi.fn();
  render(
    <main>
      <Guide contentLabel="Tour" pages={[{ anchor: 'main', content: 'Start here.' }]} />
      <SnackbarList notices={[{ id: 'saved', content: 'Saved.', spokenMessage: null }]} onRemove={onRemove} />
    </main>,
  );
  fireEvent.click(await screen.findByRole('button', { name: 'Finish' }));
  fireEvent.click(screen.getByRole('button', { name: 'Dismiss' }));
  expect([screen.queryByRole('dialog'), onRemove.mock.calls]).toEqual([null, [['saved']]]);
});
