import { render, screen } from '@testing-library/react';
import { createRef, StrictMode, useActionState, useState, version } from 'react';
import { Controller, useForm } from 'react-hook-form';
import { describe, expect, test, vi } from 'vitest';
import { spoken } from '../support/spoken.js';
import { fields } from './form-fields.js';

const form = () => document.forms[0];
const area = () => document.querySelector('#area');
const hasFocus = () => area().contains(document.activeElement) && !document.activeElement.ariaHidden;
const entriesOf = (data) => [...data].map(([name, value]) => [name, value.name ?? value]);
const entries = () => entriesOf(new FormData(form()));
const leave = () => screen.getByText('Send').focus();

const CONTROLS = 'input:not([type=hidden], [aria-hidden]), select, textarea';
const TEXTS =
  '.quoin-rich-text, button[role=combobox], [role=spinbutton], bdi, .quoin-file-upload__names, .quoin-color-palette__current';

/** What the user sees of the field's value. */
function look() {
  const find = (selector) =>
    [...area().querySelectorAll(selector)].filter((one) => !one.closest('.quoin-inspector'));
  return [
    ...find(CONTROLS).map((control) => `${control.value} ${control.checked}`),
    ...find(TEXTS).map((element) => element.textContent),
  ].join('|');
}

describe.each(Object.entries(fields))('%s', (_name, row) => {
  const { Field, edit, edited, other, submits, adapt, defaultProp, isNeverEmpty } = row;
  const field = (props) => (
    <>
      <div id="area">
        <Field label="Field" name="field" {...row.props} {...adapt(props)} />
      </div>
      <button>Send</button>
    </>
  );

  test("works with react-hook-form's Controller", async () => {
    const onValid = vi.fn();
    const library = createRef();
    function Form({ disabled }) {
      const methods = useForm();
      return (
        <form onSubmit={methods.handleSubmit((values) => onValid(values))}>
          <Controller
            name="field"
            control={methods.control}
            disabled={disabled}
            rules={{ required: 'It is needed.' }}
            render={({ field: props, fieldState: { error, isTouched } }) => {
              library.current = { ...methods, isTouched };
              return field({ ...props, error: error?.message });
            }}
          />
        </form>
      );
    }
    const { rerender } = render(<Form />, { wrapper: StrictMode });
    const empty = { look: look(), entries: entries() };

    form().requestSubmit();
    const error = await screen.findByText('It is needed.');
    await expect.poll(hasFocus).toBe(true);
    expect(document.activeElement.closest(`[aria-describedby~="${error.id}"]`)).not.toBeNull();
    await expect.poll(spoken).toContain('Field: It is needed.');

    await edit();
    await expect.poll(entries).toEqual(submits(edited));
    expect(library.current.isTouched).toBe(false);
    leave();
    await expect.poll(() => library.current.isTouched).toBe(true);
    expect(error).not.toBeInTheDocument();
    form().requestSubmit();
    await expect.poll(() => onValid.mock.calls).toEqual([[{ field: edited }]]);

    const before = look();
    expect(before).not.toBe(empty.look);
    library.current.setValue('field', other);
    await expect.poll(entries).toEqual(submits(other));
    await expect.poll(look).not.toBe(before);

    for (const clear of [() => library.current.reset(), () => library.current.setValue('field', null)]) {
      library.current.setValue('field', edited);
      await expect.poll(look).toBe(before);
      clear();
      await expect.poll(() => ({ look: look(), entries: entries() })).toEqual(empty);
    }

    library.current.setValue('field', edited);
    rerender(<Form disabled />);
    await expect.poll(entries).toEqual([]);
    expect(area().querySelector('[contenteditable=true]')).toBeNull();
  });

  test("says what to do when it is given register(), even with an onBlur of the owner's", () => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    function Form() {
      return <Field label="Field" {...row.props} {...useForm().register('field')} onBlur={() => {}} />;
    }
    render(<Form />);
    expect(error).toHaveBeenCalledWith(expect.stringMatching(/register\(\).*<Controller/));
  });

  test('is required, submitted and reset by a native form', async () => {
    const onSubmit = vi.fn((event) => event.preventDefault());
    const ref = createRef();
    render(<form onSubmit={onSubmit}>{field({ ref, required: true })}</form>, { wrapper: StrictMode });
    const empty = { look: look(), entries: entries() };
    form().requestSubmit();
    expect(onSubmit).toHaveBeenCalledTimes(isNeverEmpty ? 1 : 0);
    await expect.poll(hasFocus).toBe(!isNeverEmpty);

    onSubmit.mockClear();
    leave();
    ref.current.focus();
    await edit();
    await expect.poll(entries).toEqual(submits(edited));
    expect(area().querySelector('.quoin-base-control__error')).toBeNull();
    form().requestSubmit();
    expect(onSubmit).toHaveBeenCalledOnce();

    form().reset();
    await expect.poll(() => ({ look: look(), entries: entries() })).toEqual(empty);
    expect(form().checkValidity()).toBe(Boolean(isNeverEmpty));
  });

  describe.skipIf(version.startsWith('18'))("after a form's action", () => {
    /** `propsFor` gives the field's props from its owner's state, and from whether the action has ended. */
    function renderAction(propsFor) {
      const ref = createRef();
      const sent = [];
      let finish;
      function Form() {
        const [isDone, action] = useActionState((_state, data) => {
          sent.push(entriesOf(data));
          return new Promise((resolve) => (finish = resolve));
        }, false);
        const [value, setValue] = useState();
        const onChange = (change) => setValue(row.valueIn(change));
        return (
          <form action={action} data-done={isDone}>
            {field({ ref, ...propsFor({ value, onChange, isDone }) })}
          </form>
        );
      }
      render(<Form />, { wrapper: StrictMode });
      return {
        sent,
        async edit() {
          ref.current.focus();
          await edit();
          await expect.poll(entries).toEqual(submits(edited));
          return look();
        },
        async end() {
          finish(true);
          await expect.poll(() => form().dataset.done).toBe('true');
          await new Promise(requestAnimationFrame);
        },
      };
    }

    test.each([
      ['it is controlled', ({ value, onChange }) => ({ value, onChange })],
      ...(defaultProp
        ? [['the action gives it back', ({ isDone }) => ({ [defaultProp]: isDone ? edited : undefined })]]
        : []),
    ])('keeps its value if %s', async (_how, propsFor) => {
      const action = renderAction(propsFor);
      const shown = await action.edit();
      form().requestSubmit();
      await action.end();
      expect(action.sent).toEqual([submits(edited)]);
      expect({ look: look(), entries: entries() }).toEqual({ look: shown, entries: submits(edited) });
    });

    test('keeps what was entered while the action ran', async () => {
      const action = renderAction(() => ({}));
      form().requestSubmit();
      await expect.poll(() => action.sent).toHaveLength(1);
      const shown = await action.edit();
      await action.end();
      expect({ look: look(), entries: entries() }).toEqual({ look: shown, entries: submits(edited) });
    });

    test('otherwise goes back to its default, as a native control does', async () => {
      const action = renderAction(() => ({}));
      const empty = { look: look(), entries: entries() };
      await action.edit();
      form().requestSubmit();
      await action.end();
      expect({ look: look(), entries: entries() }).toEqual(empty);
    });
  });
});
