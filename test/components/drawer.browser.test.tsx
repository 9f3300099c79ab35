import { render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { expect, test, vi } from 'vitest';
import { Button, Drawer, Link, TextControl } from '../../src/index.js';
import { describeContract } from '../support/contract.js';
import { expectFocus, walk } from '../support/focus.js';
import { press } from '../support/keys.js';
import { describePattern } from '../support/pattern.js';

const make = (props) => (
  <Drawer title="Filters" trigger={<Button>Filter</Button>} footer={<Button>Apply</Button>} {...props}>
    {props?.children ?? <TextControl label="Title" />}
  </Drawer>
);

describeContract('Drawer', (props) => make({ defaultOpen: true, trigger: null, ...props }), 'dialog');
describePattern('Drawer', 'dialog', make());

test('its button opens it with no handler, and has focus again when it closes', async () => {
  const onToggle = vi.fn();
  render(<StrictMode>{make({ onToggle })}</StrictMode>);
  const button = screen.getByRole('button', { expanded: false });
  expect(button).toHaveAttribute('aria-haspopup', 'dialog');
  expect(await walk('Tab', 'Enter', 'Tab', 'Tab')).toEqual(['Filter', 'Title', 'Apply', 'Close']);
  expect(button).toHaveAttribute('aria-controls', screen.getByRole('dialog').id);
  await press('Enter');
  await expectFocus('button', 'Filter');
  expect(onToggle.mock.calls).toEqual([[true], [false]]);
});

test('one that starts open gives focus to its button', async () => {
  render(make({ defaultOpen: true }));
  await press('Escape');
  await expectFocus('button', 'Filter');
});

test('a controlled one obeys its owner', async () => {
  const onToggle = vi.fn();
  const { rerender } = render(make({ open: true, onToggle }));
  await press('Escape');
  expect(onToggle.mock.calls).toEqual([[false]]);
  expect(screen.getByRole('dialog')).toBeVisible();
  rerender(make({ open: false }));
  expect(screen.queryByRole('dialog')).toBeNull();
});

test.each([
  [
    'a dialog form',
    <form key="" method="dialog">
      <Button type="submit">Done</Button>
    </form>,
  ],
  [
    'a link, if asked',
    <Link key="" href="/posts" onClick={(event) => event.preventDefault()}>
      Posts
    </Link>,
  ],
])('%s closes it', async (_, children) => {
  render(make({ shouldCloseOnLink: true, children }));
  await press('Tab', 'Enter', 'Enter');
  await expectFocus('button', 'Filter');
  expect(screen.queryByRole('dialog')).toBeNull();
});

test.each([
  ['start', 'ltr', 'top bottom left'],
  ['start', 'rtl', 'top right bottom'],
  ['end', 'ltr', 'top right bottom'],
  ['end', 'rtl', 'top bottom left'],
  ['top', 'ltr', 'top right left'],
  ['bottom', 'rtl', 'right bottom left'],
])('at the %s in %s, it touches: %s', async (side, dir, edges) => {
  render(make({ side, dir, defaultOpen: true }));
  const box = screen.getByRole('dialog').getBoundingClientRect();
  const window = { top: 0, right: innerWidth, bottom: innerHeight, left: 0 };
  expect(
    Object.keys(window)
      .filter((edge) => Math.abs(box[edge] - window[edge]) < 1)
      .join(' '),
  ).toBe(edges);
});
