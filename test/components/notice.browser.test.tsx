import { render, screen } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { Notice } from '../../src/components/notice/notice.js';
import { speak } from '../../src/index.js';
import { describeContract } from '../support/contract.js';
import { expectFocus, walk } from '../support/focus.js';
import { press } from '../support/keys.js';
import { listen } from '../support/screen-reader.js';
import { spoken } from '../support/spoken.js';

function Dismissible(props) {
  const [isShown, setShown] = useState(true);
  return (
    isShown && (
      <Notice onRemove={() => setShown(false)} {...props}>
        Saved.
      </Notice>
    )
  );
}

describeContract('Notice', (props) => <Dismissible spokenMessage={null} {...props} />, '.quoin-notice');

test('each status has a name and a shape of its own', () => {
  render(
    ['info', 'success', 'warning', 'error'].map((status) => (
      <Dismissible key={status} status={status} spokenMessage={null} />
    )),
  );
  const icons = screen.getAllByRole('img');
  expect(icons.map((icon) => icon.ariaLabel)).toEqual(['Information', 'Success', 'Warning', 'Error']);
  expect(new Set(icons.map((icon) => icon.firstChild.innerHTML)).size).toBe(4);
});

test('it is said once, and again when its text changes', async () => {
  const heard = await listen();
  const notice = (text) => (
    <StrictMode>
      <Notice status="error">
        <p>Not saved.</p>
        <p>{text}</p>
      </Notice>
      <Notice spokenMessage={null}>Silent</Notice>
    </StrictMode>
  );
  const { rerender } = render(notice('Offline.'));
  await expect.poll(heard).toEqual(['assertive: Error: Not saved. Offline.']);
  rerender(notice('Offline.'));
  speak('Marker');
  await expect.poll(heard).toContain('polite: Marker');
  rerender(notice('Disk full.'));
  await expect
    .poll(heard)
    .toEqual([
      'assertive: Error: Not saved. Offline.',
      'polite: Marker',
      'assertive: Error: Not saved. Disk full.',
    ]);
});

test('its actions are buttons and links, before the button that dismisses it', async () => {
  const onClick = vi.fn();
  render(
    <Dismissible
      actions={[
        { label: 'Undo', onClick },
        { label: 'View', url: '#post' },
      ]}
    />,
  );
  expect(await walk('Tab', 'Enter', 'Tab', 'Tab')).toEqual(['Undo', 'Undo', 'View', 'Dismiss']);
  expect(onClick).toHaveBeenCalledOnce();
  expect(screen.getByRole('link')).toHaveAttribute('href', '#post');
});

const form = (
  <>
    <Dismissible />
    <input aria-label="Title" />
    <input aria-label="Slug" />
  </>
);

test('dismissing it returns focus to where it came from', async () => {
  render(form);
  await userEvent.click(screen.getByLabelText('Slug'));
  await userEvent.click(screen.getByRole('button'));
  await expectFocus('textbox', 'Slug');
});

test('if focus came from nowhere, it goes to the next control', async () => {
  render(form);
  await press('Tab', 'Enter');
  await expectFocus('textbox', 'Title');
});

test('with no control left, focus rests on what was around it', async () => {
  render(
    <main aria-label="Posts">
      <Dismissible />
      No posts.
    </main>,
  );
  await press('Tab', 'Enter');
  await expectFocus('main', 'Posts');
  document.activeElement.blur();
  await expect.poll(() => screen.getByRole('main').hasAttribute('tabindex')).toBe(false);
});

test('if all that was around it goes too, the root of the page is left as it was', async () => {
  const { container, unmount } = render(<Dismissible />);
  await press('Tab');
  await expectFocus('button', 'Dismiss');
  unmount();
  container.remove();
  await Promise.resolve();
  expect(document.documentElement).not.toHaveAttribute('tabindex');
});

test('with no handler it hides itself, until its text changes', async () => {
  const { container, rerender } = render(<Notice isDismissible>Saved.</Notice>);
  await press('Tab', 'Enter');
  expect(container).toBeEmptyDOMElement();
  rerender(<Notice isDismissible>Published.</Notice>);
  expect(container).toHaveTextContent('Published.');
});

test('an action may be disabled or open a tab, and spokenMessage may be markup', async () => {
  const actions = [
    { label: 'Undo', disabled: true, className: 'mine' },
    { label: 'View', url: '/post', openInNewTab: true },
  ];
  render(
    <Notice actions={actions} spokenMessage={<b>All done</b>}>
      Saved.
    </Notice>,
  );
  expect(screen.getByRole('button', { name: 'Undo' }).matches('.mine:disabled')).toBe(true);
  expect(screen.getByRole('link', { name: 'View (opens in a new tab)' }).target).toBe('_blank');
  await expect.poll(spoken).toContain('All done');
});
