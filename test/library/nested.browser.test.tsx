import { screen } from '@testing-library/react';
import { expect, onTestFinished, test } from 'vitest';
import { page, userEvent } from 'vitest/browser';
import {
  block,
  click,
  column,
  columns,
  editing,
  ol,
  p,
  post,
  quote,
  selectBlock,
  ul,
} from '../editor/editing.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';

const sized = (width, ...inner) =>
  block('column', `<div class="wp-block-column" style="flex-basis:${width}">${post(...inner)}</div>`, {
    width,
  });

test('a list is numbered from its item, and counts down from its settings', async () => {
  const editor = await editing(ul('a|'));
  await click('Numbered');
  expect(editor.markup).toBe(ol('a'));
  screen.getByRole('list', { name: 'List' }).focus();
  await userEvent.fill(await screen.findByRole('spinbutton', { name: 'Start at' }), '5');
  await click('Count down', 'switch');
  expect(editor.registry.parse(editor.markup)[0].attributes).toMatchObject({ start: 5, reversed: true });
  expect(screen.getByRole('list', { name: 'List' })).toMatchObject({ start: 5, reversed: true });
});

test('an old list keeps its form when an item is edited', async () => {
  const old = block('list', '<ul><li>a<ul><li>b</li></ul></li></ul>');
  const editor = await editing(old, p('c|'));
  await editor.type('d');
  expect(editor.markup).toBe(post(old, p('cd')));
  await userEvent.type(screen.getAllByRole('textbox', { name: 'List item' })[1], '{End}x');
  expect(editor.markup).toBe(post(old.replace('>b<', '>bx<'), p('cd')));
});

test('an old list of no known form is edited in place, and an empty one is still a list', async () => {
  const odd = (text) => block('list', `<ul data-x="1"><li>${text}</li></ul>`);
  const editor = await editing(odd('a'), ul());
  await userEvent.type(screen.getByRole('textbox', { name: 'List' }), '{End}b');
  expect(editor.markup).toBe(post(odd('ab'), ul()));
  await expectNoViolations();
});

test('a quote is given a citation, after which Enter starts a paragraph', async () => {
  const editor = await editing(quote(p('a|')));
  await click('Add citation');
  await expectFocus('textbox', 'Citation');
  await editor.type('b{Enter}c');
  expect(editor.markup).toBe(
    post(block('quote', `<blockquote class="wp-block-quote">${p('a')}<cite>b</cite></blockquote>`), p('c')),
  );
  await expectNoViolations();
});

test('a layout of columns is chosen by keys, and focus goes into the first', async () => {
  const editor = await editing(columns());
  await expectNoViolations();
  screen.getByRole('button', { name: 'One column' }).focus();
  await editor.press('Tab', 'Tab', 'Enter');
  expect(editor.markup).toBe(columns(sized('33.33%'), sized('66.66%')));
  expect(screen.getByRole('group', { name: 'Column 1 of 2' })).toContainElement(document.activeElement);
  await expectNoViolations();
});

test('a change in the number of columns keeps their blocks and their proportions', async () => {
  const editor = await editing(columns(sized('25%', p('a')), sized('25%', p('b')), sized('50%', p('c'))));
  await selectBlock('Columns');
  screen.getByRole('slider', { name: 'Number of columns' }).focus();
  await editor.press('ArrowLeft');
  expect(editor.markup).toBe(columns(sized('50%', p('a')), sized('50%', p('b'), p('c'))));
  await editor.press('ArrowRight');
  expect(editor.markup).toBe(
    columns(sized('33.33%', p('a')), sized('33.33%', p('b'), p('c')), sized('33.33%')),
  );
  await expectFocus('slider', 'Number of columns');
});

test('columns stand side by side, and stack on a narrow screen', async () => {
  const { innerWidth, innerHeight } = window;
  onTestFinished(() => page.viewport(innerWidth, innerHeight));
  await editing(columns(column(p('a')), column(p('b'))));
  const tops = () =>
    new Set(screen.getAllByRole('textbox').map((one) => one.getBoundingClientRect().top)).size;
  expect(tops()).toBe(1);
  await page.viewport(320, 600);
  await expect.poll(tops).toBe(2);
});
