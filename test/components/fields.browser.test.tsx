import { render, screen, within } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { BaseControl } from '../../src/components/base-control/base-control.js';
import { FocalPointPicker } from '../../src/components/focal-point-picker/focal-point-picker.js';
import { NumberControl } from '../../src/components/number-control/number-control.js';
import { TextControl } from '../../src/components/text-control/text-control.js';
import { lighthouse } from '../../stories/pictures/index.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';

const Bare = (props) => (
  <BaseControl {...props}>
    <input />
  </BaseControl>
);

describe.each([
  ['BaseControl', Bare, 'textbox'],
  ['TextControl', TextControl, 'textbox'],
  ['NumberControl', NumberControl, 'spinbutton'],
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
