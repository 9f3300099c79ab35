import { render, screen } from '@testing-library/react';
import { createContext, StrictMode, useContext, useState } from 'react';
import { expect, test, vi } from 'vitest';
import { createSlotFill, Fill, Slot, SlotFillProvider, Toolbar, ToolbarButton } from '../../src/index.js';
import { expectNoViolations } from '../support/axe.js';
import { describeContract } from '../support/contract.js';
import { walk } from '../support/focus.js';

describeContract('Slot', (props) => <Slot name="contract" bubblesVirtually as="span" {...props} />, 'span');
describeContract(
  'Fill',
  (props) => (
    <SlotFillProvider>
      <Slot name="place" />
      <Fill name="place">
        <b {...props}>Filled</b>
      </Fill>
    </SlotFillProvider>
  ),
  'b',
);

function Counter({ name }) {
  const [count, setCount] = useState(0);
  return (
    <Fill name="tools">
      <ToolbarButton onClick={() => setCount(count + 1)}>{`${name} ${count}`}</ToolbarButton>
    </Fill>
  );
}

test("fills are a toolbar's own items, and keep their order and focus as they change", async () => {
  render(
    <StrictMode>
      <Counter name="A" />
      <Toolbar label="Tools">
        <ToolbarButton>Own</ToolbarButton>
        <Slot name="tools" />
      </Toolbar>
      <Counter name="B" />
    </StrictMode>,
  );
  screen.getByText('Own').focus();
  expect(await walk('ArrowRight', 'Enter', 'ArrowRight', 'ArrowRight')).toEqual(['A 0', 'A 1', 'B 0', 'Own']);
  await expectNoViolations();
});

test('a slot wraps what there is, passes fillProps, and empties as fills go', () => {
  const Notes = createSlotFill('notes');
  const page = (fill) => (
    <>
      <Notes.Slot fillProps={{ unit: 'cm' }}>
        {(fills) => (fills.length > 0 ? <p>{fills}</p> : 'None')}
      </Notes.Slot>
      <Notes.Fill>{null}</Notes.Fill>
      {fill}
    </>
  );
  const { container, rerender } = render(page(<Notes.Fill>{({ unit }) => `12 ${unit}`}</Notes.Fill>));
  expect(container.innerHTML).toBe('<p>12 cm</p>');
  rerender(page(null));
  expect(container.innerHTML).toBe('None');
});

test('with bubblesVirtually, a fill keeps its own context and events', () => {
  const Owner = createContext('slot');
  const onClick = vi.fn();
  const Name = () => <button>{useContext(Owner)}</button>;
  render(
    <>
      <Slot name="portal" bubblesVirtually data-testid="slot" fillProps={{}} />
      <Owner.Provider value="fill">
        <div role="presentation" onClick={onClick}>
          <Fill name="portal">
            <Name />
          </Fill>
        </div>
      </Owner.Provider>
    </>,
  );
  expect(screen.getByTestId('slot')).toHaveTextContent('fill');
  screen.getByRole('button').click();
  expect(onClick).toHaveBeenCalledOnce();
});

test('providers keep their fills apart', () => {
  const { container } = render(
    ['One', 'Two'].map((text) => (
      <SlotFillProvider key={text}>
        <p>
          <Slot name="same" />
        </p>
        <Fill name="same">{text}</Fill>
      </SlotFillProvider>
    )),
  );
  expect(container.innerHTML).toBe('<p>One</p><p>Two</p>');
});
