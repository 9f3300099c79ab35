import { render, screen } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { SortableList } from '../../src/components/sortable-list/sortable-list.js';
import { expectNoViolations } from '../support/axe.js';
import { describeContract } from '../support/contract.js';
import { press } from '../support/keys.js';
import { places, renderIn } from '../support/places.js';
import { centreOf, clickAt, touchAt } from '../support/pointer.js';
import { spoken } from '../support/spoken.js';

const makeItems = (letters) => [...letters].map((id) => ({ id, label: id }));
const handle = (name) => screen.getByRole('button', { name: `Move ${name}` });
const order = (root = document) =>
  [...root.querySelectorAll('li')].map(({ textContent }) => textContent[0]).join('');
/** The order on the screen, which differs while an item is lifted. */
const seen = () =>
  screen
    .getAllByRole('listitem')
    .sort((a, b) => a.getBoundingClientRect().top - b.getBoundingClientRect().top)
    .map(({ textContent }) => textContent[0])
    .join('');

function start(props) {
  const onChange = vi.fn();
  const uneven = ({ id }) => <div style={{ height: id === 'b' ? 90 : 20 }}>{id}</div>;
  const page = (now) => (
    <form aria-label="Form">
      <SortableList
        label="Steps"
        name="steps"
        defaultValue={makeItems('abcd')}
        renderItem={uneven}
        onChange={onChange}
        {...props}
        {...now}
      />
      <input aria-label="After" />
    </form>
  );
  const { rerender } = render(page(), { wrapper: StrictMode });
  return { onChange, update: (now) => rerender(page(now)) };
}

describeContract(
  'SortableList',
  (props) => <SortableList label="Steps" defaultValue={makeItems('ab')} {...props} />,
  'ol',
);

test('the keys pick up, move and drop, saying each place, and the form has the order', async () => {
  const { onChange } = start();
  await press('Tab', 'Space');
  await expect.poll(spoken).toContain('Picked up a, at position 1 of 4.');
  await press('ArrowDown', 'ArrowDown');
  await expect.poll(spoken).toContain('a, position 3 of 4.');
  expect([seen(), order()]).toEqual(['bcad', 'abcd']);
  await expectNoViolations();
  await press('Enter');
  await expect.poll(spoken).toContain('Dropped a at position 3 of 4.');
  expect(handle('a')).toHaveFocus();
  expect(onChange).toHaveBeenCalledExactlyOnceWith(makeItems('bcad'));
  await press('End', 'Alt+ArrowUp', 'Alt+ArrowUp');
  expect(handle('d')).toHaveFocus();
  expect([seen(), ...new FormData(screen.getByRole('form')).getAll('steps')]).toEqual(['bdca', ...'bdca']);
  screen.getByRole('form').reset();
  await expect.poll(order).toBe('abcd');
});

test('Escape, leaving the list and a change of its items each cancel a move', async () => {
  const { onChange, update } = start();
  await press('Tab', 'Space', 'End', 'Escape');
  await expect.poll(spoken).toContain('The move was cancelled.');
  expect(seen()).toBe('abcd');
  await press('End', 'Space', 'Home', 'Tab');
  expect(screen.getByLabelText('After')).toHaveFocus();
  expect(seen()).toBe('abcd');
  await press('Shift+Tab', 'Space', 'Home');
  update({ value: makeItems('xabcd') });
  expect(seen()).toBe('xabcd');
  expect(handle('d')).toHaveAttribute('aria-pressed', 'false');
  expect(onChange).not.toHaveBeenCalled();
});

test('a drag drops at the nearest place, unless Escape ends it', async () => {
  const { onChange } = start();
  const [from, to] = [centreOf(handle('a')), centreOf(handle('c'))];
  await commands.mouse(from, 'down');
  await commands.mouse(to);
  await expect.poll(seen).toBe('bcad');
  await press('Escape');
  await commands.mouse(from, 'up');
  expect(onChange).not.toHaveBeenCalled();
  expect(handle('a')).toHaveAttribute('aria-pressed', 'false');
  await commands.mouse(from, 'down');
  await commands.mouse({ x: 600, y: to.y }, 'up');
  expect([seen(), order()]).toEqual(['bcad', 'bcad']);
  expect(handle('a')).toHaveFocus();
  expect(handle('a')).toHaveAttribute('aria-pressed', 'false');
});

test('two clicks move an item with no drag, and so do two presses of handles', async () => {
  start();
  await clickAt(handle('d'));
  await expectNoViolations();
  await clickAt(screen.getByText('b'));
  expect(order()).toBe('adbc');
  expect(handle('d')).toHaveFocus();
  await press('Enter', 'Tab');
  expect(document.activeElement).toHaveAccessibleName('Move here: put d in the place of b');
  await press('Enter');
  expect(order()).toBe('abdc');
  expect(handle('d')).toHaveFocus();
});

test('a finger drags, and taps', async () => {
  start();
  const [from, to] = [centreOf(handle('d')), centreOf(handle('a'))];
  await touchAt('touchStart', from);
  await touchAt('touchMove', to);
  await touchAt('touchEnd');
  await expect.poll(order).toBe('dabc');
  for (const element of [handle('a'), screen.getByText('c')]) {
    await touchAt('touchStart', centreOf(element));
    await touchAt('touchEnd');
    await expect
      .poll(() => screen.queryAllByText('Move here').length)
      .toBe(element.matches('button') ? 3 : 0);
  }
  expect(order()).toBe('dbca');
});

test.each(['parent', 'own'])(
  'a drag to the edge scrolls (%s scroller), and so do the keys',
  async (which) => {
    const style = { height: 200, overflow: 'auto' };
    render(
      <div style={which === 'parent' ? style : undefined}>
        <SortableList
          label="Steps"
          defaultValue={makeItems('abcdefghij')}
          style={which === 'own' ? style : undefined}
        />
      </div>,
    );
    const scroller = screen.getByRole('list').closest('[style*=overflow]');
    const edge = { x: 30, y: scroller.getBoundingClientRect().bottom + 20 };
    await commands.mouse(centreOf(handle('a')), 'down');
    await commands.mouse(edge);
    await expect.poll(() => scroller.scrollHeight - scroller.scrollTop).toBe(200);
    await commands.mouse(edge, 'up');
    expect(order()).toBe('bcdefghija');
    await press('Space', 'Home');
    expect(scroller.scrollTop).toBe(0);
    await press('Space');
    expect([order(), scroller.scrollTop]).toEqual(['abcdefghij', 0]);
  },
);

test('controls in an item keep their keys, and focus is handed on when one removes it', async () => {
  function Steps() {
    const [items, setItems] = useState(makeItems('abc'));
    const remove = (item) => (
      <button onClick={() => setItems(items.filter((other) => other !== item))}>{item.id}</button>
    );
    return <SortableList label="Steps" value={items} onChange={setItems} renderItem={remove} />;
  }
  render(<Steps />);
  await userEvent.click(screen.getByText('b'));
  expect(handle('c')).toHaveFocus();
  await press('Tab', 'ArrowUp', 'Space');
  expect(handle('a')).toHaveFocus();
  await press('Tab', 'Enter');
  expect(screen.getByRole('list')).toHaveFocus();
});

test.each(places)('a moved item keeps focus in %s', async (place) => {
  const { container } = renderIn(place, <SortableList label="Steps" defaultValue={makeItems('abc')} />);
  container.querySelector('button').focus();
  await press('Space', 'ArrowDown', 'Space', 'Alt+ArrowDown');
  expect(order(container)).toBe('bca');
  expect(container.getRootNode().activeElement.ariaLabel).toBe('Move a');
});

test('nothing moves while it is disabled', async () => {
  start({ disabled: true });
  await press('Tab', 'Space', 'ArrowDown', 'Space', 'Alt+ArrowDown');
  await commands.mouse(centreOf(handle('a')), 'down');
  await commands.mouse(centreOf(handle('d')), 'up');
  expect(order()).toBe('abcd');
});

test('help and an error describe it, and a form refuses a required list with no items', async () => {
  const { update } = start({ value: [], required: true, help: 'First to last.' });
  const [form, list] = [screen.getByRole('form'), screen.getByRole('list')];
  expect(list).toHaveAccessibleDescription('First to last.');
  expect(form.reportValidity()).toBe(false);
  expect(list).toHaveFocus();
  await expect.element(list).toHaveAccessibleDescription(/^(Please f|F)ill .* First to last\.$/);
  update({ value: makeItems('ab'), error: 'Put b first.' });
  expect(form.checkValidity()).toBe(true);
  expect(list).toHaveAccessibleDescription('Put b first. First to last.');
  await expect.poll(spoken).toContain('Steps: Put b first.');
  await expectNoViolations();
});
