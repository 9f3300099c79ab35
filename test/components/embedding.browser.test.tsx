import { render } from '@testing-library/react';
import { expect, onTestFinished, test } from 'vitest';
import {
  Dropdown,
  MenuItem,
  SubMenu,
  TextControl,
  Toolbar,
  ToolbarButton,
  ToolbarDropdownMenu,
} from '../../src/index.js';
import styles from '../../src/styles.css?inline';
import { focusedName } from '../support/focus.js';
import { press } from '../support/keys.js';

const places = {
  'a shadow root': () =>
    document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' }),
  'an iframe': () => document.body.appendChild(document.createElement('iframe')).contentDocument.body,
};

test.each(Object.keys(places))('a toolbar, its menus and its popover work in %s', async (place) => {
  const parent = places[place]();
  const outer = document.body.lastElementChild;
  onTestFinished(() => outer.remove());
  const page = parent.ownerDocument;
  const container = parent.appendChild(page.createElement('div'));
  render(
    <>
      <style>{styles}</style>
      <Toolbar label="Tools">
        <ToolbarDropdownMenu label="More">
          <MenuItem>Copy</MenuItem>
          <SubMenu label="Export">
            <MenuItem>HTML</MenuItem>
            <MenuItem>Text</MenuItem>
          </SubMenu>
          <MenuItem>Remove</MenuItem>
        </ToolbarDropdownMenu>
        <Dropdown
          renderToggle={({ onToggle }) => <ToolbarButton onClick={onToggle}>Link</ToolbarButton>}
          renderContent={() => <TextControl label="Address" />}
        />
      </Toolbar>
    </>,
    { container },
  );
  container.querySelector('button').focus();
  const steps = [
    ['Enter', 'Copy'],
    ['ArrowDown', 'Export'],
    ['ArrowRight', 'HTML'],
    ['ArrowDown', 'Text'],
    ['Escape', 'Export'],
    ['r', 'Remove'],
    ['Escape', 'More'],
    ['ArrowUp', 'Remove'],
    ['Enter', 'More'],
    ['ArrowRight', 'Link'],
    ['Enter', 'Address'],
    ['Tab', 'Address'],
    ['Escape', 'Link'],
  ];
  for (const [key, name] of steps) {
    await press(key);
    expect([key, focusedName(page)]).toEqual([key, name]);
  }
});
