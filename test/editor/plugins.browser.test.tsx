import { act, cleanup, render, screen, within } from '@testing-library/react';
import { createContext, lazy, useContext, useEffect, useState } from 'react';
import { afterEach, expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import editorStyles from '../../src/editor.css?inline';
import {
  Editor,
  getPlugins,
  MainDashboardButton,
  PluginBlockSettingsMenuItem,
  PluginDocumentSettingPanel,
  PluginMoreMenuItem,
  PluginSidebar,
  registerPlugin,
  unregisterPlugin,
} from '../../src/editor/index.js';
import { Button, TextControl } from '../../src/index.js';
import { createMemoryStorage } from '../../src/storage/index.js';
import { expectNoViolations } from '../support/axe.js';
import { renderIn } from '../support/places.js';
import { spoken } from '../support/spoken.js';
import { click, coreRegistry, editing, h, p, press } from './editing.js';

const registry = coreRegistry();
const find = (role, name) => screen.findByRole(role, { name });
const query = (role, name) => screen.queryByRole(role, { name });
const expectFocusOn = async (role, name) =>
  expect.poll(() => document.activeElement).toBe(await find(role, name));
const failures = () => screen.queryAllByText(/has failed/, { selector: '.quoin-snackbar *' });

afterEach(() => {
  cleanup();
  for (const { name } of getPlugins()) unregisterPlugin(name);
});

const Count = createContext('no context');
const Shown = () => <b>{useContext(Count)}</b>;

function Tally() {
  const [count, setCount] = useState(0);
  const add = () => setCount(count + 1);
  return (
    <Count.Provider value={count}>
      <PluginSidebar name="Tally marks" title="Tally">
        <Button onClick={add}>
          Add to <Shown />
        </Button>
      </PluginSidebar>
      <PluginDocumentSettingPanel name="note" title="Note">
        <TextControl label="Remark" />
        <Shown />
      </PluginDocumentSettingPanel>
      <PluginMoreMenuItem onClick={add}>
        Raise <Shown />
      </PluginMoreMenuItem>
      <PluginBlockSettingsMenuItem label="Tick" allowedBlocks={['core/paragraph']} onClick={add} />
      <MainDashboardButton>
        <Button>
          Leave <Shown />
        </Button>
      </MainDashboardButton>
    </Count.Provider>
  );
}

const plugins = [{ name: 'tally', render: Tally }];

test('a sidebar takes the settings’ place and focus, gives both back, and remembers its pin', async () => {
  const onPreferencesChange = vi.fn();
  const editor = await editing({ registry, onPreferencesChange, backHref: '#posts' }, p('one|'));
  expect(query('link', 'Back')).toHaveAttribute('href', '#posts');
  act(() => void registerPlugin('tally', { render: Tally }));
  expect(query('link', 'Back')).toBeNull();

  await click('Tally');
  await expectFocusOn('group', 'Tally');
  expect(query('group', 'Settings')).toBeNull();
  await expectNoViolations();
  await press('Escape');
  await expectFocusOn('button', 'Tally');
  await click('Add to 0');
  await press('Escape');
  expect(editor).toShow(p('one|'));
  await press('F6', 'Shift+Tab', 'Shift+Tab', 'Enter');
  expect(onPreferencesChange.mock.lastCall[0].pinnedSidebars).toEqual({ 'tally/Tally marks': false });
  expect(query('button', 'Tally')).toBeNull();
  await press('Tab', 'Enter');
  await find('group', 'Settings');
  expect(editor).toShow(p('one|'));

  await click('More tools');
  await editor.type('ta{Enter}');
  await expectFocusOn('group', 'Tally');
  await click('Close Tally');
  await expectFocusOn('button', 'More tools');

  await press('Control+Alt+K');
  await editor.type('tally{Enter}');
  await expectFocusOn('group', 'Tally');
  await press('Alt+F9');
  await expectFocusOn('tabpanel', 'Block settings');
  expect(query('group', 'Tally')).toBeNull();

  await press('Control+Alt+K');
  await editor.type('tally{Enter}');
  await click('Add to 1');
  act(() => void unregisterPlugin('tally'));
  await find('group', 'Block settings');
  await find('link', 'Back');
  await expect.poll(() => editor).toShow(p('one|'));
});

test('menu items are reached by arrows, by name and by pointer, for the blocks that they allow', async () => {
  const editor = await editing({ registry, plugins }, p('one|'), h('two'));
  await click('Options');
  await press('End', 'ArrowUp');
  await expectFocusOn('menuitem', 'Tick');
  await press('Enter');
  await find('button', 'Leave 1');
  expect(editor).toShow(p('one|'), h('two'));

  await click('More tools');
  await editor.type('r');
  await expectFocusOn('menuitem', 'Raise 1');
  await expectNoViolations(screen.getByRole('menu'));
  const item = query('menuitem', 'Raise 1');
  const [outer, inner] = [item, item.querySelector('b')].map((one) => one.getBoundingClientRect());
  await userEvent.click(item, { position: { x: inner.x - outer.x + 2, y: outer.height / 2 } });
  await find('button', 'Leave 2');

  await click('Overview');
  await click('Options for Paragraph');
  await click('Tick', 'menuitem');
  await find('button', 'Leave 3');
  await press('ArrowDown', 'Enter');
  await find('menu', /Options for Heading/);
  expect(query('menuitem', 'Tick')).toBeNull();
});

test('the Post tab is in reach while a block is selected, and costs Alt+F9 no key', async () => {
  const onPreferencesChange = vi.fn();
  const editor = await editing({ registry, onPreferencesChange }, p('one|'));
  await editor.type('!');
  await press('Alt+F9', 'Tab');
  const first = document.activeElement;
  act(() => void registerPlugin('tally', { render: Tally }));
  await find('tab', 'Post');
  expect(first).toHaveFocus();
  await press('Alt+F9', 'Alt+F9', 'Tab');
  expect(first).toHaveFocus();

  await press('Shift+Tab', 'Shift+Tab', 'ArrowLeft', 'Tab', 'Tab', 'Tab');
  await expectFocusOn('textbox', 'Remark');
  await editor.type('x');
  await press('Control+Z');
  expect([document.activeElement.value, editor.markup]).toEqual(['', p('one!')]);
  await expectNoViolations(query('group', 'Settings'));
  await click('Note');
  expect(onPreferencesChange.mock.lastCall[0].openPanels).toEqual({ 'tally/note': false });
  await press('Escape');
  expect(editor).toShow(p('one!|'));

  await press('Alt+F9');
  await expectFocusOn('tabpanel', 'Block settings');
  act(() => void unregisterPlugin('tally'));
  await expectFocusOn('group', 'Block settings');
  expect(query('tablist')).toBeNull();
});

test('each editor has its own copy, its own list or none, and fills work as children', async () => {
  registerPlugin('tally', { render: Tally });
  const Late = lazy(async () => ({ default: () => 'Loaded' }));
  render(
    <>
      <Editor label="One" readOnly />
      <Editor label="Two" />
      <Editor label="Three" plugins={[]}>
        <PluginSidebar name="own" title="Own">
          <Late />
        </PluginSidebar>
      </Editor>
    </>,
  );
  const [one, two, three] = ['One', 'Two', 'Three'].map((name) => within(query('region', name)));
  await userEvent.click(one.getByRole('button', { name: 'Tally' }));
  await click('Add to 0');
  expect(
    [one, two, three].map((each) => each.queryByRole('button', { name: /^Leave/ })?.textContent),
  ).toEqual(['Leave 1', 'Leave 0', undefined]);
  await click('Own');
  await three.findByText('Loaded');
  await expectFocusOn('group', 'Own');
});

test('a plugin that throws is named once, and the post, the other plugins and focus survive', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const fail = () => {
    throw new Error('Broken');
  };
  const Fail = fail;
  const broken = {
    'in-render': fail,
    'in-effect': function InEffect() {
      useEffect(() => fail(), []);
    },
    'in-clean-up': function InCleanUp() {
      const [isReady, setReady] = useState(false);
      useEffect(() => (isReady ? fail : setReady(true)), [isReady]);
    },
    'in-icon': () => <PluginSidebar name="a" title="Iconic" icon={fail} />,
    untitled: () => <PluginSidebar name="a" />,
    unsafe: () => <PluginMoreMenuItem href="javascript:alert(1)">Go</PluginMoreMenuItem>,
    'in-fill': () => (
      <PluginSidebar name="a" title="Fragile">
        <Fail />
      </PluginSidebar>
    ),
    'in-handler': () => <PluginMoreMenuItem onClick={fail}>Explode</PluginMoreMenuItem>,
    'in-promise': () => <PluginMoreMenuItem onClick={async () => fail()}>Reject</PluginMoreMenuItem>,
  };
  for (const [name, render] of Object.entries({ ...broken, tally: Tally })) registerPlugin(name, { render });
  const children = <PluginMoreMenuItem icon={fail}>Mine</PluginMoreMenuItem>;
  const editor = await editing({ registry, children }, p('one|'));
  const named = () => failures().map(({ textContent }) => /“(.*)”/.exec(textContent)[1]);
  await expect
    .poll(() => named().sort())
    .toEqual(['in-effect', 'in-icon', 'in-render', 'unsafe', 'untitled']);

  act(() => void unregisterPlugin('in-clean-up'));
  await editor.type('!');
  expect(editor).toShow(p('one!|'));
  await click('Fragile');
  await expect.poll(() => query('button', 'Fragile')).toBeNull();
  expect(query('toolbar', 'View tools')).toContainElement(document.activeElement);
  await find('group', 'Settings');

  for (const name of ['Reject', 'Explode']) {
    await click('More tools');
    await click(name, 'menuitem');
    await expectFocusOn('button', 'More tools');
  }
  expect(named().slice(5)).toEqual(['in-clean-up', 'in-fill', 'Mine', 'in-promise', 'in-handler']);
  await userEvent.click(within(failures().at(-1).closest('.quoin-snackbar')).getByRole('button'));
  await expect.poll(named).not.toContain('in-handler');
  await click('More tools');
  await click('Explode', 'menuitem');
  await click('Tally');
  await find('button', 'Add to 0');
  expect(named()).not.toContain('in-handler');

  act(() => void registerPlugin('in-fill', unregisterPlugin('in-fill')));
  await find('button', 'Fragile');
});

test('the header keeps to one row with many sidebars, and they work in a shadow root', async () => {
  const sidebars = [...'ABCDEFGHIJKL'].map((name) => <PluginSidebar key={name} name={name} title={name} />);
  const { container } = renderIn(
    'a shadow root',
    <Editor label="Post" backHref="#posts" storage={createMemoryStorage()}>
      <style>{editorStyles}</style>
      {sidebars}
    </Editor>,
  );
  const [root, inside] = [container.getRootNode(), within(container)];
  await inside.findByRole('button', { name: 'Save' });
  const header = container.querySelector('.quoin-editor__header');
  for (const width of [1000, 962, 722, 602, 422, 375, 352, 320]) {
    root.host.style.width = `${width}px`;
    expect.soft(header.offsetHeight, `${width} px`).toBeLessThan(56);
    expect.soft(header.scrollWidth, `${width} px`).toBe(header.clientWidth);
  }
  const more = inside.getByRole('button', { name: 'More tools' });
  more.focus();
  await press('Enter', 'l', 'Enter');
  await expect.poll(() => root.activeElement).toBe(await inside.findByRole('group', { name: 'L' }));
  await press('Escape');
  expect(root.activeElement).toBe(more);
});

test('the tour points at each control with the user’s keys, is remembered, and can be asked for', async () => {
  const onPreferencesChange = vi.fn();
  const defaultPreferences = { keys: { 'focus-toolbar': ['Alt+9'], 'focus-inspector': [] } };
  await editing({ registry, tour: true, defaultPreferences, onPreferencesChange }, p('one'));
  await expectFocusOn('dialog', 'Tour of the editor');
  const tour = document.activeElement;
  await expectNoViolations(tour);
  const steps = [
    [query('button', 'Add block'), []],
    [screen.getByText('one'), ['Alt+9']],
    [query('button', 'Settings'), []],
    [query('button', /^Accessibility checks/), ['Ctrl+Alt+Shift+A']],
    [query('button', 'More tools'), ['Ctrl+Alt+K', 'Alt+Shift+H']],
  ];
  const placeOf = (element) => ['x', 'y'].map((axis) => Math.round(element.getBoundingClientRect()[axis]));
  for (const [control, keys] of steps) {
    await expect.poll(() => placeOf(tour.querySelector('.quoin-guide__ring'))).toEqual(placeOf(control));
    expect([...tour.querySelectorAll('kbd')].map((one) => one.textContent)).toEqual(keys);
    await press('ArrowRight');
  }
  await click('Finish');
  expect(screen.getByText('one')).toHaveFocus();
  expect(onPreferencesChange.mock.lastCall[0].hasSeenTour).toBe(true);

  await click('More tools');
  await click('Take the tour', 'menuitem');
  await expectFocusOn('dialog', 'Tour of the editor');
  await press('Escape');
  await expectFocusOn('button', 'More tools');
});

test('the tour waits for stored preferences, and leaves focus with someone who is typing', async () => {
  const answers = [];
  const slow = () => ({
    ...createMemoryStorage(),
    preferences: { get: () => new Promise((resolve) => answers.push(resolve)), set: async () => {} },
  });
  const [seen, fresh] = [slow(), slow()];
  const style = { height: 200, minHeight: 0 };
  render(
    <>
      <Editor label="Seen" storage={seen} tour style={style} />
      <Editor label="Fresh" storage={fresh} tour style={style} />
      <input aria-label="Search" />
    </>,
  );
  await click('Search', 'textbox');
  await press('a');
  await expect.poll(() => answers.length).toBe(2);
  expect(query('dialog')).toBeNull();
  answers[0]({ version: 1, hasSeenTour: true });
  answers[1](undefined);
  expect(query('region', 'Fresh')).toContainElement(await find('dialog', 'Tour of the editor'));
  await expect.poll(spoken).toContain('Step 1 of 5. Add a block');
  await press('b');
  expect(query('textbox', 'Search')).toHaveValue('ab');
  expect(screen.getAllByRole('dialog')).toHaveLength(1);
});
