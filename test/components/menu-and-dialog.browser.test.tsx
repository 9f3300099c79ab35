import { render, screen } from '@testing-library/react';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { Modal } from '../../src/components/modal/modal.js';
import { Button, DropdownMenu, MenuItem, speak } from '../../src/index.js';
import { focusedName, walk } from '../support/focus.js';
import { press } from '../support/keys.js';

function Page({ allowed = true, onHostClick }) {
  const [open, setOpen] = useState(false);
  const close = () => setOpen(false);
  return (
    <>
      <Button>Before</Button>
      <DropdownMenu label="Options">
        <MenuItem onClick={() => setOpen(true)}>Rename</MenuItem>
      </DropdownMenu>
      <Button onClick={onHostClick}>Host</Button>
      {open && allowed && (
        <Modal title="Rename" onRequestClose={close}>
          <Button onClick={close}>Cancel</Button>
          <DropdownMenu label="Suggestions" controls={[{ title: 'Untitled' }]} />
        </Modal>
      )}
    </>
  );
}

async function openDialog(onHostClick) {
  const { rerender } = render(<Page onHostClick={onHostClick} />);
  screen.getByRole('button', { name: 'Options' }).focus();
  await press('Enter', 'Enter');
  await expect.poll(() => screen.getByRole('dialog').contains(document.activeElement)).toBe(true);
  return () => rerender(<Page allowed={false} onHostClick={onHostClick} />);
}

async function clickBackdrop() {
  await commands.mouse({ x: 600, y: 690 }, 'down');
  await commands.mouse({ x: 600, y: 690 }, 'up');
}

test.each([
  ['Escape', () => press('Escape')],
  ['its button', () => userEvent.click(screen.getByText('Cancel'))],
  ['its backdrop', clickBackdrop],
  ['unmounting', (unmount) => unmount()],
])("a dialog opened from a menu and closed by %s leaves focus on the menu's button", async (_way, close) => {
  const onHostClick = vi.fn();
  await close(await openDialog(onHostClick));
  await expect.poll(() => [screen.queryByRole('dialog'), focusedName()]).toEqual([null, 'Options']);
  await userEvent.click(screen.getByText('Host'));
  expect(onHostClick).toHaveBeenCalledOnce();
});

test('with a menu in a dialog, Escape closes only the menu, and announcements are heard throughout', async () => {
  await openDialog();
  const heard = () => screen.getByRole('dialog').querySelector('[aria-live=polite]')?.textContent;
  speak('In the dialog');
  await expect.poll(heard).toBe('In the dialog');
  screen.getByRole('button', { name: 'Suggestions' }).focus();
  expect(await walk('Enter')).toEqual(['Untitled']);
  speak('In the menu');
  await expect.poll(heard).toBe('In the menu');
  expect(await walk('Escape')).toEqual(['Suggestions']);
  expect(screen.getByRole('dialog')).toBeVisible();
});

test('with a menu in a dialog, a click on the backdrop closes only the menu', async () => {
  await openDialog();
  await userEvent.click(screen.getByRole('button', { name: 'Suggestions' }));
  await screen.findByRole('menu');
  await clickBackdrop();
  await expect.poll(() => screen.queryByRole('menu')).toBeNull();
  expect(screen.getByRole('dialog')).toContainElement(document.activeElement);
});
