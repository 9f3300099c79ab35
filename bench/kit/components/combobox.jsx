import { Combobox } from '@base-ui/react/combobox';
import { ComboboxControl } from 'quoin';
import { useMemo } from 'react';
import * as Aria from 'react-aria-components';
import { names } from '../names.js';

// The peers would render every option, so each is given its own means to render a few.
const useOptions = (count) =>
  useMemo(() => names('Place', count).map((label) => ({ id: label, value: label, label })), [count]);

export const Quoin = ({ count }) => <ComboboxControl label="Town" options={useOptions(count)} />;

export const ReactAria = ({ count }) => (
  <Aria.ComboBox defaultItems={useOptions(count)}>
    <Aria.Label>Town</Aria.Label>
    <Aria.Input className="button" />
    <Aria.Popover className="popup">
      <Aria.Virtualizer layout={Aria.ListLayout} layoutOptions={{ rowHeight: 32 }}>
        <Aria.ListBox style={{ display: 'block', maxHeight: 290, overflow: 'auto' }}>
          {({ label }) => <Aria.ListBoxItem className="item">{label}</Aria.ListBoxItem>}
        </Aria.ListBox>
      </Aria.Virtualizer>
    </Aria.Popover>
  </Aria.ComboBox>
);

export const BaseUi = ({ count }) => (
  <Combobox.Root items={useOptions(count)} limit={40} autoHighlight>
    <label>
      Town <Combobox.Input className="button" />
    </label>
    <Combobox.Portal>
      <Combobox.Positioner align="start" sideOffset={4}>
        <Combobox.Popup className="popup" style={{ maxHeight: 290 }}>
          <Combobox.List>
            {(option) => (
              <Combobox.Item key={option.value} value={option} className="item">
                {option.label}
              </Combobox.Item>
            )}
          </Combobox.List>
        </Combobox.Popup>
      </Combobox.Positioner>
    </Combobox.Portal>
  </Combobox.Root>
);

const textOf = (page, select) => page.evaluate(select).then((text) => text ?? '');
const first = (page) => () => textOf(page, () => document.querySelector('[role=option]')?.textContent);
const active = (page) => () =>
  textOf(
    page,
    () => document.getElementById(document.activeElement.getAttribute('aria-activedescendant'))?.textContent,
  );

export const scenarios = [
  async ({ page, measure, mount, type, press }) => {
    await mount({ count: 10_000 });
    await page.focus('input');
    await measure(
      'Type five letters that keep all of 10,000 options',
      () => type('place'),
      first(page),
      'Place 1',
    );
    // Not every library makes the first option active as one types.
    if (!(await active(page)())) await press('ArrowDown');
    await measure('20 arrow keys in them', () => press('ArrowDown', 20), active(page), 'Place 21');
  },

  async ({ page, measure, mount, type }) => {
    await mount({ count: 10_000 });
    await page.focus('input');
    await measure(
      'Type five letters that narrow 10,000 options',
      () => type('e 987'),
      first(page),
      'Place 987',
    );
  },
];
