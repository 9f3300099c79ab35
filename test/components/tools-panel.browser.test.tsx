import { render, screen } from '@testing-library/react';
import { useState } from 'react';
import { renderToString } from 'react-dom/server';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { TextControl, ToolsPanel, ToolsPanelItem } from '../../src/index.js';
import { expectNoViolations } from '../support/axe.js';
import { describeContract } from '../support/contract.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';

const item = (props) => (
  <ToolsPanelItem label="Size" hasValue {...props}>
    Large
  </ToolsPanelItem>
);
describeContract(
  'ToolsPanel',
  (props) => (
    <ToolsPanel label="Type" {...props}>
      {item({})}
    </ToolsPanel>
  ),
  'div',
);
describeContract('ToolsPanelItem', (props) => <ToolsPanel label="Type">{item(props)}</ToolsPanel>, 'div');

function Type({ first = {}, names = ['Size', 'Font', 'Case'], ...props }) {
  const [values, setValues] = useState(first);
  const set = (name, value) => setValues((all) => ({ ...all, [name]: value }));
  return (
    <ToolsPanel label="Type" {...props}>
      {names.map((name) => (
        <ToolsPanelItem
          key={name}
          label={name}
          isShownByDefault={name === 'Size'}
          hasValue={() => Boolean(values[name])}
          onDeselect={() => set(name, '')}
          resetAllFilter={(all) => ({ ...all, [name]: undefined })}
        >
          <TextControl label={name} value={values[name] ?? ''} onChange={(value) => set(name, value)} />
        </ToolsPanelItem>
      ))}
    </ToolsPanel>
  );
}
const shown = () =>
  screen.queryAllByRole('textbox').map((box) => `${box.labels[0].textContent}=${box.value}`);

test('the menu resets, adds and hides controls, and focus stays in it or returns to its button', async () => {
  render(<Type first={{ Size: '2', Case: 'upper' }} />);
  expect(shown()).toEqual(['Size=2', 'Case=upper']);
  await press('Tab', 'Enter');
  await expectFocus('menuitem', 'Reset Size');
  await expectNoViolations();
  await press('ArrowDown', 'Enter', 'ArrowDown', 'Enter');
  await expectFocus('menuitemcheckbox', 'Case');
  expect(shown()).toEqual(['Size=2', 'Font=']);
  await press('End', 'Enter');
  await expectFocus('button', 'Type options');
  expect(shown()).toEqual(['Size=']);
});

test('a control that is emptied stays under the caret, until the panel shows something else', async () => {
  const { rerender } = render(<Type first={{ Font: 'a' }} panelId="one" />);
  await userEvent.clear(screen.getByLabelText('Font'));
  await expectFocus('textbox', 'Font');
  rerender(<Type panelId="two" />);
  await expectFocus('button', 'Type options');
  expect(shown()).toEqual(['Size=']);
});

test('the menu and the filters follow the page’s order, whenever an item came', async () => {
  const resetAll = vi.fn();
  const { rerender } = render(<Type first={{ Case: 'a' }} names={['Case']} resetAll={resetAll} />);
  rerender(<Type names={['Font', 'Case']} resetAll={resetAll} />);
  await press('Tab', 'Enter');
  await expectFocus('menuitemcheckbox', 'Font');
  await press('End', 'Enter');
  expect(Object.keys(resetAll.mock.lastCall[0].reduce((all, filter) => filter(all), {}))).toEqual([
    'Font',
    'Case',
  ]);
});

test('a server renders the controls that show, and an item of another panel stays out', () => {
  expect(renderToString(<Type first={{ Case: 'upper' }} />).match(/<input/g)).toHaveLength(2);
  render(
    <ToolsPanel label="Type" panelId="one">
      {item({ panelId: 'two' })}
    </ToolsPanel>,
  );
  expect([screen.queryByText('Large'), screen.queryByRole('button')]).toEqual([null, null]);
});
