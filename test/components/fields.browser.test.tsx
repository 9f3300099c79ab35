import { render, screen, within } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { BaseControl } from '../../src/components/base-control/base-control.js';
import { FocalPointPicker } from '../../src/components/focal-point-picker/focal-point-picker.js';
import { NumberControl } from '../../src/components/number-control/number-control.js';
import { TextControl } from '../../src/components/text-control/text-control.js';
import { CheckboxControl } from '../../src/components/checkbox-control/checkbox-control.js';
import { RadioControl } from '../../src/components/radio-control/radio-control.js';
import { RangeControl } from '../../src/components/range-control/range-control.js';
import { SearchControl } from '../../src/components/search-control/search-control.js';
import { SelectControl } from '../../src/components/select-control/select-control.js';
import { TextareaControl } from '../../src/components/textarea-control/textarea-control.js';
import { ToggleControl } from '../../src/components/toggle-control/toggle-control.js';
import { ToggleGroupControlOption } from '../../src/components/toggle-group-control/toggle-group-control-option.js';
import { ToggleGroupControl } from '../../src/components/toggle-group-control/toggle-group-control.js';
import { lighthouse } from '../../stories/pictures/index.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';

const Bare = (props) => (
  <BaseControl {...props}>
    <input />
  </BaseControl>
);

const options = ['a', 'b', 'c'].map((value) => ({ label: value, value }));
const Search = (props) => <SearchControl hideLabelFromVision={false} {...props} />;
const Select = (props) => <SelectControl options={options} {...props} />;
const Radios = (props) => <RadioControl options={options} {...props} />;
const Toggles = (props) => (
  <ToggleGroupControl {...props}>
    {options.map((option) => (
      <ToggleGroupControlOption key={option.value} {...option} />
    ))}
  </ToggleGroupControl>
);

describe.each([
  ['BaseControl', Bare, 'textbox'],
  ['TextControl', TextControl, 'textbox'],
  ['NumberControl', NumberControl, 'spinbutton'],
  ['TextareaControl', TextareaControl, 'textbox'],
  ['SearchControl', Search, 'searchbox'],
  ['SelectControl', Select, 'combobox'],
  ['CheckboxControl', CheckboxControl, 'checkbox'],
  ['ToggleControl', ToggleControl, 'switch'],
  ['RangeControl', RangeControl, 'slider'],
])('%s', (_name, Field, role) => {
  test.each([{}, { id: 'own' }, { hideLabelFromVision: true }])(
    'with %o is named, described and focused by its label',
    async (props) => {
      render(<Field label="Size" help="In points" {...props} />);
      const control = screen.getByRole(role, { name: 'Size', description: 'In points' });
      const label = screen.getByText('Size');
      expect(control.id).toEqual(props.id ?? expect.any(String));
      expect(label.offsetWidth <= 1).toBe(Boolean(props.hideLabelFromVision));
      if (props.hideLabelFromVision) label.click();
      else await userEvent.click(label);
      await expectFocus(role, 'Size');
      await expectNoViolations();
    },
  );

  test('shows focus although the host removes outlines', async () => {
    render(
      <div id="host">
        <style>{'#host * { outline: none }'}</style>
        <Field label="Size" />
      </div>,
    );
    await press('Tab');
    await expectFocus(role, 'Size');
    const ringed = document.activeElement.closest('.quoin-input-box') ?? document.activeElement;
    expect(getComputedStyle(ringed)).toMatchObject({ outlineStyle: 'solid', outlineWidth: '2px' });
  });
});

describe.each([
  ['RadioControl', Radios],
  ['ToggleGroupControl', Toggles],
])('%s', (_name, Group) => {
  test.each([{}, { id: 'own' }, { hideLabelFromVision: true }])(
    'with %o is named, described and focused by its label',
    async (props) => {
      render(<Group label="Size" help="In points" defaultValue="b" {...props} />);
      expect(screen.getByRole('radiogroup', { name: 'Size', description: 'In points' }).id).toEqual(
        props.id ?? expect.any(String),
      );
      screen.getByText('Size').click();
      await expectFocus('radio', 'b');
    },
  );
});

describe.each([
  ['TextareaControl', TextareaControl, 'a', ['End', 'b'], 'a', 'ab'],
  ['SearchControl', Search, 'a', ['End', 'b'], 'a', 'ab'],
  ['SelectControl', Select, 'b', ['c'], 'b', 'c'],
  ['SelectControl, multiple', (props) => <Select multiple {...props} />, ['b'], ['Mod+a'], 'b', 'a,b,c'],
  ['CheckboxControl', CheckboxControl, false, ['Space'], '', 'on'],
  ['ToggleControl', ToggleControl, true, ['Space'], 'on', ''],
  ['RadioControl', Radios, 'b', ['ArrowDown'], 'b', 'c'],
  ['ToggleGroupControl', Toggles, 'b', ['ArrowDown'], 'b', 'c'],
  ['RangeControl', RangeControl, 5, ['ArrowUp'], '5', '6'],
])('%s in a form', (_name, Field, initial, keys, first, edited) => {
  const [own, byDefault] =
    typeof initial === 'boolean' ? ['checked', 'defaultChecked'] : ['value', 'defaultValue'];
  const submitted = () => new FormData(document.forms[0]).getAll('field').join();

  function Form({ controlled, ...props }) {
    const [value, onChange] = useState(initial);
    return (
      <form>
        <Field
          label="Size"
          name="field"
          {...(controlled ? { [own]: value, onChange } : { [byDefault]: initial })}
          {...props}
        />
        <button type="reset">Reset</button>
      </form>
    );
  }

  test.each([true, false])(
    'is submitted, and reset by a press or by script (controlled: %s)',
    async (controlled) => {
      render(<Form controlled={controlled} />, { wrapper: StrictMode });
      for (const reset of [
        () => userEvent.click(screen.getByText('Reset')),
        () => document.forms[0].reset(),
      ]) {
        screen.getByText('Size').control?.focus();
        if (screen.queryByRole('radiogroup')) screen.getByText('Size').click();
        await press(...keys);
        expect(submitted()).toBe(edited);
        await reset();
        await expect.poll(submitted).toBe(first);
      }
    },
  );

  test('is neither submitted nor reached while disabled', async () => {
    render(<Form disabled />);
    await press('Tab');
    await expectFocus('button', 'Reset');
    expect(submitted()).toBe('');
  });

  test('is described by its error', () => {
    render(<Form error="Too big." />);
    expect(document.querySelector('[aria-invalid=true]')).toHaveAccessibleDescription('Too big.');
  });
});

test('an affix describes the field, and a click on it focuses the input', async () => {
  render(<TextControl label="Width" help="Of the page" suffix="mm" />);
  await userEvent.click(screen.getByText('mm'));
  expect(document.activeElement).toBe(screen.getByRole('textbox', { description: 'Of the page mm' }));
});

test('TextControl gives its ref and other props to the input, and its text to onChange', async () => {
  const ref = { current: null };
  const onChange = vi.fn();
  render(<TextControl label="Title" ref={ref} required className="mine" onChange={onChange} />);
  expect(ref.current.validity.valueMissing).toBe(true);
  expect(screen.getByText('Title').parentElement.classList).toContain('mine');
  await press('Tab', 'a', 'b');
  expect(onChange.mock.calls).toEqual([['a'], ['ab']]);
});

describe('in a form', () => {
  const first = { title: 'a', copies: '5', 'at[x]': '0.2', 'at[y]': '0.3' };
  const edited = { title: 'b', copies: '7', 'at[x]': '0.21', 'at[y]': '0.31' };
  const edit = () => press('Tab', 'b', 'Tab', '7', 'Tab', 'ArrowRight', 'ArrowDown');
  const data = (form) => Object.fromEntries(new FormData(form));

  function Form({ controlled, ...props }) {
    const useValue = (initial) => {
      const [value, onChange] = useState(initial);
      return controlled ? { value, onChange } : { defaultValue: initial };
    };
    return (
      <form aria-label="Order" {...props}>
        <TextControl label="Title" name="title" {...useValue('a')} />
        <NumberControl label="Copies" name="copies" {...useValue(5)} />
        <FocalPointPicker label="Subject" name="at" url={lighthouse} {...useValue({ x: 0.2, y: 0.3 })} />
        <button type="reset">Reset</button>
      </form>
    );
  }

  test.each([true, false])('fields are submitted and reset (controlled: %s)', async (controlled) => {
    render(<Form controlled={controlled} />, { wrapper: StrictMode });
    await edit();
    expect(data(screen.getByRole('form'))).toEqual(edited);
    await userEvent.click(screen.getByRole('button'));
    await expect.poll(() => data(screen.getByRole('form'))).toEqual(first);
  });

  test('a cancelled reset changes nothing', async () => {
    render(<Form controlled onReset={(event) => event.preventDefault()} />);
    await edit();
    await userEvent.click(screen.getByRole('button'));
    expect(data(screen.getByRole('form'))).toEqual(edited);
  });

  test.each(['shadow root', 'iframe'])('fields are labelled and reset in a %s', async (place) => {
    const host = document.body.appendChild(document.createElement(place === 'iframe' ? 'iframe' : 'div'));
    onTestFinished(() => host.remove());
    const root = host.contentDocument?.body ?? host.attachShadow({ mode: 'open' });
    const container = root.appendChild(document.createElement('div'));
    render(<Form controlled />, { container });
    const form = container.querySelector('form');
    within(container).getByText('Copies').control.focus();
    await press('ArrowUp');
    expect(data(form).copies).toBe('6');
    form.reset();
    await expect.poll(() => data(form)).toEqual(first);
  });
});
