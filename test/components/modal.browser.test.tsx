import { render, screen } from '@testing-library/react';
import { StrictMode, Suspense, lazy, useState } from 'react';
import { expect, onTestFinished, test, vi } from 'vitest';
import { commands, page, userEvent } from 'vitest/browser';
import { ConfirmDialog } from '../../src/components/modal/confirm-dialog.js';
import { Modal } from '../../src/components/modal/modal.js';
import { Button, speak, TextControl, Toolbar, ToolbarButton } from '../../src/index.js';
import { describeContract } from '../support/contract.js';
import { expectFocus, focusedName, walk } from '../support/focus.js';
import { press } from '../support/keys.js';
import { describePattern } from '../support/pattern.js';
import { listen } from '../support/screen-reader.js';

const ignore = () => {};

function Example({ title = 'Rename', children = <TextControl label="Name" />, ...props }) {
  const [isOpen, setOpen] = useState(false);
  return (
    <>
      <Button onClick={() => setOpen(true)}>Open {title}</Button>
      {isOpen && (
        <Modal title={title} onRequestClose={() => setOpen(false)} {...props}>
          {children}
        </Modal>
      )}
    </>
  );
}

async function open(element) {
  render(<StrictMode>{element}</StrictMode>);
  screen.getByText('Open Rename').focus();
  await press('Enter');
  return screen.findByRole('dialog');
}

const longText = (
  <>
    <p style={{ blockSize: 2000 }}>Terms</p>
    <Button>Agree</Button>
  </>
);

describeContract('Modal', (props) => <Modal title="Rename" onRequestClose={ignore} {...props} />, 'dialog');
describeContract(
  'ConfirmDialog',
  (props) => (
    <ConfirmDialog title="Publish?" onConfirm={ignore} onCancel={ignore} {...props}>
      Everyone will see it.
    </ConfirmDialog>
  ),
  'dialog',
);
describePattern('Modal', 'dialog', <Example />);

test.each([
  [{}, 'textbox', 'Name'],
  [{ hideHeader: true }, 'textbox', 'Name'],
  [{ focusOnMount: 'firstElement' }, 'button', 'Close'],
  [{ focusOnMount: true }, 'dialog', 'Rename'],
  [{ children: 'Only text' }, 'button', 'Close'],
])('with %o, focus starts on the %s "%s"', async (props, role, name) => {
  expect(await open(<Example {...props} />)).toHaveAccessibleName('Rename');
  await expectFocus(role, name);
});

test('a child with autoFocus takes focus, and no other field is visited', async () => {
  const onFocus = vi.fn();
  await open(
    <Example>
      <TextControl label="First" onFocus={onFocus} />
      {/* eslint-disable-next-line jsx-a11y/no-autofocus -- It is what is being tested. */}
      <TextControl label="Second" autoFocus />
    </Example>,
  );
  expect(focusedName()).toBe('Second');
  expect(onFocus).not.toHaveBeenCalled();
});

test('Tab wraps through the header actions', async () => {
  await open(<Example headerActions={<Button>Help</Button>} />);
  expect(await walk('Tab', 'Tab', 'Tab')).toEqual(['Help', 'Close', 'Name']);
});

test.each([
  ['reaches the dialog', undefined],
  ['is stopped on its way', (event) => event.stopPropagation()],
])('an Escape that %s cannot force it shut', async (_way, onKeyDown) => {
  const onRequestClose = vi.fn();
  const dialog = await open(
    <Example onRequestClose={onRequestClose}>
      <TextControl label="Name" onKeyDown={onKeyDown} />
    </Example>,
  );
  await press('Escape', 'Escape');
  await expect.poll(() => dialog.matches(':modal') && dialog.contains(document.activeElement)).toBe(true);
  expect(onRequestClose).toHaveBeenCalledTimes(2);
});

test('each way of closing can be turned off', async () => {
  const dialog = await open(
    <Example isDismissible={false} shouldCloseOnEsc={false} shouldCloseOnClickOutside={false} />,
  );
  await press('Escape', 'Escape');
  await commands.mouse({ x: 4, y: 4 }, 'down');
  await commands.mouse({ x: 4, y: 4 }, 'up');
  expect(dialog.matches(':modal')).toBe(true);
  expect(screen.queryByRole('button', { name: 'Close' })).toBeNull();
});

test('a drag to or from the backdrop leaves it open, and a click there closes it', async () => {
  const dialog = await open(<Example />);
  const { left, bottom } = dialog.getBoundingClientRect();
  const [inside, outside] = [
    { x: left + 10, y: bottom - 10 },
    { x: 4, y: 4 },
  ];
  for (const [from, to] of [
    [inside, outside],
    [outside, inside],
    [outside, outside],
  ]) {
    expect(dialog.matches(':modal')).toBe(true);
    await commands.mouse(from, 'down');
    await commands.mouse(to, 'up');
  }
  await expectFocus('button', 'Open Rename');
});

test('a form with method="dialog" asks the owner to close it', async () => {
  await open(
    <Example>
      <form method="dialog">
        <Button type="submit">Done</Button>
      </form>
    </Example>,
  );
  await press('Enter');
  await expect.poll(() => document.querySelector('dialog')).toBeNull();
  await expectFocus('button', 'Open Rename');
});

test('nested modals close one at a time, each returning focus', async () => {
  await open(
    <Example>
      <Example title="Inner" />
    </Example>,
  );
  expect(await walk('Enter', 'Tab', 'Tab', 'Escape', 'Escape')).toEqual([
    'Name',
    'Close',
    'Name',
    'Open Inner',
    'Open Rename',
  ]);
});

test('of two that mount together, the inner one is on top', async () => {
  render(
    <Modal title="Outer" onRequestClose={ignore}>
      <Button>Outer button</Button>
      <Modal title="Inner" onRequestClose={ignore}>
        <Button>Inner button</Button>
      </Modal>
    </Modal>,
  );
  expect(await walk('Tab', 'Tab')).toEqual(['Close', 'Inner button']);
});

test('at 320 × 256 long content starts at its top and scrolls by keys, and the page stays still', async () => {
  const { innerWidth, innerHeight } = window;
  onTestFinished(() => page.viewport(innerWidth, innerHeight));
  await page.viewport(320, 256);
  const dialog = await open(
    <div style={{ blockSize: 3000 }}>
      <Example>{longText}</Example>
    </div>,
  );
  const { left, top, right, bottom } = dialog.getBoundingClientRect();
  expect(Math.min(left, top, 320 - right, 256 - bottom)).toBeGreaterThanOrEqual(0);
  await expectFocus('group', 'Rename');
  const content = document.activeElement;
  expect(content.scrollTop).toBe(0);
  await press('End');
  await expect
    .poll(() => content.scrollTop)
    .toBeGreaterThanOrEqual(content.scrollHeight - content.clientHeight - 1);
  expect(await walk('Tab', 'PageDown', 'Tab', 'Home')).toEqual(['Agree', 'Agree', 'Close', 'Close']);
  expect([content.scrollTop, window.scrollY]).toEqual([0, 0]);
});

test('the wheel and the scrolling keys are stopped unless something inside can take them', async () => {
  const dialog = await open(<Example>{longText}</Example>);
  const passes = (target, deltaY, ctrlKey) =>
    target.dispatchEvent(new WheelEvent('wheel', { deltaY, ctrlKey, bubbles: true, cancelable: true }));
  const text = screen.getByText('Terms');
  expect([passes(text, 9), passes(text, -9), passes(dialog, 9), passes(dialog, 9, true)]).toEqual([
    true,
    false,
    false,
    true,
  ]);
  const prevented = [];
  const note = (event) => prevented.push(event.defaultPrevented);
  window.addEventListener('keydown', note);
  onTestFinished(() => window.removeEventListener('keydown', note));
  await press('PageUp', 'PageDown');
  expect(prevented).toEqual([true, false]);
});

test('its keys do not drive a toolbar that it is rendered in', async () => {
  const onEscape = vi.fn();
  const onNavigate = vi.fn();
  await open(
    <Toolbar label="Tools" onEscape={onEscape} onNavigate={onNavigate}>
      <Example>
        <Button>One</Button>
        <Button>Two</Button>
      </Example>
      <ToolbarButton>Other</ToolbarButton>
    </Toolbar>,
  );
  expect(await walk('ArrowRight', 'End', 'Tab', 'Escape')).toEqual(['One', 'One', 'Two', 'Open Rename']);
  expect([onEscape.mock.calls, onNavigate.mock.calls]).toEqual([[], []]);
});

test('speak is heard inside it', async () => {
  const dialog = await open(<Example />);
  const heard = await listen();
  speak('Name is taken');
  await expect.poll(heard).toContain('polite: Name is taken');
  expect(dialog).toHaveTextContent('Name is taken');
});

test('when the focused control is removed, focus stays in the dialog', async () => {
  function Vanishing() {
    const [isHere, setHere] = useState(true);
    return isHere && <Button onClick={() => setHere(false)}>Remove</Button>;
  }
  await open(
    <Example>
      <Vanishing />
    </Example>,
  );
  await press('Enter');
  await expectFocus('dialog', 'Rename');
});

test('while Suspense hides it, the page is not left inert', async () => {
  const Never = lazy(() => new Promise(ignore));
  const tree = (content) => (
    <Suspense>
      <Modal title="Rename" onRequestClose={ignore}>
        {content}
      </Modal>
    </Suspense>
  );
  const { rerender } = render(tree('Ready'));
  rerender(tree(<Never />));
  await expect.poll(() => document.querySelector(':modal')).toBeNull();
  rerender(tree('Ready'));
  await expect.poll(() => document.querySelector(':modal')).toContainElement(document.activeElement);
});

test.each([
  [false, 'OK', [1, 1]],
  [true, 'Cancel', [0, 2]],
])('ConfirmDialog (destructive: %s) starts on %s, and Escape cancels', async (isDestructive, name, calls) => {
  const [onConfirm, onCancel] = [vi.fn(), vi.fn()];
  render(
    <ConfirmDialog title="Delete?" {...{ isDestructive, onConfirm, onCancel }}>
      It cannot be restored.
    </ConfirmDialog>,
  );
  expect(screen.getByRole('alertdialog', { name: 'Delete?' })).toHaveAccessibleDescription(
    'It cannot be restored.',
  );
  expect(focusedName()).toBe(name);
  await press('Enter', 'Escape');
  expect([onConfirm.mock.calls.length, onCancel.mock.calls.length]).toEqual(calls);
});

test('a busy ConfirmDialog takes no answer, and isOpen hides it', async () => {
  const onAnswer = vi.fn();
  const dialog = (props) => (
    <ConfirmDialog title="Publish?" onConfirm={onAnswer} onCancel={onAnswer} {...props}>
      Everyone will see it.
    </ConfirmDialog>
  );
  const { rerender } = render(dialog({ isBusy: true }));
  await userEvent.keyboard('{Enter}{Escape}');
  expect(onAnswer).not.toHaveBeenCalled();
  rerender(dialog({ isOpen: false }));
  expect(screen.queryByRole('alertdialog')).toBeNull();
});

test.each([
  [{ aria: { labelledby: 'own', describedby: 'note' } }, 'Own heading', 'A note'],
  [{ title: null, contentLabel: 'Preview' }, 'Preview', ''],
  [{ contentLabel: 'Preview' }, 'Rename', ''],
])('with %o it is named "%s"', (props, name, description) => {
  render(
    <Modal title="Rename" {...props}>
      <h3 id="own">Own heading</h3>
      <p id="note">A note</p>
    </Modal>,
  );
  expect(screen.getByRole('dialog', { name, description })).not.toHaveAttribute('aria');
  expect(screen.queryAllByRole('heading', { level: 2 })).toHaveLength(props.title === null ? 0 : 1);
});

test('the body has bodyOpenClassName until the last that asks for it closes', () => {
  const [one, two] = [1, 2].map(() => render(<Modal title="Rename" bodyOpenClassName="covered" />));
  one.unmount();
  expect(document.body).toHaveClass('covered');
  two.unmount();
  expect(document.body).not.toHaveClass('covered');
});

test('with focusOnMount={false}, focus stays where it was until Tab takes it in', async () => {
  const dialog = await open(<Example focusOnMount={false} />);
  expect(focusedName()).toBe('Open Rename');
  const { x, y } = document.activeElement.getBoundingClientRect();
  expect(document.elementFromPoint(x + 5, y + 5)).toBe(dialog);
  expect(await walk('Tab', 'Tab', 'Tab')).toEqual(['Close', 'Name', 'Close']);
  expect(dialog.matches(':modal')).toBe(true);
  await press('Escape');
  await expectFocus('button', 'Open Rename');
});

test('with focusOnMount={false}, no key reaches the page, and Escape closes it', async () => {
  const onChange = vi.fn();
  const view = (isOpen) => (
    <>
      <TextControl label="Behind" onChange={onChange} />
      {isOpen && <Modal title="Rename" focusOnMount={false} />}
    </>
  );
  const { rerender } = render(view(false));
  await press('Tab');
  rerender(view(true));
  await press('Escape');
  expect(screen.queryByRole('dialog')).toBeNull();
  await expectFocus('textbox', 'Behind');
  rerender(view(false));
  rerender(view(true));
  await press('a');
  await expectFocus('dialog', 'Rename');
  expect(onChange).not.toHaveBeenCalled();
});

test('with focusOnMount={false}, a press on a field focuses it once, and one on the backdrop closes', async () => {
  const onBlur = vi.fn();
  const dialog = await open(
    <Example focusOnMount={false}>
      <TextControl label="Name" onBlur={onBlur} />
    </Example>,
  );
  await userEvent.click(screen.getByRole('textbox'));
  await expectFocus('textbox', 'Name');
  expect(dialog.matches(':modal')).toBe(true);
  expect(onBlur).not.toHaveBeenCalled();
  await press('Escape', 'Enter');
  await userEvent.click(document.body, { position: { x: 300, y: 4 }, force: true });
  await expect.poll(() => screen.queryByRole('dialog')).toBeNull();
  await expectFocus('button', 'Open Rename');
});

test('with focusOnMount={false}, it takes focus that is nowhere, or that is lost meanwhile', async () => {
  const modal = <Modal key="modal" title="Rename" focusOnMount={false} />;
  const button = <Button key="button">Open</Button>;
  const { rerender } = render([modal]);
  await expectFocus('dialog', 'Rename');
  rerender([button]);
  screen.getByText('Open').focus();
  rerender([button, modal]);
  expect(focusedName()).toBe('Open');
  rerender([modal]);
  await expectFocus('dialog', 'Rename');
});
