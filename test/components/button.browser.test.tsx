import { render, screen } from '@testing-library/react';
import { Undo2 } from 'lucide-react';
import { useState } from 'react';
import { expect, test, vi } from 'vitest';
import { Button, Icon, IconButton, VisuallyHidden } from '../../src/index.js';
import { expectNoViolations } from '../support/axe.js';
import { walk } from '../support/focus.js';
import { press } from '../support/keys.js';

test('Enter and Space press it, and it submits a form only when asked to', async () => {
  const onClick = vi.fn();
  const onSubmit = vi.fn((event) => event.preventDefault());
  render(
    <form onSubmit={onSubmit}>
      <Button onClick={onClick}>Preview</Button>
      <Button type="submit">Send</Button>
      <Button href="#help">Help</Button>
    </form>,
  );
  screen.getByText('Preview').focus();
  await press('Enter', 'Space');
  expect([onClick.mock.calls.length, onSubmit.mock.calls.length]).toEqual([2, 0]);
  expect(await walk('Tab', 'Enter', 'Tab')).toEqual(['Send', 'Send', 'Help']);
  expect(onSubmit).toHaveBeenCalledOnce();
  expect(screen.getByRole('link')).toHaveAttribute('href', '#help');
  await expectNoViolations();
});

test.each(['disabled', 'isBusy'])(
  'made %s while focused, it keeps focus and ignores presses',
  async (state) => {
    function Once() {
      const [presses, setPresses] = useState(0);
      return (
        <Button {...{ [state]: presses > 0 }} onClick={() => setPresses(presses + 1)}>
          Pressed {presses}
        </Button>
      );
    }
    render(<Once />);
    screen.getByRole('button').focus();
    expect(await walk('Enter', 'Enter')).toEqual(['Pressed 1', 'Pressed 1']);
    expect(screen.getByRole('button')).toHaveAttribute('aria-disabled', 'true');
  },
);

test('Tab skips a disabled button or link, unless it is to stay accessible', async () => {
  render(
    <>
      <Button>First</Button>
      <Button disabled>Skipped</Button>
      <Button disabled href="#gone">
        Skipped link
      </Button>
      <Button disabled accessibleWhenDisabled>
        Reached
      </Button>
    </>,
  );
  screen.getByText('First').focus();
  expect(await walk('Tab')).toEqual(['Reached']);
  await expectNoViolations();
});

test('an IconButton shows its label and shortcut on focus, and says its name once', async () => {
  render(
    <>
      <Button>First</Button>
      <IconButton icon={Undo2} label="Undo" shortcut="Ctrl+Z" />
    </>,
  );
  screen.getByText('First').focus();
  expect(await walk('Tab')).toEqual(['Undo']);
  expect(screen.getByRole('tooltip')).toHaveTextContent(/^Undo (Ctrl\+|⌃)Z$/);
  expect(document.activeElement).toHaveAttribute('aria-keyshortcuts', 'Control+Z');
  expect(document.activeElement).not.toHaveAccessibleDescription();
  await expectNoViolations();
});

test('one with no name is reported in development', () => {
  const error = vi.spyOn(console, 'error').mockImplementation(() => {});
  render(<IconButton icon={Undo2} />);
  expect(error).toHaveBeenCalledWith(expect.stringContaining('Button has no name'));
});

test('an Icon is skipped by screen readers unless it has a label', () => {
  render(
    <>
      <Icon icon={Undo2} />
      <Icon icon={<Undo2 />} label="Undone" size={30} />
    </>,
  );
  expect(screen.getByRole('img', { name: 'Undone' }).offsetWidth).toBe(30);
  expect(screen.getAllByRole('img')).toHaveLength(1);
});

test('VisuallyHidden takes no room, until something in it has focus', async () => {
  render(
    <>
      <Button>First</Button>
      <VisuallyHidden as="div" data-testid="hidden">
        <Button href="#main">Skip</Button>
      </VisuallyHidden>
    </>,
  );
  expect(screen.getByTestId('hidden').offsetHeight).toBe(1);
  screen.getByText('First').focus();
  expect(await walk('Tab')).toEqual(['Skip']);
  expect(screen.getByTestId('hidden').offsetHeight).toBeGreaterThanOrEqual(24);
  await expectNoViolations();
});
