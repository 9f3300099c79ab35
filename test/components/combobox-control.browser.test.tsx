import { render, screen } from '@testing-library/react';
import { useState } from 'react';
import { describe, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { ComboboxControl } from '../../src/components/combobox-control/combobox-control.js';
import { Modal } from '../../src/components/modal/modal.js';
import { expectNoViolations } from '../support/axe.js';
import { describeContract } from '../support/contract.js';
import { focusedName } from '../support/focus.js';
import { press } from '../support/keys.js';
import { describePattern } from '../support/pattern.js';
import { listen } from '../support/screen-reader.js';
import { spoken } from '../support/spoken.js';

const toOptions = (labels) =>
  labels.map((label) => ({ value: `id ${label}`, label, disabled: label === 'Bonn' }));
const towns = toOptions(['Bern', 'Bonn', 'Málaga', 'Malmö', 'Zürich']);
const town = (props) => <ComboboxControl label="Town" options={towns} {...props} />;
const field = () => screen.getByRole('combobox');
const active = () => document.getElementById(field().getAttribute('aria-activedescendant'));
const shown = () => screen.queryAllByRole('option').map((option) => option.textContent);

async function start(props) {
  const onChange = vi.fn();
  const onSubmit = vi.fn((event) => event.preventDefault());
  const { container } = render(
    <form onSubmit={onSubmit}>
      {town({ name: 'town', onChange, ...props })}
      <button style={{ marginTop: 200 }}>Send</button>
    </form>,
  );
  field().focus();
  const form = container.firstChild;
  return { onChange, onSubmit, form, sent: () => new FormData(form).get('town') };
}

describeContract('ComboboxControl', (props) => town({ defaultValue: 'id Bern', ...props }), 'input');
describePattern('ComboboxControl', 'combobox', town());

test.for([{}, { id: 'mine' }, { hideLabelFromVision: true }])(
  'is named, described and labelled with %o',
  (props) => {
    render(town({ help: 'Where you live', defaultValue: 'id Bern', ...props }));
    expect(field()).toHaveAccessibleName('Town');
    expect(field()).toHaveAccessibleDescription('Where you live');
    screen.getByText('Town').click();
    expect(field()).toHaveFocus();
  },
);

test('typing narrows the list, the count is spoken, and Enter takes the best match', async () => {
  const { onChange, onSubmit, sent } = await start({ defaultValue: 'id Bern' });
  const heard = await listen();
  await userEvent.keyboard('mal');
  expect(shown()).toEqual(['Málaga', 'Malmö']);
  await expect.poll(heard).toContain('polite: 2 results');
  await expectNoViolations();
  await press('Enter');
  expect(onChange).toHaveBeenCalledExactlyOnceWith('id Málaga');
  expect([field().value, sent(), focusedName()]).toEqual(['Málaga', 'id Málaga', 'Town']);
  expect(onSubmit).not.toHaveBeenCalled();
  await press('Enter');
  expect(onSubmit).toHaveBeenCalledOnce();
});

test('opens on the choice, skips what is disabled, and gives the caret keys back to the text', async () => {
  await start({ defaultValue: 'id Málaga' });
  const visited = [];
  for (const key of ['ArrowDown', 'ArrowUp', 'ArrowUp', 'PageUp', 'PageDown', 'Home']) {
    await press(key);
    visited.push(active()?.textContent);
  }
  expect(visited).toEqual(['Málaga', 'Bern', 'Zürich', 'Bern', 'Zürich', undefined]);
});

test('text that names nothing stays with an error, and blocks the form until it is dropped', async () => {
  const { onChange, onSubmit, form, sent } = await start({ defaultValue: 'id Bern' });
  await userEvent.keyboard('xyz{Enter}');
  await expect.poll(spoken).toContain('No option has this name');
  await press('Tab');
  expect([field().value, sent(), focusedName()]).toEqual(['xyz', 'id Bern', 'Send']);
  expect(field()).toHaveAccessibleDescription(/No option has this name/);
  await press('Enter');
  expect([...onChange.mock.calls, ...onSubmit.mock.calls]).toEqual([]);
  await press('Escape');
  expect([field().value, form.checkValidity()]).toEqual(['Bern', true]);
});

test('a name that two options share is not settled by leaving', async () => {
  const { onChange } = await start({
    options: ['MA', 'IL'].map((value) => ({ value, label: 'Springfield' })),
  });
  await userEvent.keyboard('springfield');
  field().blur();
  await expect.element(field()).toHaveAccessibleDescription(/Several options/);
  expect(onChange).not.toHaveBeenCalled();
});

describe('with onFilterValueChange', () => {
  let answer;
  function People({ onChange }) {
    const [options, setOptions] = useState([]);
    answer = (...labels) => setOptions(toOptions(labels));
    return town({ options, onChange, onFilterValueChange() {} });
  }
  function search() {
    const onChange = vi.fn();
    render(<People onChange={onChange} />);
    field().focus();
    return onChange;
  }

  test('what the owner answers is shown as it is', async () => {
    const onChange = search();
    await userEvent.keyboard('bob');
    answer('Robert', 'Bobbie');
    await expect.poll(shown).toEqual(['Robert', 'Bobbie']);
    await press('Enter');
    expect(onChange).toHaveBeenCalledExactlyOnceWith('id Robert');
  });

  test('leaving takes no answer to an earlier text, and waits for the right one', async () => {
    const onChange = search();
    await press('o');
    answer('Odense');
    await expect.poll(shown).toEqual(['Odense']);
    await userEvent.keyboard('slo{Tab}');
    expect(onChange).not.toHaveBeenCalled();
    answer('Oslo');
    await expect.poll(() => onChange.mock.calls).toEqual([['id Oslo']]);
  });

  test('the options of an owner that only listens are narrowed', async () => {
    await start({ onFilterValueChange() {} });
    await userEvent.keyboard('mal');
    expect(shown()).toEqual(['Málaga', 'Malmö']);
  });
});

test('the pointer chooses and clears, and focus stays in the field', async () => {
  const { onChange } = await start();
  await userEvent.click(field());
  await userEvent.click(screen.getByText('Bonn'), { force: true });
  await userEvent.click(screen.getByText('Malmö'));
  await userEvent.click(screen.getByRole('button', { name: 'Clear' }));
  expect(onChange.mock.calls).toEqual([['id Malmö'], [null]]);
  expect(field()).toHaveFocus();
});

test.for([true, false])('deleting the text clears the choice if allowReset is %s', async (allowReset) => {
  const { sent } = await start({ defaultValue: 'id Bern', allowReset });
  await press('Backspace', 'Tab');
  expect(sent()).toBe(allowReset ? '' : 'id Bern');
});

test('a form requires it, and resets it', async () => {
  const { form, sent } = await start({ required: true });
  expect(form.checkValidity()).toBe(false);
  await userEvent.keyboard('zu{Tab}');
  expect([form.checkValidity(), sent()]).toEqual([true, 'id Zürich']);
  form.reset();
  await expect.poll(() => [field().value, sent()]).toEqual(['', '']);
});

test.for([{ disabled: true }, { readOnly: true }])('with %o it does not open', async (props) => {
  const { sent } = await start({ defaultValue: 'id Bern', ...props });
  await userEvent.click(field(), { force: true });
  await press('ArrowDown');
  expect([shown(), sent()]).toEqual([[], props.disabled ? null : 'id Bern']);
});

test('a controlled one shows what its owner says', async () => {
  await start({ value: 'id Bern' });
  await userEvent.keyboard('zu{Enter}');
  expect(field()).toHaveValue('Bern');
});

test('Escape closes the list, then drops the text, and only then closes a dialog', async () => {
  const onRequestClose = vi.fn();
  render(
    <Modal title="Move" onRequestClose={onRequestClose}>
      {town()}
    </Modal>,
  );
  await userEvent.keyboard('ma{Escape}');
  expect([field().value, shown()]).toEqual(['ma', []]);
  await press('Escape');
  expect([field().value, onRequestClose.mock.calls.length]).toEqual(['', 0]);
  await press('Escape');
  expect(onRequestClose).toHaveBeenCalledOnce();
});

describe('with loadOptions', () => {
  async function serve() {
    const requests = {};
    const loadOptions = (query, { signal }) =>
      new Promise((resolve, reject) => (requests[query] = { resolve, reject, signal }));
    async function request(query) {
      await expect.poll(() => requests[query]).toBeDefined();
      const found = requests[query];
      delete requests[query];
      return found;
    }
    return { request, ...(await start({ options: undefined, loadOptions })) };
  }

  test('a late reply is dropped, and the label of the choice outlives the search', async () => {
    const { request, sent } = await serve();
    await press('o');
    const early = await request('o');
    await expect.poll(spoken).toContain('Loading…');
    await press('s');
    (await request('os')).resolve(toOptions(['Oslo']));
    await expect.poll(shown).toEqual(['Oslo']);
    expect(early.signal.aborted).toBe(true);
    early.resolve(toOptions(['Odense', 'Oslo']));
    await expect.poll(spoken).toContain('1 result');
    await press('Enter');
    expect([field().value, sent()]).toEqual(['Oslo', 'id Oslo']);
  });

  test('Enter does not take an answer to an earlier query', async () => {
    const { request, onChange } = await serve();
    await press('o');
    (await request('o')).resolve(toOptions(['Odense']));
    await expect.poll(shown).toEqual(['Odense']);
    await press('s', 'Enter');
    expect(onChange).not.toHaveBeenCalled();
  });

  test.for([
    ['malaga', 'Málaga', 'id Málaga'],
    ['mala', 'mala', ''],
  ])(
    '%s, left before the reply, waits for it and blocks the form meanwhile',
    async ([text, shows, value]) => {
      const { request, form, sent } = await serve();
      await userEvent.keyboard(`${text}{Tab}`);
      expect([field().value, form.checkValidity()]).toEqual([text, false]);
      (await request(text)).resolve(toOptions(['Málaga Airport', 'Málaga']));
      await expect.poll(() => field().validationMessage).toMatch(value ? /^$/ : /No option/);
      expect([field().value, sent(), shown(), focusedName()]).toEqual([shows, value, [], 'Send']);
    },
  );

  test('a whole name is preferred to what the server puts first', async () => {
    const { request, sent } = await serve();
    await userEvent.keyboard('paris');
    (await request('paris')).resolve(toOptions(['Paris Orly', 'Paris']));
    await expect.poll(shown).toHaveLength(2);
    await press('Tab');
    expect(sent()).toBe('id Paris');
  });

  test('a failure is spoken, and is retried by Enter or the button', async () => {
    const { request } = await serve();
    await press('o');
    (await request('o')).reject(new Error('Offline'));
    await expect.poll(spoken).toContain('could not be loaded');
    await expectNoViolations();
    await press('Enter');
    (await request('o')).reject(new Error('Offline'));
    await userEvent.click(await screen.findByRole('button', { name: 'Try again' }));
    (await request('o')).resolve(toOptions(['Oslo']));
    await expect.poll(shown).toEqual(['Oslo']);
    expect(field()).toHaveFocus();
  });
});

describe('with 10,000 options', () => {
  const options = toOptions(Array.from({ length: 10_000 }, (_, index) => `Item ${index + 1}`));
  const list = () => screen.getByRole('listbox');
  const place = (option) =>
    ['aria-posinset', 'aria-setsize'].map((name) => Number(option?.getAttribute(name)));
  function atMiddleOf(element) {
    const { x, y, width, height } = element.getBoundingClientRect();
    return document.elementFromPoint(x + width / 2, y + height / 2)?.closest('[role=option]');
  }

  test('only a window of them exists, and the active one is always in it', async () => {
    await start({ options });
    await press('ArrowUp');
    expect(place(active())).toEqual([10_000, 10_000]);
    await expect.poll(() => atMiddleOf(active())).toBe(active());
    expect(list().querySelectorAll('*').length).toBeLessThan(100);

    list().scrollTop = list().scrollHeight / 2;
    await expect.poll(() => place(atMiddleOf(list()))[0]).toBeCloseTo(5005, -1);
    expect(active()).toHaveTextContent('Item 10000');
    expect(list().querySelectorAll('*').length).toBeLessThan(100);

    await userEvent.keyboard('99');
    expect(place(active())).toEqual([1, options.filter(({ label }) => label.includes('99')).length]);
    expect(atMiddleOf(active())).toBe(active());
    await expectNoViolations();
  });

  test('in groups, it opens on the choice and counts within its group', async () => {
    const grouped = options.map((option, index) => ({ ...option, group: `Lot ${Math.floor(index / 20)}` }));
    await start({ options: grouped, defaultValue: 'id Item 7003' });
    await press('ArrowDown');
    await expect.poll(() => atMiddleOf(active())).toHaveTextContent('Item 7003');
    expect(place(active())).toEqual([3, 20]);
    expect(active().parentElement).toHaveAccessibleName('Lot 350');
    expect(list().querySelectorAll('*').length).toBeLessThan(100);
  });
});

test('its list closes when a fieldset round it is disabled, and opens again once that is enabled', async () => {
  const { container } = render(<fieldset>{town()}</fieldset>);
  await userEvent.click(field());
  container.firstChild.disabled = true;
  await expect.poll(shown).toEqual([]);
  container.firstChild.disabled = false;
  await userEvent.click(field());
  expect(shown()).toHaveLength(5);
});

test('its error does not move a button from under the press that leaves it', async () => {
  const onClick = vi.fn();
  render(
    <>
      {town()}
      <button style={{ marginTop: 100, height: 16 }} onClick={onClick}>
        Cancel
      </button>
    </>,
  );
  await userEvent.type(field(), 'xyz');
  await userEvent.click(screen.getByText('Cancel'), { delay: 30 });
  expect(onClick).toHaveBeenCalledOnce();
  await expect.element(field()).toHaveAccessibleDescription(/No option/);
});

test('a long list that was scrolled far, then narrowed to a few, fills from its top when it is long again', async () => {
  await start({ options: toOptions(Array.from({ length: 5000 }, (_none, index) => `Town ${index}`)) });
  await userEvent.keyboard('12{ArrowUp}');
  await userEvent.keyboard('3{Backspace}');
  expect(shown().slice(0, 3)).toEqual(['Town 12', 'Town 120', 'Town 121']);
});
