/* eslint-disable jsx-a11y/click-events-have-key-events -- Somebody else's widget need not be a good one. */
import { render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { Button, Disabled, FocalPointPicker, Link, Modal, TextControl } from '../../src/index.js';
import { describeContract } from '../support/contract.js';
import { expectFocus, walk } from '../support/focus.js';
import { press } from '../support/keys.js';

describeContract(
  'Disabled',
  (props) => (
    <Disabled {...props}>
      <TextControl label="Title" />
      <Link href="/posts">Posts</Link>
    </Disabled>
  ),
  '.quoin-disabled',
);

const page = (isDisabled, children) => (
  <StrictMode>
    <Button>Before</Button>
    <Disabled isDisabled={isDisabled}>{children}</Disabled>
    <Button>After</Button>
  </StrictMode>
);

const everything = (onClick) => (
  <>
    <TextControl label="Title" />
    <Link href="#away" onClick={onClick}>
      Link
    </Link>
    <div role="button" tabIndex={0} onClick={onClick}>
      Widget
    </div>
    <div role="textbox" aria-label="Notes" contentEditable />
    <FocalPointPicker label="Subject" url="" />
    <iframe title="Frame" />
  </>
);

test('nothing in it can be reached or pressed, yet all can be read, and it comes back as it was', async () => {
  const onClick = vi.fn();
  const { container, rerender } = render(page(false, everything(onClick)));
  const stops = () =>
    [...container.querySelectorAll('*')].map((one) => [
      one.tabIndex,
      one.ariaDisabled,
      one.isContentEditable,
      one.inert,
    ]);
  const before = stops();
  rerender(page(true, everything(onClick)));
  expect(await walk('Tab', 'Tab')).toEqual(['Before', 'After']);
  for (const name of ['Link', 'Widget']) screen.getByText(name).click();
  expect(onClick).not.toHaveBeenCalled();
  expect(location.hash).not.toBe('#away');
  expect(screen.getByRole('textbox', { name: 'Notes' }).isContentEditable).toBe(false);
  expect(screen.getByRole('link').closest('[inert], [aria-hidden]')).toBeNull();
  expect(screen.getByRole('link')).toHaveAttribute('aria-disabled', 'true');

  rerender(page(false, everything(onClick)));
  await expect.poll(stops).toEqual(before);
  screen.getByText('Widget').click();
  expect(onClick).toHaveBeenCalledOnce();
});

test('what arrives later is off too', async () => {
  const { rerender } = render(page(true, 'Loading'));
  rerender(page(true, everything()));
  expect(await walk('Tab', 'Tab')).toEqual(['Before', 'After']);
});

test.each([
  ['textbox', 'Title'],
  ['link', 'Link'],
  ['slider', 'Subject'],
])('focus on a %s waits on the wrapper, and goes back', async (role, name) => {
  const { container, rerender } = render(page(false, everything()));
  screen.getByRole(role, { name }).focus();
  rerender(page(true, everything()));
  expect(container.querySelector('.quoin-disabled')).toHaveFocus();
  rerender(page(false, everything()));
  await expectFocus(role, name);
});

test('focus that has moved on is left there', async () => {
  const { rerender } = render(page(false, everything()));
  await press('Tab', 'Tab');
  rerender(page(true, everything()));
  expect(await walk('Tab')).toEqual(['After']);
  rerender(page(false, everything()));
  expect(await walk('Shift')).toEqual(['After']);
});

test('a modal inside it keeps focus, and Escape still closes it', async () => {
  const modal = (
    <Modal title="Rename">
      <TextControl label="Name" />
    </Modal>
  );
  const { rerender } = render(page(false, modal));
  await expectFocus('textbox', 'Name');
  rerender(page(true, modal));
  await expectFocus('dialog', 'Rename');
  await press('Escape');
  expect(screen.queryByRole('dialog')).toBeNull();
});

test.each([
  [
    [true, false],
    [true, true],
    [false, true],
  ],
  [
    [false, true],
    [true, true],
    [true, false],
  ],
])('of two that are nested, either keeps its content off: %j, %j, %j', async (...steps) => {
  const nested = ([outer, inner]) => page(outer, <Disabled isDisabled={inner}>{everything()}</Disabled>);
  const { rerender } = render(null);
  for (const step of steps) rerender(nested(step));
  expect(await walk('Tab', 'Tab')).toEqual(['Before', 'After']);
  rerender(nested([false, false]));
  expect(screen.getByRole('link').tabIndex).toBe(0);
  expect(screen.getByRole('textbox', { name: 'Notes' }).isContentEditable).toBe(true);
});
