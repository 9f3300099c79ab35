import { render, screen, within } from '@testing-library/react';
import { Star } from 'lucide-react';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  BlockCanvas,
  BlockControls,
  EditorProvider,
  useBlockProps,
  useInnerBlocksProps,
} from '../../src/editor/index.js';
import { ToolbarButton } from '../../src/index.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus, focusedName } from '../support/focus.js';
import { spoken } from '../support/spoken.js';
import {
  block,
  click,
  coreRegistry,
  cover,
  editing,
  h,
  image,
  p,
  post,
  selectBlock,
  selectText,
} from './editing.js';
import { column, columns, group, locked } from './layouts.js';

const toolbar = () => screen.queryByRole('toolbar', { name: 'Block tools' });
const buttonNames = () =>
  within(toolbar())
    .getAllByRole('button')
    .map((button) => button.getAttribute('aria-label') ?? button.textContent);

async function choose(menu, item, role = 'menuitem') {
  await click(menu);
  await click(item, role);
}

test('while typing, Alt+F10 shows and focuses the toolbar, and Escape restores the range, in every field of every block', async () => {
  const item = block('list-item', '<li>text</li>');
  const button = block(
    'button',
    '<div class="wp-block-button"><a class="wp-block-button__link wp-element-button">text</a></div>',
  );
  const editor = await editing(
    h('text'),
    image({ caption: 'text' }),
    cover(p('text')),
    block('list', `<ul class="wp-block-list">${item}</ul>`),
    block('quote', `<blockquote class="wp-block-quote">${p('text')}<cite>text</cite></blockquote>`),
    block('buttons', `<div class="wp-block-buttons">${button}</div>`),
    columns(column(group(p('text')))),
  );
  const fields = [...document.querySelectorAll('.quoin-rich-text')];
  expect(fields).toHaveLength(8);
  for (const [index, field] of fields.entries()) {
    await selectText(field, 2);
    await editor.type('x');
    expect(toolbar()).toBeNull();
    await editor.press('Alt+F10');
    expect(toolbar()).toContainElement(document.activeElement);
    await editor.press('Escape');
    expect(editor.selection).toEqual({ field: index, start: 3, end: 3 });
    await editor.press('Shift+ArrowLeft', 'Alt+F10', 'ArrowRight', 'Escape');
    expect(editor.selection).toEqual({ field: index, start: 2, end: 3 });
  }
});

describe('the switcher', () => {
  test('keeps the caret in text that is wrapped, and one undo takes it back', async () => {
    const editor = await editing(p('o«n»e'));
    await choose('Change type: Paragraph', 'Group', 'menuitemradio');
    expect(editor).toShow(group(p('o«n»e')));
    await editor.press('Mod+z');
    expect(editor).toShow(p('o«n»e'));
    await choose('Change type: Paragraph', 'List', 'menuitemradio');
    await editor.type('x');
    expect(editor.markup).toContain('<li>oxe</li>');
  });

  test('changes several blocks at once', async () => {
    const editor = await editing(p('on|e'), p('two'), p('three'));
    await editor.press('Shift+ArrowDown');
    await choose('Change type: 2 blocks', 'Heading', 'menuitemradio');
    expect(editor).toShow(h('one'), h('two'), p('three'));
  });

  test('offers styles and variations, and the next menu the alignments', async () => {
    const registry = coreRegistry();
    registry.registerBlockStyle('core/heading', { name: 'fancy', label: 'Fancy' });
    const small = { name: 'small', title: 'Small', attributes: { level: 5 }, isActive: ['level'] };
    registry.registerBlockVariation('core/heading', { ...small, scope: ['transform'] });
    const editor = await editing({ registry }, h('o|ne'));
    const attributes = () => registry.parse(editor.markup)[0].attributes;
    await choose('Change type: Heading', 'Fancy', 'menuitemradio');
    expect(attributes().className).toBe('is-style-fancy');
    await choose('Change type: Heading', 'Default', 'menuitemradio');
    expect(editor).toShow(h('o|ne'));
    await choose('Position and width', 'Wide width', 'menuitemradio');
    expect(attributes().align).toBe('wide');
    await choose('Position and width', 'Default position', 'menuitemradio');
    await choose('Change type: Heading', 'Small', 'menuitemradio');
    expect(editor).toShow(h('o|ne', 5));
    expect(buttonNames()[0]).toBe('Change type: Small');
  });

  test('says so when a transform throws, and loses nothing', async () => {
    const logged = vi.spyOn(console, 'error').mockImplementation(() => {});
    const registry = coreRegistry();
    const transform = () => {
      throw new Error('Broken');
    };
    const transforms = { from: [{ type: 'block', blocks: ['core/paragraph'], transform }] };
    registry.registerBlockType('acme/odd', { title: 'Odd', transforms });
    const editor = await editing({ registry }, p('o|ne'));
    await choose('Change type: Paragraph', 'Odd', 'menuitemradio');
    await expect.poll(spoken).toContain('This could not be changed to Odd');
    expect(editor).toShow(p('o|ne'));
    expect(logged).toHaveBeenCalledOnce();
  });
});

test('duplicate, group and ungroup have keys, and each is one undo step', async () => {
  const editor = await editing(p('o|ne'));
  await editor.press('Mod+Shift+D');
  expect(editor).toShow(p('one'), p('one|'));
  await editor.press('Mod+g');
  expect(editor).toShow(p('one'), group(p('one')));
  await expectFocus('group', 'Group');
  await editor.press('Mod+Shift+G');
  expect(editor).toShow(p('one'), p('one'));
  await editor.press('Mod+z', 'Mod+z', 'Mod+z');
  expect(editor).toShow(p('o|ne'));
});

test('a block inserted beside a column is a column', async () => {
  const editor = await editing(columns(column(p('one'))));
  await selectBlock(/^Column\b(?!s)/);
  await choose('Options', /^Insert after/);
  const [{ innerBlocks }] = editor.registry.parse(editor.markup);
  expect(innerBlocks.map(({ name }) => name)).toEqual(['core/column', 'core/column']);
});

describe('locking', () => {
  test('is done by keys, shows a mark, holds against grouping, and can be taken off', async () => {
    const editor = await editing(p('o|ne'), p('two'));
    await editor.press('F10', 'End', 'Enter', 'l', 'Enter');
    await expectFocus('checkbox', 'Prevent moving');
    await expectNoViolations();
    await editor.press('Space', 'Enter');
    await expectFocus('button', 'Options');
    await editor.press('Escape', 'Mod+g', 'Mod+Alt+Shift+Y');
    expect(editor).toShow(locked('o|ne', { move: true, remove: false }), p('two'));
    await expect.poll(spoken).toContain('Paragraph is locked, and cannot be moved.');
    await click('Locked against moving');
    await editor.press('Space', 'Enter');
    expect(editor).toShow(p('one'), p('two'));
    await expect.poll(focusedName).not.toBe('body');
  });

  test('writes false to override a template lock, unless the type forbids it', async () => {
    const registry = coreRegistry();
    registry.registerBlockType('acme/kept', { title: 'Kept', supports: { lock: false }, edit: () => 'Kept' });
    const editor = await editing({ registry, templateLock: 'all' }, p('o|ne'), '<!-- wp:acme/kept /-->');
    await click('Locked against moving and removal');
    await editor.press('Space', 'Tab', 'Space', 'Enter');
    expect(editor).toShow(locked('one', { move: false, remove: false }), '<!-- wp:acme/kept /-->');
    await selectBlock('Kept');
    expect(await screen.findByRole('button', { name: /^Locked/ })).toHaveAttribute('aria-disabled', 'true');
  });
});

test('BlockControls go in order of group, and can be shared with children', async () => {
  const registry = coreRegistry();
  const onClick = vi.fn();
  const named = (title) => [{ title, icon: Star, onClick }];
  registry.registerBlockType('acme/box', {
    title: 'Box',
    edit: function Edit() {
      return (
        <>
          <BlockControls controls={[named('First'), named('Second')]} />
          <BlockControls group="other" controls={named('Shared')} shareWithChildBlocks />
          <BlockControls group="parent" controls={named('For children')} />
          <BlockControls group="inline" controls={named('Inline')} />
          <BlockControls group="block">
            <ToolbarButton>Own</ToolbarButton>
          </BlockControls>
          <div {...useInnerBlocksProps(useBlockProps())} />
        </>
      );
    },
    save: () => <div {...useInnerBlocksProps.save(useBlockProps.save())} />,
  });
  await editing(
    { registry },
    block('acme/box', `<div class="wp-block-acme-box">${post(p('o|ne'), group(p('two')))}</div>`),
  );
  expect(buttonNames().slice(-3).sort()).toEqual(['For children', 'Options', 'Shared']);
  await click('Shared');
  expect(onClick).toHaveBeenCalledOnce();
  await click('Select parent block');
  expect(buttonNames().slice(-6)).toEqual(['Own', 'Inline', 'Shared', 'First', 'Second', 'Options']);
  await selectText(screen.getByText('two'), 0);
  expect(buttonNames()).not.toContain('Shared');
});

describe('the fixed toolbar', () => {
  test('stays while typing, shows rebound keys, and lets Tab by', async () => {
    const defaultPreferences = { hasFixedToolbar: true, keys: { 'format:core/bold': ['Alt+9'] } };
    const editor = await editing({ defaultPreferences }, p('one|'));
    await editor.type('s');
    expect(screen.getByRole('group', { name: 'Editor header' })).toContainElement(toolbar());
    expect(screen.getByRole('button', { name: 'Bold' })).toHaveAttribute('aria-keyshortcuts', 'Alt+9');
    await editor.press('Alt+F10');
    await expectFocus('button', 'Change type: Paragraph');
    await expectNoViolations();
    await editor.press('Shift+Tab');
    expect(toolbar()).not.toContainElement(document.activeElement);
    await choose('More tools', 'Fixed block toolbar', 'menuitemcheckbox');
    await selectText(screen.getByText('ones'), 1);
    expect(toolbar()).toHaveAttribute('data-place', 'floating');
  });

  test('is at the foot of a canvas with no frame, on a phone', async () => {
    await page.viewport(360, 400);
    onTestFinished(() => page.viewport(1200, 700));
    render(
      <EditorProvider label="Comment" registry={coreRegistry()} defaultValue={p('one')}>
        <BlockCanvas />
      </EditorProvider>,
    );
    await userEvent.click(screen.getByRole('textbox'));
    await userEvent.keyboard('s{F10}');
    await expectFocus('button', 'Change type: Paragraph');
    expect(toolbar().getBoundingClientRect().top).toBeGreaterThan(
      screen.getByRole('textbox').getBoundingClientRect().bottom,
    );
  });
});

test.each([false, true])('a read-only editor has no toolbar (fixed: %s)', async (hasFixedToolbar) => {
  const editor = await editing(
    { readOnly: true, defaultPreferences: { hasFixedToolbar } },
    p('one'),
    p('two'),
  );
  await userEvent.click(screen.getByText('one'));
  await editor.press('Alt+F10', 'Mod+Shift+D', 'Mod+Alt+Shift+M');
  expect(document.querySelector('.quoin-block-toolbar, .quoin-toolbar-dock, dialog')).toBeNull();
  expect(editor.changes).toEqual([]);
});
