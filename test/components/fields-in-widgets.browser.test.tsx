import { render, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import {
  DropdownMenu,
  Guide,
  MenuItem,
  NavigableContainer,
  NavigableGrid,
  NavigableMenu,
  SubMenu,
  TabPanel,
  Toolbar,
  TreeGrid,
  TreeGridCell,
  TreeGridRow,
} from '../../src/index.js';
import { focusedName, walk } from '../support/focus.js';
import { press } from '../support/keys.js';

const items = (field) => (
  <>
    <MenuItem>Apple</MenuItem>
    {field}
    <MenuItem>Banana</MenuItem>
  </>
);

/** Each with the keys that open it. */
const widgets = {
  DropdownMenu: [(field) => <DropdownMenu label="Fruit">{items(field)}</DropdownMenu>, 'Tab', 'Enter'],
  SubMenu: [
    (field) => (
      <DropdownMenu label="Food">
        <SubMenu label="Fruit">{items(field)}</SubMenu>
      </DropdownMenu>
    ),
    'Tab',
    'Enter',
    'Enter',
  ],
  NavigableMenu: [(field) => <NavigableMenu label="Fruit">{items(field)}</NavigableMenu>],
  NavigableGrid: [(field) => <NavigableGrid label="Fruit">{items(field)}</NavigableGrid>],
  NavigableContainer: [
    (field) => <NavigableContainer eventToOffset={() => 1}>{items(field)}</NavigableContainer>,
  ],
  Toolbar: [(field) => <Toolbar label="Fruit">{items(field)}</Toolbar>],
  TabPanel: [
    (field) => (
      <TabPanel label="Fruit" tabs={['Apple', 'Banana'].map((name) => ({ name, title: name }))}>
        {() => field}
      </TabPanel>
    ),
  ],
  TreeGrid: [
    (field) => (
      <TreeGrid label="Fruit" onSelectRows={() => {}}>
        <TreeGridRow level={1} positionInSet={1} setSize={1}>
          <TreeGridCell>{items(field)}</TreeGridCell>
        </TreeGridRow>
      </TreeGrid>
    ),
  ],
  Guide: [(field) => <Guide contentLabel="Fruit" pages={[{ content: field }, { content: 'Banana' }]} />],
};

async function show(name, field) {
  const [make, ...keys] = widgets[name];
  render(make(field));
  await press(...keys);
}

/** A web component, whose events seem to come from its host. */
function addInput(host) {
  if (host && !host.shadowRoot) host.attachShadow({ mode: 'open' }).innerHTML = '<input aria-label="Text">';
}

describe.for(Object.keys(widgets))('in a %s', (name) => {
  test.for([
    ['an input', <input key="" data-testid="field" aria-label="Text" />, '', '>ban a!'],
    [
      'a textarea',
      <textarea key="" data-testid="field" aria-label="Text" />,
      '{Enter}b{ArrowUp}{End}?',
      '>ban a!?\nb',
    ],
    ['a web component', <span key="" data-testid="field" ref={addInput} />, '', '>ban a!'],
  ])('%s keeps its typing and its caret keys', async ([, element, more, text]) => {
    await show(name, element);
    const host = await screen.findByTestId('field');
    const field = host.shadowRoot?.firstChild ?? host;
    field.focus();
    await userEvent.keyboard(`bn a{Home}{ArrowRight}a{ArrowLeft}{ArrowLeft}>{End}!${more}`);
    expect([field.value, focusedName()]).toEqual([text, 'Text']);
  });
});

describe.for(['DropdownMenu', 'SubMenu'])('a field in a %s', (name) => {
  test('is reached and left by keys', async () => {
    await show(name, <input aria-label="Text" />);
    expect(await walk('ArrowDown', 'ArrowDown', 'ArrowUp', 'Tab', 'ArrowUp', 'Shift+Tab')).toEqual([
      'Text',
      'Banana',
      'Text',
      'Banana',
      'Text',
      'Apple',
    ]);
    expect(await walk('ArrowDown', 'Escape')).toEqual(['Text', 'Fruit']);
  });

  test('keeps focus while the pointer passes over the items', async () => {
    await show(name, <input aria-label="Text" />);
    await userEvent.click(screen.getByLabelText('Text'));
    await userEvent.hover(screen.getByText('Banana'));
    await userEvent.hover(screen.getByText('Apple'));
    expect(focusedName()).toBe('Text');
  });
});
