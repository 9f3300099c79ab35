import { render, screen } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import {
  Button,
  Dropdown,
  DropdownMenu,
  MenuItem,
  Popover,
  speak,
  Toolbar,
  ToolbarButton,
} from '../../src/index.js';
import { expectNoViolations } from '../support/axe.js';
import { focusedName, walk } from '../support/focus.js';
import { press } from '../support/keys.js';
import { spoken } from '../support/spoken.js';

function Example({ children, ...props }) {
  return (
    <StrictMode>
      <Dropdown
        renderToggle={({ onToggle }) => <Button onClick={onToggle}>Share</Button>}
        renderContent={({ onClose }) => (
          <>
            {children}
            <Button>Copy</Button>
            <Button onClick={onClose}>Done</Button>
          </>
        )}
        {...props}
      />
      <Button style={{ marginInlineStart: 200 }}>After</Button>
    </StrictMode>
  );
}

function show(props) {
  render(<Example {...props} />);
  screen.getByText('Share').focus();
}

test('a Dropdown takes focus, keeps Tab inside, and gives focus back on Escape', async () => {
  const onClose = vi.fn();
  show({ onClose });
  expect(await walk('Enter', 'Tab', 'Tab', 'Shift+Tab')).toEqual(['Copy', 'Done', 'Copy', 'Done']);
  const dialog = screen.getByRole('dialog', { name: 'Share' });
  expect(screen.getByRole('button', { expanded: true })).toHaveAttribute('aria-controls', dialog.id);
  await expectNoViolations();
  expect(await walk('Escape', 'Enter', 'Tab', 'Enter')).toEqual(['Share', 'Copy', 'Done', 'Share']);
  expect(onClose).toHaveBeenCalledTimes(2);
});

test('a press on the button, on another control or on the empty page closes it', async () => {
  show();
  await press('Enter');
  await userEvent.click(screen.getByText('Share'));
  expect([screen.queryByRole('dialog'), focusedName()]).toEqual([null, 'Share']);
  await press('Enter');
  await userEvent.click(screen.getByText('After'));
  expect([screen.queryByRole('dialog'), focusedName()]).toEqual([null, 'After']);
  await userEvent.click(screen.getByText('Share'));
  await commands.mouse({ x: 380, y: 500 }, 'down');
  await commands.mouse({ x: 380, y: 500 }, 'up');
  expect([screen.queryByRole('dialog'), focusedName()]).toEqual([null, 'Share']);
});

test('near the edge of the window it flips and stays on the screen', async () => {
  show({ style: { position: 'fixed', right: 0, bottom: 0 } });
  await press('Enter');
  const box = () => screen.getByRole('dialog').getBoundingClientRect();
  await expect
    .poll(() => Math.round(screen.getByText('Share').getBoundingClientRect().top - box().bottom))
    .toBe(6);
  expect(box().right).toBeLessThanOrEqual(innerWidth);
});

test('with a menu open inside it, Escape closes only the menu, and announcements are heard', async () => {
  show({ children: <DropdownMenu label="Format" controls={[{ title: 'HTML' }]} /> });
  expect(await walk('Enter', 'Enter')).toEqual(['Format', 'HTML']);
  speak('Link copied');
  await expect.poll(spoken).toContain('Link copied');
  expect(screen.getByText('Link copied').closest('[aria-hidden], [inert]')).toBeNull();
  expect(await walk('Escape', 'Escape')).toEqual(['Format', 'Share']);
});

test('in a toolbar, its keys and controls are its own', async () => {
  render(
    <Toolbar label="Tools">
      <Example />
      <ToolbarButton>Last</ToolbarButton>
    </Toolbar>,
  );
  screen.getByText('Share').focus();
  expect(await walk('Enter', 'ArrowRight', 'End', 'Tab', 'Escape', 'End')).toEqual([
    'Copy',
    'Copy',
    'Copy',
    'Done',
    'Share',
    'Last',
  ]);
});

function OpenedFromMenu() {
  const [open, setOpen] = useState(false);
  return (
    <div>
      <DropdownMenu label="Options">
        <MenuItem onClick={() => setOpen(true)}>Rename</MenuItem>
      </DropdownMenu>
      {open && (
        <Popover label="Rename" onClose={() => setOpen(false)}>
          {/* eslint-disable-next-line jsx-a11y/no-autofocus -- It takes focus before the popover can look. */}
          <input aria-label="Name" autoFocus />
        </Popover>
      )}
    </div>
  );
}

test("opened by a menu item, it returns focus to the menu's button", async () => {
  render(<OpenedFromMenu />);
  screen.getByRole('button').focus();
  expect(await walk('Enter', 'Enter', 'Escape')).toEqual(['Rename', 'Name', 'Options']);
});

test('if its opener has gone, focus goes to the nearest control', async () => {
  const row = (step) => (
    <div>
      {step < 2 && <button>Opener</button>}
      {step === 1 && <Popover label="Confirm" />}
      <button>Neighbour</button>
    </div>
  );
  const { rerender } = render(row(0));
  screen.getByText('Opener').focus();
  rerender(row(1));
  expect(focusedName()).toBe('Confirm');
  rerender(row(2));
  await expect.poll(() => focusedName()).toBe('Neighbour');
});

test('one that takes no focus still closes on Escape', async () => {
  show({ focusOnMount: false });
  expect(await walk('Enter', 'Escape')).toEqual(['Share', 'Share']);
  expect(screen.queryByRole('dialog')).toBeNull();
});

test('one that closes as its field is left does not pull focus back', async () => {
  function Hinted() {
    const [field, setField] = useState(null);
    return (
      <>
        <input aria-label="Field" onFocus={({ target }) => setField(target)} onBlur={() => setField(null)} />
        {field && <Popover label="Hint" anchor={field} focusOnMount={false} />}
        <button>After</button>
      </>
    );
  }
  render(<Hinted />);
  screen.getByRole('textbox').focus();
  await screen.findByRole('dialog');
  expect(await walk('Tab')).toEqual(['After']);
});

test('a Dropdown takes its button and its content as elements', async () => {
  render(
    <Dropdown trigger={<Button>Share</Button>}>
      <Button>Copy link</Button>
    </Dropdown>,
  );
  expect(await walk('Tab', 'Enter')).toEqual(['Share', 'Copy link']);
  expect(screen.getByRole('button', { name: 'Share', expanded: true })).toHaveAttribute(
    'aria-controls',
    screen.getByRole('dialog', { name: 'Share' }).id,
  );
  expect(await walk('Escape')).toEqual(['Share']);
});

test('onFocusOutside hears a press outside in place of onClose', async () => {
  const [onClose, onFocusOutside] = [vi.fn(), vi.fn()];
  render(
    <>
      <Button>Elsewhere</Button>
      <Popover label="Note" {...{ onClose, onFocusOutside }}>
        Note
      </Popover>
    </>,
  );
  await userEvent.click(screen.getByText('Elsewhere'));
  expect(onFocusOutside).toHaveBeenCalled();
  expect(onClose).not.toHaveBeenCalled();
});

test('without flip, shift and resize, it stays where it was put', async () => {
  const anchor = { getBoundingClientRect: () => new DOMRect(innerWidth - 20, innerHeight - 20, 10, 10) };
  render(
    <Popover
      label="Note"
      anchor={anchor}
      offset={0}
      flip={false}
      shift={false}
      resize={false}
      variant="unstyled"
    >
      <div style={{ width: 200, height: 200 }} />
    </Popover>,
  );
  await expect
    .poll(() => screen.getByRole('dialog').getBoundingClientRect().toJSON())
    .toMatchObject({ x: innerWidth - 20, y: innerHeight - 10, width: 200, height: 200 });
});

test('expandOnMobile fills a narrow window, with a heading and a way out', async () => {
  const { innerWidth, innerHeight } = window;
  onTestFinished(() => page.viewport(innerWidth, innerHeight));
  await page.viewport(320, 500);
  render(
    <Dropdown trigger={<Button>Share</Button>} expandOnMobile headerTitle="Share the post">
      <Button>Copy link</Button>
    </Dropdown>,
  );
  expect(await walk('Tab', 'Enter')).toEqual(['Share', 'Copy link']);
  expect(screen.getByRole('dialog').getBoundingClientRect().toJSON()).toMatchObject({
    x: 0,
    y: 0,
    width: 320,
    height: 500,
  });
  expect(screen.getByText('Share the post')).toBeVisible();
  expect(await walk('Tab', 'Enter')).toEqual(['Close', 'Share']);
});
