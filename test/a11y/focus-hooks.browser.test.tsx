import { render, screen } from '@testing-library/react';
import { StrictMode, useState } from 'react';
import { createPortal } from 'react-dom';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { useFocusOnMount, useFocusOutside, useFocusReturn } from '../../src/index.js';
import stories from '../../stories/a11y/focus-hooks.stories.js';
import { focusedName, walk } from '../support/focus.js';
import { describePattern } from '../support/pattern.js';

describePattern('A layer made of the four hooks', 'dialog', <stories.component />);

function Mounted({ mode, children }) {
  return (
    <div ref={useFocusOnMount(mode)} aria-label="Box">
      {children}
    </div>
  );
}

test.each([
  ['firstElement', <button key={0}>First</button>, 'First'],
  ['firstElement', 'Only text', 'Box'],
  [true, <button key={0}>First</button>, 'Box'],
  [false, <button key={0}>First</button>, 'body'],
])('useFocusOnMount(%s), case %#', (mode, children, name) => {
  render(<Mounted mode={mode}>{children}</Mounted>, { wrapper: StrictMode });
  expect(focusedName()).toBe(name);
});

test('useFocusReturn serves an element that comes and goes in a component that stays', async () => {
  function Toggled({ onFocusReturn }) {
    const [open, setOpen] = useState(false);
    const ref = useFocusReturn(onFocusReturn);
    return (
      <>
        <button onClick={() => setOpen(true)}>Open</button>
        {open && (
          <button ref={ref} onClick={() => setOpen(false)}>
            Close
          </button>
        )}
        <button>Other</button>
      </>
    );
  }
  const { rerender } = render(<Toggled />);
  screen.getByText('Open').focus();
  expect(await walk('Enter', 'Tab', 'Enter')).toEqual(['Open', 'Close', 'Open']);
  rerender(<Toggled onFocusReturn={() => screen.getByText('Other').focus()} />);
  expect(await walk('Enter', 'Tab', 'Enter')).toEqual(['Open', 'Close', 'Other']);
});

test('useFocusOutside ignores moves within, into a portal and onto its own text', async () => {
  const onFocusOutside = vi.fn(() => focusedName());
  function Watched() {
    return (
      <div {...useFocusOutside(onFocusOutside)}>
        <button>One</button>
        <p>Text</p>
        {createPortal(<button>Portal</button>, document.body)}
      </div>
    );
  }
  render(
    <>
      <Watched />
      <button>Outside</button>
    </>,
  );
  for (const name of ['One', 'Portal', 'One', 'Text', 'One', 'Outside'])
    await userEvent.click(screen.getByText(name));
  await expect.poll(() => onFocusOutside.mock.results.map(({ value }) => value)).toEqual(['Outside']);
});
