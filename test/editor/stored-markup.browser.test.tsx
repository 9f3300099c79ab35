import { render, screen } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { InspectorControls, useBlockProps } from '../../src/editor/index.js';
import { RichText } from '../../src/rich-text/index.js';
import { createMemoryStorage } from '../../src/storage/index.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';
import { block, coreRegistry, editing, p, selectBlock } from './editing.js';

const group = `<!-- wp:acme/box {"depth": 2} --><div class='box'>${p('inside')}</div><!-- /wp:acme/box -->`;

test('an unknown container moves whole', async () => {
  const editor = await editing(group, p('after'));
  expect(screen.getByRole('group', { name: 'Box' }).textContent.trim()).toBe('Boxinside');
  await selectBlock('Box');
  await expectNoViolations();
  await editor.press('Mod+Alt+Shift+Y');
  await expectFocus('group', 'Box');
  expect(editor).toShow(p('after'), group);
  await editor.press('Delete');
  expect(editor).toShow(p('after|'));
});

test('an unknown container keeps its children, which are edited inside its own safe HTML', async () => {
  const ran = (window.ran = vi.fn());
  const box = (...inner) =>
    block(
      'acme/box',
      `<details class='box' style="padding:9px;display:none" onclick="ran()"><summary>Title<img src="data:," alt="" onerror="ran()"></summary>${inner.join('\n\n')}<i>End</i></details>`,
    );
  const editor = await editing(box(p('one')));
  await userEvent.click(screen.getByText('one'));
  await editor.type('s{Enter}two');
  expect(editor).toShow(box(p('ones'), p('two')));
  const shell = document.activeElement.closest('.box');
  expect(shell.textContent).toMatch(/Title\s*ones\s*two\s*End/);
  expect(getComputedStyle(shell).paddingTop).toBe('9px');
  expect(ran).not.toHaveBeenCalled();
  delete window.ran;
});

test('a block with no HTML is a named placeholder, and loose HTML is shown', async () => {
  await editing('<!-- wp:latest-posts /-->', '<p>Loose</p>');
  expect(screen.getByRole('group', { name: 'Latest posts' }).textContent).toContain('Latest posts');
  expect(screen.getByRole('group', { name: 'Classic content' }).textContent).toMatch(/^Loose/);
});

test('stored scripts, links and forms do nothing', async () => {
  const ran = (window.ran = vi.fn());
  const html = `<script>ran()</script><img src="data:," alt="" onerror="ran()"><a href="#left" target="_blank">Away</a>
    <form action="#sent"><button onclick="ran()">Send</button></form>`;
  const editor = await editing(
    block('acme/widget', html),
    p(`<a href="javascript:ran()">Text</a><img src="data:," alt="" onerror="ran()">`),
  );
  for (const text of ['Send', 'Away', 'Text']) await userEvent.click(screen.getByText(text));
  await expectFocus('textbox', 'Paragraph');
  expect(screen.getByText('Away').hasAttribute('href')).toBe(false);
  expect(location.hash).toBe('');
  expect(ran).not.toHaveBeenCalled();
  expect(editor.changes).toEqual([]);
  delete window.ran;
});

test('an extra class or attribute on a paragraph neither locks it nor is lost', async () => {
  const odd = (text) =>
    block(
      'paragraph',
      `<p class="lede quoin-layer" data-x='1' style="color:#123456;position:fixed">${text}</p>`,
    );
  const editor = await editing(odd('one|'));
  const field = document.activeElement;
  expect(field.matches('.lede:not(.quoin-layer)')).toBe(true);
  expect(getComputedStyle(field)).toMatchObject({ color: 'rgb(18, 52, 86)', position: 'relative' });
  await editor.type('s');
  expect(editor).toShow(odd('ones|'));
});

function registryWith(settings) {
  const registry = coreRegistry();
  registry.registerBlockType('acme/odd', { title: 'Odd', ...settings });
  return registry;
}

function Throws() {
  throw new Error('Out of ink');
}

test('a block whose edit throws is contained, and its content kept', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const odd = block('acme/odd', '<p>Precious</p>');
  const editor = await editing({ registry: registryWith({ edit: Throws }) }, p('one|'), odd);
  expect(screen.getByRole('group', { name: 'Odd' }).textContent).toMatch(/Out of ink.*Precious/);
  await editor.type('s{ArrowDown}');
  await expectFocus('group', 'Odd');
  await expectNoViolations();
  expect(editor).toShow(p('ones'), odd);
});

test('a block that threw can be tried again', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  let hasInk = false;
  const registry = registryWith({ edit: () => (hasInk ? <p>Printed</p> : <Throws />) });
  await editing({ registry }, '<!-- wp:acme/odd /-->');
  await userEvent.click(screen.getByRole('button', { name: 'Try again' }));
  await expectFocus('group', 'Odd');
  hasInk = true;
  await userEvent.click(screen.getByRole('button', { name: 'Try again' }));
  await expectFocus('group', 'Odd');
  expect(document.activeElement.textContent).toBe('Printed');
});

test('settings that throw are contained', async () => {
  vi.spyOn(console, 'error').mockImplementation(() => {});
  const Edit = () => (
    <div {...useBlockProps()}>
      Odd
      <InspectorControls>
        <Throws />
      </InspectorControls>
    </div>
  );
  await editing({ registry: registryWith({ edit: Edit }) }, '<!-- wp:acme/odd /-->');
  await selectBlock('Odd');
  expect(screen.getByRole('group', { name: 'Block settings' }).textContent).toContain('could not be shown');
});

test('a block that does not call useBlockProps is reached all the same', async () => {
  const editor = await editing(
    { registry: registryWith({ edit: () => <p>Plain</p> }) },
    p('one|'),
    '<!-- wp:acme/odd /-->',
  );
  await editor.press('ArrowDown');
  await expectFocus('group', 'Odd');
});

test('an edit that cannot be written is reported, and can be undone', async () => {
  const registry = registryWith({ edit: () => <p>Plain</p>, save: Throws });
  const editor = await editing({ registry }, p('one|'));
  await userEvent.click(screen.getByRole('button', { name: 'Add block' }));
  await editor.type('odd{Enter}');
  expect(screen.getByRole('alert').textContent).toMatch(/cannot be saved.*Out of ink/);
  await editor.press('Mod+z');
  expect(screen.queryByRole('alert')).toBeNull();
  expect(editor.changes).toEqual([]);
});

test('markup past a limit gives a message, and cannot be edited over', async () => {
  await editing({ defaultValue: '<!-- wp:group -->'.repeat(300) });
  expect(screen.getByRole('alert').textContent).toContain('limit of 200 levels');
  expect(screen.queryByRole('textbox')).toBeNull();
  expect(screen.getByRole('button', { name: 'Add block' }).getAttribute('aria-disabled')).toBe('true');
  await expectNoViolations();
});

test.each([
  p('<a href="/x" class="fixed inset-0 z-50">a</a>'),
  '<!-- wp:paragraph {"className":"fixed inset-0 z-50"} --><p class="fixed inset-0 z-50">a</p><!-- /wp:paragraph -->',
  block('acme/widget', '<div class="fixed inset-0 z-50">a</div>'),
  block('acme/box', `<div class="fixed inset-0 z-50">${p('a')}</div>`),
  '<div class="fixed inset-0 z-50">a</div>',
])('the host’s own classes cannot lay a post over its page: %s', async (markup) => {
  render(
    <>
      <style>{'.fixed{position:fixed}.inset-0{inset:0}.z-50{z-index:50}'}</style>
      <h1>Host</h1>
      <RichText.Content value='<b class="fixed inset-0">a</b>' />
      <RichText label="Alone" value='<b class="fixed inset-0">a</b>' onChange={() => {}} />
    </>,
  );
  await editing(markup);
  for (const part of [screen.getByText('Host'), screen.getByRole('button', { name: 'Add block' })]) {
    const { left, top } = part.getBoundingClientRect();
    expect(part.contains(document.elementFromPoint(left + 9, top + 9))).toBe(true);
  }
});

test('a reusable block shows its instance’s own values', async () => {
  const metadata = { name: 'Price', bindings: { __default: { source: 'core/pattern-overrides' } } };
  const storage = createMemoryStorage();
  const content = `<!-- wp:paragraph ${JSON.stringify({ metadata })} --><p>$10</p><!-- /wp:paragraph -->`;
  const { id } = await storage.create('block', { title: 'Offer', content });
  await editing({ storage }, `<!-- wp:block {"ref":${id},"content":{"Price":{"content":"$99"}}} /-->`);
  await screen.findByText('$99');
  expect(screen.queryByText('$10')).toBeNull();
});
