import { render, screen } from '@testing-library/react';
import { Profiler, StrictMode, useState } from 'react';
import { hydrateRoot } from 'react-dom/client';
import { renderToString } from 'react-dom/server';
import { expect, onTestFinished, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { NumberControl } from '../../src/components/number-control/number-control.js';
import { TextControl } from '../../src/components/text-control/text-control.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';
import { renderIn } from '../support/places.js';

const field = () => screen.getByRole('spinbutton');

/** Tabs into a field, which selects its text, and returns the numbers that it goes on to report. */
async function enter(props) {
  const changes = [];
  render(<NumberControl label="Size" onChange={(number) => changes.push(number)} {...props} />);
  await press('Tab');
  return changes;
}

test('keys step the number, stop at the limits and keep focus', async () => {
  const changes = await enter({ defaultValue: 0.2, step: 0.1, min: -1, max: 2 });
  await press('ArrowUp', 'Shift+ArrowUp', 'PageUp', 'ArrowUp', 'ArrowDown', 'PageDown', 'Home', 'End');
  expect(changes).toEqual([0.3, 1.3, 2, 1.9, 0.9, -1, 2]);
  expect(field().getAttribute('aria-valuenow')).toBe('2');
  await expectFocus('spinbutton', 'Size');
});

test('half-typed text is left alone, and a comma that parts no group is a decimal point', async () => {
  const changes = await enter({ defaultValue: 7 });
  let typed = '';
  for (const key of '-1,50') {
    await press(key);
    typed += key;
    expect(field().value).toBe(typed);
  }
  await press('Enter');
  expect(field().value).toBe('-1.5');
  expect(changes).toEqual([-1, -1.5]);
});

test('a number outside the limits is refused, with an error only once it is finished', async () => {
  const changes = await enter({ defaultValue: 20, min: 10, max: 100 });
  await press('5');
  expect([field().validationMessage, field().ariaInvalid]).toEqual(['Enter 10 or more.', null]);
  await press('0', '0', 'Enter');
  expect([field().value, changes]).toEqual(['500', [50, 20]]);
  expect(field()).toHaveAccessibleDescription('Enter 100 or less.');
  await expectNoViolations();
  await press('Backspace', 'Enter');
  expect([field().value, changes.at(-1), field().ariaInvalid]).toEqual(['50', 50, null]);
});

test('Escape takes refused text away, and an empty field is null', async () => {
  const changes = await enter({ defaultValue: 4, required: true });
  await press('x', 'Enter', 'Escape');
  expect([field().value, field().validity.valid, changes]).toEqual(['4', true, []]);
  await press('Mod+a', 'Backspace', 'Enter');
  expect([field().value, field().validity.valueMissing, changes]).toEqual(['', true, [null]]);
});

test('a field that cannot be empty goes back to its number, not to the last digit left', async () => {
  const changes = await enter({ defaultValue: 45, allowEmpty: false });
  await press('End', 'Backspace', 'Backspace', 'Enter');
  expect([field().value, changes]).toEqual(['45', [4, 45]]);
});

test('refused text waits for the user even when the limits come to allow it', async () => {
  const onChange = vi.fn();
  const upTo = (max) => <NumberControl label="Size" defaultValue={1} max={max} onChange={onChange} />;
  const { rerender } = render(upTo(5));
  await press('Tab', '9', 'Enter');
  rerender(upTo(10));
  expect(field().validity.valid).toBe(false);
  await press('Enter');
  expect([field().validity.valid, onChange.mock.calls]).toEqual([true, [[9]]]);
});

test.each([
  [{ prefix: '$' }, '-$1,250.50', -1250.5],
  [{ suffix: '%' }, '12,5 %', 12.5],
])('with %o, %s is %d', async (props, text, number) => {
  const changes = await enter(props);
  await userEvent.fill(field(), text);
  expect(changes).toEqual([number]);
});

test('Home moves the caret while a number is being typed', async () => {
  await enter({ min: -50 });
  await press('5', 'Home', '-');
  expect(field().value).toBe('-5');
});

test('Enter submits the machine value, and never refused text, even in a form that does not validate', async () => {
  const submitted = vi.fn();
  const submit = (event) => {
    event.preventDefault();
    submitted([...new FormData(event.target)]);
  };
  render(
    <form lang="de" noValidate onSubmit={submit}>
      <NumberControl label="Size" name="size" max={10} />
    </form>,
  );
  await press('Tab', '9', '9', ',', '5', 'Enter', 'Home', 'Delete', 'Enter');
  expect(submitted.mock.calls).toEqual([[[['size', '9.5']]]]);
});

test('the error does not move a button from under the click that brings it', async () => {
  render(
    <form>
      <NumberControl label="Size" defaultValue={4} />
      <button type="reset">Reset</button>
    </form>,
  );
  await press('Tab', '1', 'x');
  await userEvent.click(screen.getByText('Reset'));
  expect([field().value, field().validity.valid, field().ariaInvalid]).toEqual(['4', true, null]);
  await userEvent.type(field(), 'x');
  await userEvent.click(document.body, { position: { x: 200, y: 2 } });
  await expect.poll(() => field().ariaInvalid).toBe('true');
});

test('the nearest lang is followed as it changes, through a shadow root', async () => {
  const { container } = renderIn('a shadow root', <NumberControl label="Size" value={-1234.5} />);
  for (const [lang, text] of [
    ['de', '-1234,5'],
    ['ar-EG', '-١٢٣٤٫٥'],
    ['pt_PT_ao90', '-1234,5'],
    ['not a tag', '-1234.5'],
  ]) {
    container.getRootNode().host.lang = lang;
    await expect.poll(() => container.querySelector('input').value).toBe(text);
  }
});

test("with no lang, the browser's language is used", () => {
  vi.spyOn(navigator, 'language', 'get').mockReturnValue('fr-FR');
  render(<NumberControl label="Size" value={0.5} />, { wrapper: (props) => <div lang="" {...props} /> });
  expect(field().value).toBe('0,5');
});

test.each([
  [undefined, '1,5', '1.5'],
  ['1.250', '1.250', '1250'],
])("a server's form hydrates in German, with %s typed meanwhile", async (typed, shown, submitted) => {
  const form = document.body.appendChild(document.createElement('form'));
  form.lang = 'de';
  const app = (
    <StrictMode>
      <NumberControl label="Size" name="size" defaultValue={1.5} />
    </StrictMode>
  );
  form.innerHTML = renderToString(app);
  expect([...new FormData(form)]).toEqual([['size', '1.5']]);
  if (typed) await userEvent.fill(field(), typed);
  const root = hydrateRoot(form, app);
  onTestFinished(() => {
    root.unmount();
    form.remove();
  });
  await expect.poll(() => [field().value, ...new FormData(form)]).toEqual([shown, ['size', submitted]]);
});

test('a TextControl for a number reads it in the same way, and gives a string', async () => {
  const onChange = vi.fn();
  render(<TextControl label="Size" type="number" min="1" step="0.5" defaultValue="2" onChange={onChange} />);
  await press('Tab', '1', ',', '5', 'ArrowUp', 'Mod+a', 'Backspace');
  expect(onChange.mock.calls.flat()).toEqual(['1', '1.5', '2', '']);
});

test.each([{ readOnly: true }, { onKeyDown: (event) => event.preventDefault() }])(
  'keys change nothing with %o',
  async (props) => {
    const changes = await enter({ defaultValue: 4, ...props });
    await press('ArrowUp');
    expect([field().value, changes]).toEqual(['4', []]);
  },
);

test('an owner that rounds does not disturb the typing', async () => {
  function Rounded() {
    const [value, setValue] = useState(0);
    return <NumberControl label="Size" value={value} onChange={(number) => setValue(Math.round(number))} />;
  }
  render(<Rounded />);
  await press('Tab', '1', '.', '7');
  expect(field().value).toBe('1.7');
  await press('Enter');
  expect(field().value).toBe('2');
});

test('late answers do not disturb the typing, but an undo replaces it', async () => {
  const { rerender } = render(<NumberControl label="Size" value={0} />);
  await press('Tab', '1', '2', '.');
  for (const value of [1, 12]) {
    rerender(<NumberControl label="Size" value={value} />);
    expect(field().value).toBe('12.');
  }
  rerender(<NumberControl label="Size" value={1} />);
  expect(field().value).toBe('1');
});

test('NaN shows as an empty field', async () => {
  const changes = await enter({ value: NaN, min: 3 });
  expect(field().value).toBe('');
  await press('ArrowUp');
  expect(changes).toEqual([3]);
});

test('money has groups until it is focused, and Tab still selects it all', async () => {
  const formatOptions = { style: 'currency', currency: 'USD' };
  render(
    <form lang="en">
      <NumberControl
        label="Price"
        name="price"
        formatOptions={formatOptions}
        max={5000}
        defaultValue={1250}
      />
      <button type="button">Next</button>
    </form>,
  );
  expect(field().value).toBe('$1,250.00');
  await press('Tab');
  expect([field().value, field().selectionStart, field().selectionEnd]).toEqual(['$1250.00', 0, 8]);
  await userEvent.keyboard('9000{Enter}');
  expect(field()).toHaveAccessibleDescription('Enter $5000.00 or less.');
  await userEvent.fill(field(), '2000.125');
  await press('Tab');
  expect([field().value, field().ariaValueText, new FormData(field().form).get('price')]).toEqual([
    '$2,000.125',
    '$2,000.125',
    '2000.125',
  ]);
});

test('percent steps by one in a hundred', async () => {
  const changes = await enter({ defaultValue: 0.06, formatOptions: { style: 'percent' } });
  await press('ArrowUp');
  expect([field().value, changes]).toEqual(['7%', [0.07]]);
});

test('fields mount in one render, and share an observer', () => {
  const fields = (
    <div lang="de">
      {[1.5, 2.5, 3.5].map((number) => (
        <NumberControl key={number} label="Size" defaultValue={number} />
      ))}
    </div>
  );
  render(fields).unmount();
  const onRender = vi.fn();
  const observe = vi.spyOn(MutationObserver.prototype, 'observe');
  onTestFinished(() => observe.mockRestore());
  render(
    <Profiler id="fields" onRender={onRender}>
      {fields}
    </Profiler>,
  );
  const watchers = observe.mock.calls.filter(([, options]) => options.attributeFilter?.includes('lang'));
  expect([screen.getAllByRole('spinbutton')[0].value, onRender.mock.calls.length, watchers.length]).toEqual([
    '1,5',
    1,
    1,
  ]);
});
