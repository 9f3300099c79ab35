import { screen, within } from '@testing-library/react';
import { createContext, useContext } from 'react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { isApple } from '../../src/a11y/shortcut.js';
import { BlockControls, useBlockProps, useCommand, useDispatch, useSelect } from '../../src/editor/index.js';
import { ToolbarButton } from '../../src/index.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';
import {
  block,
  click,
  coreRegistry,
  editing,
  h,
  image,
  p,
  post,
  quote,
  selectBlock,
  separator,
} from './editing.js';

const toolNames = () =>
  within(screen.getByRole('toolbar', { name: 'Block tools' }))
    .getAllByRole('button')
    .map((button) => button.getAttribute('aria-label') ?? button.textContent);

test('focus follows a change from the canvas, and stays in a panel', async () => {
  let hooks;
  function Panel() {
    hooks = { ...useSelect(), ...useDispatch() };
    return <input aria-label="Panel" />;
  }
  const editor = await editing({ actions: <Panel /> }, p('o|ne'), p('two'), quote(p('three')));
  const paragraph = (content) => editor.registry.createBlock('core/paragraph', { content });
  const [one, two, outer] = hooks.getBlockOrder();
  const shows = (...blocks) => expect.poll(() => editor).toShow(...blocks);

  hooks.moveBlockToPosition(one, null, null, 1);
  await shows(p('two'), p('o|ne'), quote(p('three')));
  hooks.moveBlockToPosition(one, null, outer, 0);
  await shows(p('two'), quote(p('o|ne'), p('three')));
  hooks.insertBlocks(paragraph('new'), 0, null, false);
  await shows(p('new'), p('two'), quote(p('o|ne'), p('three')));
  hooks.removeBlocks(outer);
  await shows(p('new'), p('two|'));

  await userEvent.click(screen.getByRole('textbox', { name: 'Panel' }));
  for (const change of [
    () => hooks.insertBlocks(paragraph('last')),
    () => hooks.runCommand('duplicate'),
    () => hooks.undo(),
    () => hooks.selectBlock(two, -1),
  ]) {
    change();
    await editor.press('x');
    await expectFocus('textbox', 'Panel');
  }
  hooks.focusSelection();
  await shows(p('new'), p('two|'), p('last'));
});

test('a command is run by its keys and from the palette, and is rebound in the help dialog', async () => {
  let keys;
  function Shout() {
    const { getSelectedBlock } = useSelect();
    const { updateBlockAttributes } = useDispatch();
    const { shortcut } = useCommand({
      name: 'acme/shout',
      label: 'Shout',
      keys: 'Mod+Alt+J',
      callback() {
        const { clientId, attributes } = getSelectedBlock();
        updateBlockAttributes(clientId, { content: `${attributes.content}!` });
      },
    });
    return <output>{shortcut}</output>;
  }
  const onPreferencesChange = (next) => ({ keys } = next);
  const editor = await editing({ actions: <Shout />, onPreferencesChange }, p('o|ne'));
  await editor.press('Mod+Alt+j');
  expect(editor).toShow(p('o|ne!'));
  await editor.press('Mod+Alt+k');
  await editor.type('shout');
  await editor.press('Enter');
  await expect.poll(() => editor).toShow(p('o|ne!!'));

  await editor.press('Mod+/');
  await editor.type('shout');
  await click(/^Shout: /);
  await editor.press('Mod+Alt+u');
  await expectFocus('button', isApple() ? /^Shout: .*U\./ : 'Shout: Ctrl+Alt+U. Change shortcut');
  expect(keys).toEqual({ 'acme/shout': ['Mod+Alt+U'] });
  await editor.press('Escape');
  await expect.poll(() => editor).toShow(p('o|ne!!'));
  await editor.press('Mod+Alt+j', 'Mod+Alt+u');
  expect(editor).toShow(p('o|ne!!!'));
  expect(screen.getByText('Mod+Alt+U').localName).toBe('output');
});

test("a button's link has the keys that the user gave to links", async () => {
  const button = (link) =>
    block(
      'button',
      `<div class="wp-block-button"><a class="wp-block-button__link wp-element-button"${link}>Go</a></div>`,
    );
  const row = (link) => block('buttons', `<div class="wp-block-buttons">${button(link)}</div>`);
  const keys = { 'format:core/link': ['Mod+Alt+L'], 'remove-link': ['Mod+Alt+U'] };
  const editor = await editing({ defaultPreferences: { keys } }, row(' href="https://example.com/"'));
  await click('Button text', 'textbox');
  expect(screen.getByRole('button', { name: 'Edit link' }).getAttribute('aria-keyshortcuts')).toMatch(
    /Alt.*L$/,
  );
  await editor.press('Mod+Shift+k', 'Mod+k');
  expect([editor.changes, screen.queryByRole('dialog')]).toEqual([[], null]);
  await editor.press('Mod+Alt+l');
  await expectFocus('textbox', 'Address');
  await editor.press('Escape');
  await expectFocus('textbox', 'Button text');
  await editor.press('Mod+Alt+u');
  expect(editor).toShow(row(''));
});

test('contentOnly leaves text and media to edit, and takes structure and design away', async () => {
  const group = (templateLock, ...inner) =>
    block('group', `<div class="wp-block-group">${post(...inner)}</div>`, { templateLock });
  const locked = (title) => group('contentOnly', h(title), group(false, image()));
  const editor = await editing(locked('o|ne'), separator);
  const inspector = within(screen.getByRole('group', { name: 'Block settings' }));
  expect(toolNames()).toEqual(['Select parent block', 'Bold', 'Italic', 'Link', 'More formats', 'Options']);
  expect(inspector.queryByRole('button', { name: 'Typography' })).toBeNull();
  await editor.type('x');
  await editor.press('Enter', 'Mod+Shift+D');
  expect(editor).toShow(locked('ox|ne'), separator);

  await selectBlock('Image');
  await expect.poll(toolNames).toEqual(['Select parent block', 'Caption', 'Add link', 'Replace', 'Options']);
  expect(inspector.getByRole('textbox', { name: 'Alternative text' })).toBeTruthy();
  expect([inspector.queryByRole('combobox'), screen.queryByRole('separator', { name: /./ })]).toEqual([
    null,
    null,
  ]);
  await expectNoViolations();
  await editor.press('Delete');
  await click('Options');
  expect(screen.queryByRole('menuitem', { name: /^Lock|^Edit as HTML/ })).toBeNull();
  await editor.press('Escape');
  expect(editor).toShow(locked('oxne'), separator);
});

test("a context that edit provides reaches the block's controls only when it is given again inside them", async () => {
  const Tone = createContext('none');
  const Tool = () => <ToolbarButton>Tone: {useContext(Tone)}</ToolbarButton>;
  const registry = coreRegistry();
  registry.registerBlockType('acme/tone', {
    title: 'Tone',
    edit: function ToneEdit() {
      return (
        <div {...useBlockProps()}>
          Tone
          <Tone.Provider value="outer">
            <BlockControls group="other">
              <Tool />
              <Tone.Provider value="inner">
                <Tool />
              </Tone.Provider>
            </BlockControls>
          </Tone.Provider>
        </div>
      );
    },
  });
  await editing({ registry }, '<!-- wp:acme/tone /-->');
  await selectBlock('Tone');
  await expect.poll(toolNames).toEqual(expect.arrayContaining(['Tone: none', 'Tone: inner']));
});
