import { render, screen } from '@testing-library/react';
import { createRef, lazy, StrictMode, version } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { BaseControl } from '../../src/components/base-control/base-control.js';
import { useBaseControlProps } from '../../src/components/base-control/use-base-control-props.js';
import { speak } from '../../src/a11y/speak.js';
import { recordAnnouncements } from '../../src/testing/index.js';

const Passing = (props) => <input {...props} />;
const Wrapper = (props) => <div {...props} />;
const town = () => screen.getByRole('textbox', { name: 'Town' });

describe('wiring', () => {
  test.each([
    ['an input', <input />],
    ['a textarea', <textarea />],
    ['a component that passes its props on', <Passing />],
    [
      'an input in a wrapper component',
      <Wrapper>
        <input />
      </Wrapper>,
    ],
    [
      'an input among other markup',
      <>
        <input type="hidden" />
        <button>Locate</button>
        <div>
          In <input />
        </div>
      </>,
    ],
  ])('finds %s', (_name, child) => {
    render(
      <BaseControl label="Town" help="Where you live">
        {child}
      </BaseControl>,
      { wrapper: StrictMode },
    );
    expect(town()).toHaveAccessibleDescription('Where you live');
    expect(document.querySelectorAll('[aria-describedby]')).toHaveLength(1);
  });

  test("keeps the child's own id, description and ref", () => {
    const ref = createRef();
    render(
      <>
        <p id="note">Optional.</p>
        <BaseControl label="Town" help="Where you live" id="unused">
          <input id="town" aria-describedby="note" ref={ref} />
        </BaseControl>
      </>,
    );
    expect(town().id).toBe('town');
    expect(town()).toHaveAccessibleDescription('Where you live Optional.');
    expect(ref.current).toBe(town());
  });

  test('its id picks one control out of several', () => {
    render(
      <BaseControl label="Town" id="town">
        <input aria-label="Postcode" />
        <input id="town" />
      </BaseControl>,
    );
    expect(town().id).toBe('town');
    expect(town()).not.toHaveAttribute('aria-describedby');
  });

  test('useBaseControlProps reaches a control that is out of sight, and no id repeats', () => {
    const Deep = ({ inputProps, ...rest }) => (
      <div {...rest}>
        <input {...inputProps} />
      </div>
    );
    function Field(props) {
      const { baseControlProps, controlProps } = useBaseControlProps(props);
      return (
        <BaseControl {...baseControlProps}>
          <Deep inputProps={controlProps} />
        </BaseControl>
      );
    }
    render(<Field label="Town" help="Where you live" error="Unknown." />);
    expect(town()).toHaveAccessibleDescription('Unknown. Where you live');
    expect(town()).toBeInvalid();
    expect(document.querySelectorAll(`[id="${town().id}"]`)).toHaveLength(1);
  });

  test('a fieldset is a named, described group that takes the ref and other props', () => {
    const ref = createRef();
    render(
      <BaseControl as="fieldset" label="Binding" help="Choose one" className="mine" disabled ref={ref}>
        <input type="radio" aria-label="Sewn" />
      </BaseControl>,
    );
    expect(screen.getByRole('group', { name: 'Binding', description: 'Choose one' })).toBe(ref.current);
    expect(ref.current).toHaveClass('mine', 'quoin-base-control');
    expect(screen.getByRole('radio', { name: 'Sewn' })).toBeDisabled();
  });
});

// A Server Component's child comes like this if its part of the page had not arrived when its parent was read.
const late = (node) => lazy(() => ({ then: (resolve) => resolve({ default: node }) }));

test.skipIf(version.startsWith('18')).each([
  ['the control', (wrap) => wrap(<input />)],
  ['a control in a wrapper', (wrap) => <div>{wrap(<input id="own" />)}</div>],
  ['a wrapper among others', (wrap) => [<i key="a" />, wrap(<div key="b">{wrap(<input />)}</div>)]],
])('hydrates when %s is a lazy reference on one side', (_name, make) => {
  const page = (wrap) => (
    <BaseControl label="Town" help="Where you live">
      {make(wrap)}
    </BaseControl>
  );
  const container = document.body.appendChild(document.createElement('div'));
  container.innerHTML = renderToString(page((node) => node));
  expect(renderToString(page(late))).toBe(renderToString(page((node) => node)));
  render(page(late), { container, hydrate: true });
  expect(town()).toHaveAccessibleDescription('Where you live');
});

describe('an error', () => {
  const field = (error) => (
    <BaseControl label="Town" error={error}>
      <input />
    </BaseControl>
  );

  test('is spoken when it appears and unlinked when it goes, and the control keeps focus', async () => {
    const announced = recordAnnouncements();
    const { rerender } = render(field(false));
    town().focus();
    rerender(field(<b>Unknown.</b>));
    expect(town()).toBeInvalid();
    await expect.poll(announced).toEqual(['Town: Unknown.']);
    rerender(field(false));
    expect(town()).toBeValid();
    expect(town()).not.toHaveAttribute('aria-describedby');
    expect(town()).toHaveFocus();
  });

  test('that is there from the start is not spoken, however often it renders', async () => {
    const announced = recordAnnouncements();
    render(field(<b>Too long.</b>), { wrapper: StrictMode }).rerender(field(<b>Too long.</b>));
    speak('Done');
    await expect.poll(announced).toEqual(['Done']);
  });
});

describe('in development', () => {
  const Ignoring = () => <input />;

  test.each([
    [
      'text',
      <BaseControl label="Town">
        <div>Leith</div>
      </BaseControl>,
      /"Town" names no control/,
    ],
    [
      'a component that drops the id',
      <BaseControl label="Town">
        <Ignoring />
      </BaseControl>,
      /names no control/,
    ],
    [
      'an id that is taken',
      <>
        <input id="a" />
        <BaseControl label="Town" id="a">
          <input />
        </BaseControl>
      </>,
      /unique/,
    ],
    [
      'an empty label',
      <BaseControl label=" ">
        <input />
      </BaseControl>,
      /empty label/,
    ],
  ])('a label is reported for %s', (_name, field, message) => {
    const error = vi.spyOn(console, 'error').mockImplementation(() => {});
    render(field);
    expect(error).toHaveBeenCalledExactlyOnceWith(expect.stringMatching(message));
  });

  test('a widget named through aria-labelledby is not reported', () => {
    render(
      <BaseControl label="Town" id="town">
        <div id="town" role="textbox" aria-labelledby="town__label" />
      </BaseControl>,
    );
    expect(town().id).toBe('town');
    expect(console.error).not.toHaveBeenCalled();
  });
});
