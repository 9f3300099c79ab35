import { screen, within } from '@testing-library/react';
import { expect, test, vi } from 'vitest';
import { userEvent } from 'vitest/browser';
import { createMemoryStorage } from '../../src/storage/memory.js';
import { click, coreRegistry, editing, h, p, post, selectBlock } from '../editor/editing.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';
import { spoken } from '../support/spoken.js';

const namesIn = (name) =>
  within(screen.getByRole('group', { name }))
    .getAllByRole('button')
    .map((button) => button.textContent);

function withPatterns(patterns) {
  const registry = coreRegistry();
  for (const { name } of registry.getBlockPatterns()) registry.unregisterBlockPattern(name);
  patterns.forEach((pattern, index) => registry.registerBlockPattern(`shop/p${index}`, pattern));
  return registry;
}

/** A host's function whose replies the test gives. */
function deferred() {
  const replies = [];
  return [vi.fn(() => new Promise((resolve, reject) => replies.push({ resolve, reject }))), replies];
}

test('a pattern is browsed and added by keyboard, as fresh blocks and one undo step', async () => {
  const registry = withPatterns([
    { title: 'Welcome', content: p('Hello'), categories: ['banner'] },
    { title: 'Notice', content: post(h('Closed'), p('Back soon')), categories: ['text'] },
    { title: 'Hidden', content: p('a'), inserter: false },
    {
      title: 'Foreign',
      content: '<!-- wp:group --><div class="wp-block-group"><!-- wp:a/b /--></div><!-- /wp:group -->',
    },
  ]);
  const editor = await editing({ registry }, p('|'));
  await click('Add block');
  await editor.press('Tab', 'ArrowRight');
  await expectFocus('tab', 'Patterns');
  expect(namesIn('Patterns')).toEqual(['Welcome', 'Notice']);
  await expectNoViolations();
  await editor.press('Tab', 'Tab');
  await expectFocus('combobox', 'Category');
  await userEvent.selectOptions(document.activeElement, 'Text');
  await expect.poll(spoken).toContain('1 pattern found.');
  await editor.press('Tab');
  await expectFocus('button', 'Notice');
  await editor.press('Enter');
  expect(editor).toShow(h('|Closed'), p('Back soon'));

  await editor.type('x');
  await click('Add block');
  await editor.type('notice{Enter}');
  expect(editor).toShow(h('xClosed'), h('|Closed'), p('Back soon'), p('Back soon'));
  await editor.press('Mod+z', 'Mod+z', 'Mod+z');
  expect(editor).toShow(p('|'));
});

test('previews are themed, inert and made when seen, and only patterns that are allowed are offered', async () => {
  const content = p('Ink <a href="javascript:a()" onclick="a()">well</a>');
  const many = Array.from({ length: 30 }, (_, index) => ({ title: `Sample ${index}`, content }));
  const registry = withPatterns([...many, { title: 'Sample with heading', content: post(p('a'), h('b')) }]);
  const theme = { version: 3, styles: { color: { background: '#102030', text: '#ffffff' } } };
  const editor = await editing({ registry, theme, allowedBlocks: ['core/paragraph'] }, p('|'));
  await click('Add block');
  await editor.type('sample');
  await expect.poll(spoken).toContain('30 patterns found.');
  const thumbnails = document.querySelectorAll('.quoin-inserter__pattern > [inert]');
  await expect.poll(() => thumbnails[0].querySelector('p')?.innerHTML).toBe('Ink <a>well</a>');
  const page = thumbnails[0].firstElementChild;
  expect(getComputedStyle(page).backgroundColor).toBe('rgb(16, 32, 48)');
  expect(page.getBoundingClientRect().width).toBeCloseTo(thumbnails[0].clientWidth, 0);
  expect(thumbnails[29]).toBeEmptyDOMElement();
  await editor.press('ArrowDown', 'Control+End');
  await expectFocus('button', 'Sample 29');
  await expect.poll(() => thumbnails[29].textContent).toContain('Ink');
});

test('a reusable block is added from the inserter, and after a slash', async () => {
  const storage = createMemoryStorage({
    blocks: [{ id: 7, title: 'Opening hours', content: p('Nine to five') }],
  });
  const editor = await editing({ storage, savesPost: false }, p('|'));
  const reference = '<!-- wp:block {"ref":7} /-->';
  await click('Add block');
  await expect.poll(() => namesIn('Reusable blocks')).toEqual(['Opening hours']);
  await click('Opening hours');
  expect(editor.markup).toBe(reference);
  await editor.press('Mod+z');
  await editor.type('/hours');
  await screen.findByRole('option', { name: 'Opening hours' });
  await editor.press('Enter');
  expect(editor.markup).toBe(reference);
});

test('latest posts load, fail, are tried again, and ignore a late reply', async () => {
  const [getPosts, replies] = deferred();
  const getCategories = async () => [{ id: 4, name: 'Bindery' }];
  const editor = await editing({ dataSource: { getPosts, getCategories } }, '<!-- wp:latest-posts /-->');
  const block = screen.getByRole('group', { name: 'Latest posts' });
  const reply = async (count) => (await expect.poll(() => replies.length).toBe(count), replies[count - 1]);
  expect(block).toHaveTextContent('Loading…');
  (await reply(1)).reject(new Error('The site is down.'));
  await within(block).findByText('The posts could not be loaded. The site is down.');
  await selectBlock('Latest posts');
  await editor.press('Tab');
  await expectFocus('button', 'Try again');
  await editor.press('Enter');
  await expectFocus('group', 'Latest posts');
  const late = await reply(2);
  expect(editor.changes).toEqual([]);

  await userEvent.selectOptions(screen.getByRole('combobox', { name: 'Order' }), 'Oldest first');
  (await reply(3)).resolve(['<b>Ink</b>', 'Paper'].map((title, id) => ({ id, title, link: '/post' })));
  await within(block).findByText('<b>Ink</b>');
  late.resolve([{ id: 9, title: 'Stale', link: '/post' }]);
  await click('Show as a grid');
  const [first, second] = within(block).getAllByRole('listitem');
  expect(second.offsetTop).toBe(first.offsetTop);
  expect(block.querySelector('[href]')).toBeNull();
  await expectNoViolations();

  await click('Categories', 'combobox');
  await editor.type('Bindery{Enter}');
  (await reply(4)).resolve([]);
  await within(block).findByText('No posts were found.');
  expect(getPosts).toHaveBeenLastCalledWith({ count: 5, order: 'asc', orderBy: 'date', categories: [4] });
});

test('latest posts tell categories of one name apart', async () => {
  const getCategories = async () => ['News', 'news', 'Type'].map((name, at) => ({ id: at + 1, name }));
  const editor = await editing(
    { dataSource: { getPosts: async () => [], getCategories } },
    '<!-- wp:latest-posts {"categories":[{"id":2}]} /-->',
  );
  await selectBlock('Latest posts');
  await screen.findByRole('button', { name: /^Remove news \(2\)/ });
  await click('Categories', 'combobox');
  await editor.type('News (1){Enter}');
  expect(editor.markup).toMatch(/"categories":\[\{"id":2\},\{"id":1\b/);
});

const query = (...inner) =>
  `<!-- wp:query -->\n<div class="wp-block-query">${post(...inner)}</div>\n<!-- /wp:query -->`;

test('with no source, a server-rendered block goes by its name, and its inner blocks are edited', async () => {
  const others = ['<!-- wp:template-part {"slug":"footer"} /-->', '<!-- wp:latest-posts /-->'];
  const editor = await editing(query('<!-- wp:post-title /-->', p('a')), ...others);
  const textOf = (name) => screen.getByRole('group', { name }).textContent;
  expect(textOf('Query loop')).toBe('Query loopPost titlea');
  expect(textOf('Template part')).toContain('footer');
  expect(textOf('Latest posts')).toContain('when the page is published');
  await selectBlock('Post title');
  await editor.press('ArrowDown', 'End');
  await expectFocus('textbox', 'Paragraph');
  await editor.type('b');
  expect(editor.markup).toBe(post(query('<!-- wp:post-title /-->', p('ab')), ...others));
  await expectNoViolations();
});

test("the server's HTML is shown sanitised and leads nowhere, and a failure can be tried again", async () => {
  const renderBlock = vi
    .fn(async () => '<p onclick="a()"><a href="/rain">Rain</a><script>a()</script></p>')
    .mockRejectedValueOnce(new Error('Offline.'));
  const editor = await editing({ dataSource: { renderBlock } }, '<!-- wp:acme/local-weather {"days":2} /-->');
  await screen.findByText('No preview. Offline.');
  await click('Try again');
  await expectFocus('group', 'Local weather');
  expect((await screen.findByText('Rain')).closest('div').innerHTML).toBe('<p><a>Rain</a></p>');
  expect(renderBlock).toHaveBeenLastCalledWith('acme/local-weather', { days: 2 });
  expect(editor.changes).toEqual([]);
});
