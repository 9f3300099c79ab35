import { render } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { afterEach, describe, expect, test, vi } from 'vitest';
import { Toolbar, ToolbarButton } from '../../src/index.js';
import { keyboardSuite } from '../../src/testing/index.js';
import { mountWidget, widgets } from './plain-widgets.js';

const keyboard = (keys) => userEvent.keyboard(keys, { delay: null });

afterEach(() => {
  vi.useRealTimers();
  document.body.replaceChildren();
});

/** The failures of a suite on a plain widget, after `spoil` has had its way with the container. */
async function failures(pattern, spoil = () => {}, options = {}) {
  const mount = () => {
    const mounted = mountWidget(pattern);
    spoil(mounted.container);
    return mounted;
  };
  const found = [];
  // These widgets answer at once, so there is nothing to wait for.
  for (const { name, run } of keyboardSuite(pattern, { mount, keyboard, timeout: 0, ...options })) {
    await run().catch((error) => found.push(`${name}: ${error.message}`));
  }
  return found;
}

const deafTo = (key) => (container) =>
  container.addEventListener(
    'keydown',
    (event) => {
      if (key && event.code !== key && event.key !== key) return;
      event.preventDefault();
      event.stopPropagation();
    },
    true,
  );

const requiredKeys = {
  button: 'Enter Space',
  checkbox: 'Space',
  combobox: 'ArrowDown ArrowUp Enter Escape Tab',
  dialog: 'Enter Escape',
  disclosure: 'Enter Space',
  grid: 'ArrowLeft ArrowRight ArrowUp ArrowDown Home End Tab',
  listbox: 'ArrowUp ArrowDown Tab',
  menu: 'ArrowUp ArrowDown Tab',
  'menu-button': 'Enter Space Escape ArrowUp ArrowDown',
  'radio-group': 'ArrowLeft ArrowRight ArrowUp ArrowDown Space Tab',
  slider: 'ArrowLeft ArrowRight ArrowUp ArrowDown Home End',
  spinbutton: 'ArrowUp ArrowDown',
  switch: 'Space',
  tabs: 'ArrowLeft ArrowRight Enter Space Tab',
  toolbar: 'ArrowLeft ArrowRight Tab',
  treegrid: 'ArrowLeft ArrowRight ArrowUp ArrowDown End Tab',
};

describe.each(Object.keys(widgets))('%s', (pattern) => {
  const directions = ['ltr'];

  test('a sound widget passes, optional keys included', async () => {
    expect(await failures(pattern, undefined, { optional: true })).toEqual([]);
  });

  test('every test fails on a widget that ignores the keyboard', async () => {
    const options = { optional: true, directions };
    const { length } = keyboardSuite(pattern, { mount() {}, keyboard, ...options });
    expect(await failures(pattern, deafTo(), options)).toHaveLength(length);
  });

  test.each(requiredKeys[pattern].split(' '))('a widget that ignores %s fails', async (key) => {
    expect(await failures(pattern, deafTo(key), { directions })).not.toEqual([]);
  });
});

test('a failure says what was expected, where focus is and which keys led there', async () => {
  expect(await failures('toolbar', deafTo('ArrowRight'), { directions: ['ltr'] })).toEqual([
    expect.stringContaining(
      'ArrowRight to move focus. Focus is on <button> Ant. Keys pressed: Tab, ArrowRight.',
    ),
  ]);
});

test('an optional key fails only when asked for', async () => {
  expect(await failures('toolbar', deafTo('End'))).toEqual([]);
  expect(await failures('toolbar', deafTo('End'), { optional: true })).toHaveLength(2);
});

test('arrows that are not mirrored fail in RTL alone', async () => {
  const found = await failures('toolbar', (container) => (container.firstChild.closest = () => null));
  expect(found).toEqual([expect.stringMatching(/^toolbar, rtl: the arrows/)]);
});

test('a dialog fails if Tab gets out, or if focus does not return', async () => {
  const leak = (container) =>
    container.addEventListener('keydown', (event) => event.key === 'Tab' && event.stopPropagation(), true);
  expect(await failures('dialog', leak)).toContainEqual(expect.stringContaining('Tab stays inside'));
  const forget = ({ firstChild: opener }) => opener.addEventListener('click', () => (opener.disabled = true));
  expect(await failures('dialog', forget)).toContainEqual(expect.stringContaining('focus on <button> Open'));
});

test('arrows that circle among disabled items fail, and do not hang', async () => {
  const circle = ({ firstChild: bar }) => {
    bar.firstChild.insertAdjacentHTML('afterend', '<i tabindex="-1" aria-disabled="true"></i>'.repeat(2));
    const [, one, two] = bar.children;
    bar.addEventListener(
      'keydown',
      ({ key, target }) => key === 'ArrowRight' && (target === one ? two : one).focus(),
    );
  };
  expect(await failures('toolbar', circle, { directions: ['ltr'] })).toHaveLength(1);
});

test('under fake timers a broken widget still fails', async () => {
  vi.useFakeTimers();
  const options = { timeout: 20, keyboard: async () => {}, directions: ['ltr'] };
  expect(await failures('checkbox', undefined, options)).toHaveLength(1);
});

test('it takes a render result, and unmounts it', async () => {
  const mount = () =>
    render(
      <Toolbar label="Tools">
        <ToolbarButton>Bold</ToolbarButton>
        <ToolbarButton>Italic</ToolbarButton>
      </Toolbar>,
    );
  for (const { run } of keyboardSuite('toolbar', { mount, keyboard: userEvent.keyboard, optional: true }))
    await run();
  expect(document.querySelector('button')).toBeNull();
});

test('the container may be the body', async () => {
  const mount = () => mountWidget('disclosure').container.ownerDocument.body;
  await expect(keyboardSuite('disclosure', { mount, keyboard })[0].run()).resolves.toBeUndefined();
});

test('misuse is refused', async () => {
  const suite = (options, pattern = 'button') => keyboardSuite(pattern, { mount() {}, keyboard, ...options });
  expect(() => suite({}, 'tablist')).toThrow(/no pattern "tablist".*tabs/);
  expect(() => keyboardSuite('button')).toThrow('mount and keyboard');
  expect(() => suite({ keyboard: userEvent })).toThrow('mount and keyboard');
  expect(() => suite({ directions: [] })).toThrow('directions must be');
  expect(() => suite({ direction: 'rtl' })).toThrow('no option "direction"');
  expect(() => suite({ timeout: NaN })).toThrow('timeout must be');
  await expect(suite()[0].run()).rejects.toThrow(/What mount returns .* is undefined/);
  await expect(suite({ mount: () => <button /> })[0].run()).rejects.toThrow('needs rendering first');
});
