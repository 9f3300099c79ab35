import { render, screen, within } from '@testing-library/react';
import { Profiler } from 'react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { BlockCanvas, BlockInspector, EditorProvider, useBlockProps } from '../../src/editor/index.js';
import {
  InspectorAdvancedControls,
  InspectorControls,
} from '../../src/editor/inspector/inspector-controls.js';
import { useSettings } from '../../src/editor/inspector/use-settings.js';
import { PanelBody, TextControl } from '../../src/index.js';
import { almanac } from '../../stories/editor/inspector-theme.js';
import { expectNoViolations } from '../support/axe.js';
import { block, coreRegistry, editing, h, p, press, selectText } from './editing.js';

const inspector = () => screen.getByRole('group', { name: 'Block settings' });
const find = (role, name) => within(inspector()).getByRole(role, { name });
const query = (role, name) => within(inspector()).queryByRole(role, { name });
const push = (name, role = 'button') => userEvent.click(find(role, name));
const choose = (name, option) => userEvent.selectOptions(find('combobox', name), option);
const json = (editor) => JSON.parse(/^<!-- \S+ (\{.*?\}) \/?-->/.exec(editor.markup)?.[1] ?? '{}');
const blocks = (type) => [...document.querySelectorAll(`[data-type="${type}"]`)];
const look = (type) => getComputedStyle(blocks(type)[0]);

async function reset(panel, item = 'Reset all') {
  await push(`${panel} options`);
  await push(item, 'menuitem');
}

async function select(type) {
  blocks(type)[0].focus();
  await within(inspector()).findByRole('button', { name: 'Advanced' });
}

test('colours are stored as slugs or in style, are shown and checked, and reset to the bytes that were there', async () => {
  const editor = await editing({ theme: almanac }, block('paragraph', '<p>one|</p>', { style: { acme: 1 } }));
  async function pick(row, name, role = 'option') {
    await push(row);
    await push(name, role);
    await press('Escape');
    expect(find('button', row)).toHaveFocus();
  }
  await push('Colour');
  await pick(/^Text/, 'Paper');
  await pick(/^Background/, 'Straw');
  await pick(/^Link (Default|Moss)/, 'Moss');
  const elements = { link: { color: { text: 'var:preset|color|moss' } } };
  expect(json(editor)).toEqual({
    textColor: 'paper',
    backgroundColor: 'straw',
    style: { acme: 1, elements },
  });
  expect(look('core/paragraph').backgroundColor).toBe('rgb(240, 228, 200)');
  expect(inspector()).toHaveTextContent('This text may be hard to read.');

  await push(/^Gradient/);
  await push('Dawn', 'option');
  await press('Mod+Z');
  expect(json(editor).backgroundColor).toBe('straw');
  expect(find('option', 'Dawn')).toHaveFocus();
  await press('Mod+Shift+Z');
  expect(json(editor)).toEqual({ textColor: 'paper', gradient: 'dawn', style: { acme: 1, elements } });
  await userEvent.fill(find('spinbutton', 'Angle'), '90');
  expect(json(editor).gradient).toBeUndefined();
  expect(json(editor).style.color).toEqual({ gradient: 'linear-gradient(90deg,#f0e4c8 0%,#f3c2a8 100%)' });

  await push('Colour');
  await push('Colour');
  await reset('Colour', 'Reset Link colour');
  expect(Object.keys(json(editor).style)).toEqual(['acme', 'color']);
  await reset('Colour');
  expect(editor.markup).toBe(editor.original);
  expect(find('button', 'Colour options')).toHaveFocus();
});

test('a refused colour changes nothing, and a typed one goes to its own block when another is clicked', async () => {
  const style = { color: { gradient: 'linear-gradient(red,blue)' } };
  const first = block(
    'paragraph',
    `<p class="has-background" style="background:${style.color.gradient}">one|</p>`,
    { style },
  );
  const editor = await editing(first, p('two'));
  await push('Colour');
  await push(/^Background/);
  await push('Custom');
  await editor.type('#ff880{Enter}');
  expect(editor.changes).toEqual([]);
  await editor.type('0');
  await userEvent.click(screen.getByText('two'));
  await expect.poll(() => json(editor)).toEqual({ style: { color: { background: '#ff8800' } } });
  expect(editor.markup.endsWith(p('two'))).toBe(true);
});

test('a conic gradient is recoloured, and keeps the rest of its text', async () => {
  const gradient = 'conic-gradient(from 9deg, red 0 25%, var(--wp--preset--color--black) 1turn)';
  const html = `<p class="has-background" style="background:${gradient}">one|</p>`;
  const editor = await editing(block('paragraph', html, { style: { color: { gradient } } }));
  await push('Colour');
  await push(/^Gradient/);
  const stop = await screen.findByRole('group', { name: 'Stop 2 of 2' });
  await userEvent.click(stop.querySelector('button'));
  await userEvent.fill(await screen.findByPlaceholderText('Hex or RGB'), '#ff8800');
  await editor.press('Enter');
  await expect
    .poll(() => json(editor).style.color.gradient)
    .toBe('conic-gradient(from 9deg, red 0 25%, #ff8800 1turn)');
});

test('undo a sidebar setting: the value reverts, the block stays selected, focus stays put; undo all, redo all', async () => {
  const editor = await editing({ theme: almanac }, p('one|'));
  await push('Typography');
  await choose('Size Preset', 'Lead');
  await push('Line height', 'spinbutton');
  await editor.type('1.75');
  expect(json(editor)).toEqual({ fontSize: 'lead', style: { typography: { lineHeight: '1.75' } } });
  const edited = editor.markup;

  await press('Mod+Z');
  expect(json(editor)).toEqual({ fontSize: 'lead' });
  expect(find('spinbutton', 'Line height')).toHaveValue('');
  expect(find('spinbutton', 'Line height')).toHaveFocus();
  expect(blocks('core/paragraph')[0]).toHaveAttribute('data-selected');
  await press('Mod+Z');
  expect(editor.markup).toBe(editor.original);
  await press('Mod+Shift+Z', 'Mod+Shift+Z');
  expect(editor.markup).toBe(edited);
  expect(find('spinbutton', 'Line height')).toHaveFocus();
});

test('from block 50 of 100, one key reaches its settings and one returns to the caret', async () => {
  const posts = Array.from({ length: 100 }, (_, index) => (index === 49 ? h('fif|ty') : p('text')));
  const editor = await editing(...posts);
  await press('Alt+F9');
  expect(inspector()).toHaveFocus();
  expect(inspector()).toHaveTextContent(/^Heading/);
  await press('Tab', 'Alt+F9');
  expect(editor).toShow(...posts);
  await press('F6');
  expect(find('button', 'Colour')).toHaveFocus();
  await press('Escape');
  expect(editor).toShow(...posts);
});

test('a group shows its spacing, border, shadow and layout, and its own gap wins over the theme’s', async () => {
  const style = { spacing: { padding: '1px calc(1px + 1px)' } };
  const html = `<div class="wp-block-group" style="padding:1px calc(1px + 1px)">${p('a')}${p('b')}</div>`;
  const editor = await editing({ theme: almanac }, block('group', html, { style }));
  await select('core/group');
  for (const name of ['Layout', 'Dimensions', 'Border and shadow']) await push(name);
  await choose('Padding: Vertical', 'Roomy');
  await choose('Block spacing', 'Vast');
  await choose('Shadow', 'Sharp');
  await userEvent.fill(find('spinbutton', 'Border Width'), '2');
  await push(/^Limit/, 'switch');
  await userEvent.fill(find('spinbutton', 'Content width'), '200');
  const [roomy, side] = ['var:preset|spacing|roomy', 'calc(1px + 1px)'];
  expect(json(editor)).toEqual({
    layout: { type: 'constrained', contentSize: '200px' },
    style: {
      spacing: {
        padding: { top: roomy, right: side, bottom: roomy, left: side },
        blockGap: 'var:preset|spacing|vast',
      },
      shadow: 'var:preset|shadow|sharp',
      border: { width: '2px' },
    },
  });
  expect(look('core/group')).toMatchObject({ paddingTop: '24px', borderTopWidth: '2px' });
  expect(look('core/group').boxShadow).toContain('5px 5px');
  expect(getComputedStyle(blocks('core/paragraph')[1])).toMatchObject({ marginTop: '48px', width: '200px' });
  await expectNoViolations(inspector());

  for (const name of ['Layout', 'Dimensions', 'Border and shadow']) await reset(name);
  expect(json(editor)).toEqual({ layout: { type: 'constrained' } });
});

test('each part of a border is stored alone, and takes the place of its own sides only', async () => {
  const border = { top: { width: '1px', style: 'dotted' } };
  const html = `<div class="wp-block-group" style="border-top-style:dotted;border-top-width:1px">${p('a')}</div>`;
  const editor = await editing({ theme: almanac }, block('group', html, { style: { border } }));
  await select('core/group');
  await push('Border and shadow');
  expect(find('combobox', 'Border Style')).toHaveDisplayValue('Mixed');
  await choose('Border Style', 'Default');
  await push(/^Border Colour/);
  await push('Moss', 'option');
  expect(json(editor)).toEqual({ borderColor: 'moss', style: { border: { top: { width: '1px' } } } });
  await push('Custom');
  await userEvent.fill(find('spinbutton', 'Red'), '0');
  await editor.type('x');
  expect(json(editor).borderColor).toBe('moss');
});

test('what the theme switches off is not offered; open panels are remembered, and drafts are not', async () => {
  const settings = {
    typography: { fontWeight: false },
    blocks: { 'core/heading': { typography: { letterSpacing: false } } },
  };
  const editor = await editing({ theme: { version: 3, settings } }, p('one|'), p('two'), h('three'));
  expect(query('button', 'Dimensions')).toBeNull();
  expect(query('combobox', 'Case')).toBeNull();
  await push('Typography');
  expect(query('combobox', 'Weight')).toBeNull();
  await userEvent.fill(find('spinbutton', 'Letter spacing'), 'wide');
  await selectText(blocks('core/paragraph')[1], 0);
  expect(find('spinbutton', 'Letter spacing')).toHaveValue('');
  await selectText(blocks('core/heading')[0], 0);
  expect(query('spinbutton', 'Letter spacing')).toBeNull();
  expect(find('combobox', 'Case')).toBeEnabled();
  expect(editor.changes).toEqual([]);
});

function noteRegistry() {
  const registry = coreRegistry();
  const field = (label) => <TextControl label={label} />;
  function Edit() {
    const [palette, isCustom] = useSettings('color.palette', 'color.custom');
    return (
      <div {...useBlockProps()}>
        {palette.length} colours, {String(isCustom)}
        <InspectorControls>
          {field('Bare')}
          <PanelBody title="Own">{field('Inside')}</PanelBody>
        </InspectorControls>
        <InspectorControls group="color">{field('Tint')}</InspectorControls>
        <InspectorControls group="position">{field('Stray')}</InspectorControls>
        <InspectorAdvancedControls>{field('Rel')}</InspectorAdvancedControls>
      </div>
    );
  }
  registry.registerBlockType('acme/note', {
    title: 'Note',
    supports: { anchor: true, layout: { default: { type: 'flex' } } },
    styles: [{ name: 'loud', label: 'Loud' }],
    variations: [{ name: 'shout', title: 'Shout', isActive: ({ className }) => /loud/.test(className) }],
    edit: Edit,
    save: () => null,
  });
  return registry;
}

test('a block’s own controls go to their groups, beside its styles, layout, anchor and classes', async () => {
  const theme = {
    ...almanac,
    settings: { ...almanac.settings, blocks: { 'acme/note': { color: { custom: false } } } },
  };
  const editor = await editing(
    { theme, registry: noteRegistry() },
    '<!-- wp:acme/note {"className":"mine"} /-->',
  );
  await select('acme/note');
  expect(blocks('acme/note')[0]).toHaveTextContent('5 colours, false');
  const left = (name) => find('textbox', name).getBoundingClientRect().left;
  expect(query('textbox', 'Tint')).toBeNull();
  for (const name of ['Colour', 'Layout', 'Advanced']) await push(name);
  expect(new Set(['Bare', 'Inside', 'Tint', 'Stray', 'Rel'].map(left)).size).toBe(1);

  await push('Loud', 'radio');
  await choose('Justification', 'Centre');
  await userEvent.fill(find('textbox', 'Anchor'), '#see also');
  expect(inspector()).toHaveTextContent(/^Shout/);
  expect(json(editor)).toEqual({
    className: 'mine is-style-loud',
    anchor: 'see-also',
    layout: { type: 'flex', justifyContent: 'center' },
  });
  await push('Default', 'radio');
  await choose('Justification', 'Default');
  await userEvent.clear(find('textbox', 'Anchor'));
  expect(editor.markup).toBe(editor.original);
});

test('read-only: panels open, and every control is disabled', async () => {
  await editing({ readOnly: true }, block('group', `<div class="wp-block-group">${p('a')}</div>`));
  await select('core/group');
  for (const toggle of inspector().querySelectorAll('.quoin-inspector__panel > h2 > button'))
    await userEvent.click(toggle);
  const controls = [...inspector().querySelectorAll('input, select, button:not(.quoin-panel__toggle)')];
  expect(controls.length).toBeGreaterThan(20);
  expect(controls.filter((control) => !control.matches(':disabled'))).toEqual([]);
});

test('typing in a block does not render the inspector, and several blocks are summed up', async () => {
  let renders = 0;
  render(
    <EditorProvider label="Post" registry={coreRegistry()} defaultValue={p('one') + p('two') + h('three')}>
      <BlockCanvas />
      <Profiler id="inspector" onRender={() => renders++}>
        <BlockInspector />
      </Profiler>
    </EditorProvider>,
  );
  await selectText(blocks('core/paragraph')[0], 3);
  for (const name of ['Colour', 'Typography', 'Dimensions']) await push(name);
  await press('Escape');
  const before = renders;
  await userEvent.keyboard('more');
  expect(blocks('core/paragraph')[0]).toHaveTextContent('onemore');
  expect(renders).toBe(before);

  await press('Mod+A', 'Mod+A', 'Mod+A');
  await expect.poll(() => inspector().textContent).toMatch(/^3 blocks.*Paragraph2Heading1$/);
});
