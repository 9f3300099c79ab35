import { render, screen } from '@testing-library/react';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { CustomSelectControl } from '../../src/components/custom-select-control/custom-select-control.js';
import { Modal } from '../../src/components/modal/modal.js';
import { expectNoViolations } from '../support/axe.js';
import { describeContract } from '../support/contract.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';
import { describePattern } from '../support/pattern.js';

const towns = ['Bern', 'Bonn', 'Brno', 'Évora', 'San José', 'San Remo'].map((name) => ({
  key: `id ${name}`,
  name,
  disabled: name === 'Bonn',
}));
const town = (props) => <CustomSelectControl label="Town" options={towns} {...props} />;
const field = () => screen.getByRole('combobox', { name: 'Town' });
const active = () => document.getElementById(field().getAttribute('aria-activedescendant'));
const sent = () => new FormData(document.forms[0]).get('town');

function start(props) {
  const onChange = vi.fn();
  const { rerender } = render(
    <form>
      {town({ name: 'town', onChange, ...props })}
      <button style={{ marginTop: 400 }}>Send</button>
    </form>,
  );
  field().focus();
  return { onChange, rerender };
}

async function visit(...keys) {
  const names = [];
  for (const key of keys) {
    await press(key);
    names.push(active()?.textContent);
  }
  return names;
}

describeContract('CustomSelectControl', town, 'button');
describePattern('CustomSelectControl', 'combobox', town());

test('the keys move through the enabled options, stop at the ends, and change nothing', async () => {
  const { onChange } = start({ defaultValue: towns[2] });
  expect(
    await visit('ArrowDown', 'ArrowUp', 'ArrowUp', 'End', 'ArrowDown', 'PageUp', 'PageDown', 'Home'),
  ).toEqual(['Brno', 'Bern', 'Bern', 'San Remo', 'San Remo', 'Bern', 'San Remo', 'Bern']);
  expect(screen.getByRole('option', { selected: true })).toHaveTextContent('Brno');
  await press('Escape');
  expect(field()).toHaveAttribute('aria-expanded', 'false');
  expect(onChange).not.toHaveBeenCalled();
  await expectFocus('combobox', 'Town');
});

test.each(['Enter', 'Space', 'Alt+ArrowUp', 'Tab'])('%s chooses the active option', async (key) => {
  const { onChange } = start();
  await press('Space', 'ArrowDown', key);
  expect(onChange).toHaveBeenCalledExactlyOnceWith({
    selectedItem: towns[2],
    target: { name: 'town', value: 'id Brno' },
  });
  expect([field().textContent, field().ariaExpanded, sent()]).toEqual(['Brno', 'false', 'id Brno']);
  await (key === 'Tab' ? expectFocus('button', 'Send') : expectFocus('combobox', 'Town'));
});

test.each([
  ['e', 'Évora'],
  ['b', 'Brno'],
  ['bb', 'Bern'],
  ['san r', 'San Remo'],
  ['x', 'Bern'],
])('typing "%s" opens it on %s', async (text, name) => {
  start();
  await userEvent.keyboard(text);
  expect(active()).toHaveTextContent(name);
});

test('a press opens it, chooses an enabled option, and closes it from outside', async () => {
  start();
  await userEvent.click(field());
  await userEvent.click(screen.getByRole('option', { name: 'Bonn' }), { force: true });
  expect(sent()).toBe('id Bern');
  await userEvent.click(screen.getByRole('option', { name: 'Évora' }));
  expect(sent()).toBe('id Évora');
  await expectFocus('combobox', 'Town');
  await userEvent.click(field());
  await userEvent.click(document.forms[0], { position: { x: 600, y: 420 } });
  await expect.poll(() => screen.queryByRole('listbox')).toBeNull();
});

test('Escape closes the list before the dialog round it', async () => {
  const onRequestClose = vi.fn();
  render(
    <Modal title="Move" onRequestClose={onRequestClose}>
      {town()}
    </Modal>,
  );
  field().focus();
  await press('Enter', 'Escape');
  expect(onRequestClose).not.toHaveBeenCalled();
  await press('Escape');
  expect(onRequestClose).toHaveBeenCalledOnce();
});

test.each([
  [{}, 'Bern', 'id Bern'],
  [{ value: { key: 'id Brno', name: 'Brno' } }, 'Brno', 'id Brno'],
  [{ value: 'id Brno' }, 'Brno', 'id Brno'],
  [{ value: { key: 'gone', name: 'Troy' } }, 'Troy', 'gone'],
  [{ placeholder: 'Choose…' }, 'Choose…', ''],
  [{ required: true }, '', ''],
  [{ options: [] }, '', ''],
])('with %o it shows what it submits', (props, text, key) => {
  start(props);
  expect([field().textContent, sent()]).toEqual([text, key]);
});

test('shows groups, hints, styles and content, and is described', async () => {
  const options = [
    { key: 's', name: 'Small', hint: '12px', group: 'Text', style: { fontSize: 12 }, className: 'mine' },
    { key: 'h', name: 'Huge', group: 'Titles', content: <b>Very large</b>, icon: <svg /> },
  ];
  start({
    options,
    showSelectedHint: true,
    describedBy: 'Of the text',
    help: 'Pick one.',
    defaultOpen: true,
  });
  expect(field()).toHaveTextContent('Small12px');
  expect(field()).toHaveAccessibleDescription('Pick one. Of the text');
  expect(screen.getByRole('option', { name: 'Small 12px' })).toHaveClass('mine');
  expect(getComputedStyle(active()).fontSize).toBe('12px');
  expect(screen.getByRole('group', { name: 'Titles' })).toHaveTextContent('Very large');
  await expectNoViolations();
});

describe('with 10,000 options', () => {
  const many = (more) =>
    Array.from({ length: 10_000 }, (_none, index) => ({
      key: `${index}`,
      name: `Town ${index}`,
      ...more(index),
    }));

  async function expectInView(name) {
    expect(active()).toHaveTextContent(name);
    await expect
      .poll(() => {
        const { left, top, height } = active().getBoundingClientRect();
        return active().contains(document.elementFromPoint(left + 20, top + height / 2));
      })
      .toBe(true);
    expect(screen.getAllByRole('option').length).toBeLessThan(30);
  }

  test('it opens on its value, and every key shows its option', async () => {
    start({ options: many((index) => ({ group: `Group ${Math.floor(index / 7)}` })), defaultValue: '5000' });
    await press('Enter');
    await expectInView('Town 5000');
    await press('End');
    await expectInView('Town 9999');
    await press('Home');
    await expectInView('Town 0');
  });

  test('tall options do not overlap', async () => {
    start({
      options: many((index) => ({ content: <div style={{ height: 60 }}>Town {index}</div> })),
      defaultValue: '500',
    });
    await press('Enter');
    await expectInView('Town 500');
    const [first, second] = screen.getAllByRole('option').map((option) => option.getBoundingClientRect());
    expect(first.height).toBeGreaterThan(60);
    expect(second.top).toBeCloseTo(first.bottom, 0);
  });
});
