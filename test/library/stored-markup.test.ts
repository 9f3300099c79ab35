// @vitest-environment node
import fc from 'fast-check';
import { afterEach, describe, expect, test, vi } from 'vitest';
import {
  duplicateBlocks,
  insertBlocks,
  moveBlocks,
  removeBlocks,
  setAttributes,
} from '../../src/editor/state/block-edits.js';
import { toMarkup } from '../../src/editor/state/editor-state.js';
import { Post } from '../../src/editor/state/post.js';
import { copySelection } from '../../src/editor/state/range-edits.js';
import { groupBlocks } from '../../src/editor/state/regroup.js';
import { wholeBlock } from '../../src/editor/state/selection.js';
import { getBlock, getChildren } from '../../src/editor/state/tree.js';
import { autosaveOf } from '../../src/editor/stored/autosave.js';
import { cacheOf } from '../../src/editor/stored/record-cache.js';
import { rewritePost } from '../../src/editor/views/markup-edits.js';
import { createMemoryStorage } from '../../src/storage/index.js';
import { edit, group, p, post, read, registry } from './markup.js';

const tag = (name, json, ...inner) =>
  inner.length
    ? `<!-- wp:${name} ${JSON.stringify(json)} -->\n${post(...inner)}\n<!-- /wp:${name} -->`
    : `<!-- wp:${name} ${JSON.stringify(json)} /-->`;
const reference = (ref) => tag('block', { ref });
const link = (label, more = {}) => tag('navigation-link', { label, url: '/a', ...more });
const record = (id, content, title = `R${id}`) => ({ id, title, content });

describe('stored blocks in the tree', () => {
  const lend = (editing, clientId, markup) =>
    editing.borrow(clientId, 1, { innerBlocks: registry.parse(markup), borrowed: { own: [] } });

  test('are in no markup: saved, copied, duplicated or grouped; and they outlast grouping and the code view', () => {
    const markup = post(p('one'), '<!-- wp:block {"ref":1,"content":{"a":{"content":"x"}}}   /-->');
    const editing = new Post(registry, markup);
    editing.onChange = vi.fn();
    const { clientId } = editing.state.tree.blocks[1];
    lend(editing, clientId, p('stored'));
    expect(editing.state.history.undo).toEqual([]);
    const inner = () => getChildren(editing.state.tree, clientId);
    editing.dispatch(setAttributes(editing.state, inner()[0].clientId, { content: 'stored, changed' }));
    expect(editing.onChange).not.toHaveBeenCalled();
    expect(toMarkup(editing.state)).toBe(markup);

    editing.select(wholeBlock(clientId));
    expect(registry.serialize(copySelection(editing.state))).not.toContain('stored');
    editing.dispatch(duplicateBlocks(editing.state, clientId));
    expect(editing.state.tree.blocks[2].innerBlocks).toEqual([]);
    editing.dispatch(groupBlocks(editing.state, clientId));
    editing.dispatch(rewritePost(editing.state, editing.getMarkup().replace('one', 'two')));
    expect(editing.getMarkup()).toMatch(/two[^]*wp:group[^]*"ref":1,"content"[^]*"ref":1,"content"/);
    expect(editing.getMarkup()).not.toContain('stored');
    expect(registry.serialize(inner())).toBe(p('stored, changed'));
  });

  test('undo and redo survive any mix of edits, loads and closes, and lead back to the post as it was opened', () => {
    const markup = post(p('a'), reference(1), group(p('b'), reference(1)), p('c'));
    const action = fc.tuple(fc.nat(11), fc.nat(99), fc.nat(99));
    const property = fc.property(fc.array(action, { minLength: 15, maxLength: 40 }), (actions) => {
      const editing = new Post(registry, markup);
      for (const [kind, a, b] of actions) {
        const { state } = editing;
        const all = [...state.tree.places.keys()].map((id) => getBlock(state.tree, id));
        const pick = (list, n) => list[n % list.length]?.clientId;
        const id = pick(all, a);
        const holder = pick(
          all.filter(({ name }) => name === 'core/block'),
          a,
        );
        const parent =
          pick([...all.filter((one) => one.borrowed || one.name === 'core/group'), {}], b) ?? null;
        const before = editing.getMarkup();
        if (kind < 2 && holder) lend(editing, holder, post(p('x'), group(p('y'))));
        else if (kind === 2 && holder) editing.borrow(holder, 1, undefined);
        else if (kind === 3) editing.dispatch(setAttributes(state, id, { metadata: { name: `n${b}` } }));
        else if (kind === 4) editing.dispatch(removeBlocks(state, id));
        else if (kind === 5) editing.dispatch(insertBlocks({ parent, index: 0 }, registry.parse(p('new'))));
        else if (kind < 8) editing.dispatch(moveBlocks(state, id, { parent, index: 0 }));
        else if (kind === 8) editing.dispatch(groupBlocks(state, id));
        else editing.travel(kind === 9 ? 'redo' : 'undo');
        if (kind < 3 && holder) expect(toMarkup(editing.state)).toBe(before);
        expect(editing.getMarkup()).not.toContain('/wp:block');
      }
      const last = editing.getMarkup();
      const count = editing.state.history.undo.length;
      for (let step = 0; step < count; step++) editing.travel('undo');
      expect(editing.getMarkup()).toBe(markup);
      for (let step = 0; step < count; step++) editing.travel('redo');
      expect(editing.getMarkup()).toBe(last);
      while (editing.state.history.redo.length) editing.travel('redo');
      expect(editing.fault.get()).toBeNull();
    });
    fc.assert(property, { seed: 7, numRuns: 40 });
  });
});

describe('the cache', () => {
  afterEach(() => vi.useRealTimers());

  /** Holds back the replies of one method, which have been read by then. */
  function delaying(storage, method) {
    let release;
    const gate = new Promise((resolve) => (release = resolve));
    const slow = async (...args) => {
      const reply = await storage[method](...args);
      await gate;
      return reply;
    };
    return [{ ...storage, [method]: slow }, release];
  }

  test.each(['get', 'list'])('a late reply to %s undoes neither a save nor a create', async (method) => {
    const [storage, release] = delaying(createMemoryStorage({ blocks: [record(1, 'old')] }), method);
    const cache = cacheOf(storage, 'block');
    const reading = method === 'get' ? cache.reload(1) : cache.reloadList();
    await cache.update(1, { content: 'new' });
    await cache.create({ title: 'Two', content: 'second' });
    release();
    await reading;
    expect(cache.storeOf(1).get().record.content).toBe('new');
    expect(cache.list.get().records.map(({ content }) => content)).toEqual(['new', 'second']);
  });

  test('a record is asked for once, and a failed load can be tried again', async () => {
    const memory = createMemoryStorage({ blocks: [record(1, 'x')] });
    const get = vi.fn(memory.get).mockRejectedValueOnce(new Error('Offline.'));
    const cache = cacheOf({ ...memory, get }, 'block');
    const [state] = await Promise.all([cache.load(1), cache.load(1)]);
    expect(state).toEqual({ status: 'failed', error: 'Offline.' });
    await cache.reload(1);
    expect(await cache.load(1)).toMatchObject({ record: { content: 'x' } });
    expect(get).toHaveBeenCalledTimes(2);
  });

  test('a change made during a save is saved after it, and one made elsewhere is not overwritten unasked', async () => {
    vi.useFakeTimers();
    const memory = createMemoryStorage({ menus: [record(1, 'a')] });
    const [storage, release] = delaying(memory, 'update');
    const cache = cacheOf(storage, 'menu');
    await cache.load(1);
    const autosave = autosaveOf(cache, 1);
    const stored = async () => (await memory.get('menu', 1)).content;
    autosave.change({ content: 'b' });
    autosave.flush();
    autosave.change({ content: 'c' });
    await vi.runAllTimersAsync();
    release();
    await vi.runAllTimersAsync();
    expect(await stored()).toBe('c');

    autosave.change({ content: 'mine' });
    await memory.update('menu', 1, { content: 'theirs' });
    await cache.reload(1);
    await vi.runAllTimersAsync();
    autosave.change({ content: 'mine, more' });
    await vi.runAllTimersAsync();
    expect([await stored(), autosave.store.get().failure.isConflict]).toEqual(['theirs', true]);
    await autosave.save();
    expect(await stored()).toBe('mine, more');
  });
});

describe('published', () => {
  const publish = (markup, contents) =>
    registry.render(markup, { storage: contents && createMemoryStorage(contents), onStyles() {} });
  const textOf = (html) => html.replace(/<[^>]*>|\s/g, '');

  test('a reusable block is its content; one that is missing or inside itself is nothing', async () => {
    const blocks = [
      record(1, post(p('a'), reference(2), reference(1))),
      record(2, post(p('b'), reference(1))),
    ];
    expect(textOf(await publish(post(reference(1), reference(9), reference(2)), { blocks }))).toBe('abba');
    expect(await publish(reference(1), undefined)).toBe('');
  });

  test('a navigation is a named landmark with lists, whose submenus are disclosures', async () => {
    const content = post(
      link('Home', { opensInNewTab: true, rel: 'me' }),
      tag('navigation-submenu', { label: 'Q &amp; <b>A</b>', url: '/q' }, link('Inner')),
      tag('navigation-submenu', { label: 'Plain' }, link('Other')),
      '<!-- wp:acme/badge --><span>Badge</span><!-- /wp:acme/badge -->',
      link(''),
    );
    const nav = tag('navigation', { ref: 1, textColor: 'ink', anchor: 'top' });
    const html = await publish(post(nav, tag('navigation', { ref: 1 })), {
      menus: [record(1, content, 'A "b"')],
    });
    expect(html).toMatch(
      /^<nav id="top" class="wp-block-navigation has-ink-color[^>]*aria-label="A &quot;b&quot;"><ul/,
    );
    expect(html).toContain('aria-label="A &quot;b&quot; 2"');
    expect(html).toContain('href="/a" target="_blank" rel="me noopener"');
    expect(html).toMatch(/<\/a><details[^>]*><summary[^>]*aria-label="Q &amp; A submenu"><\/summary><ul/);
    expect(html).toMatch(/<summary class="[^"]*"><span[^>]*><span[^>]*>Plain</);
    expect(html).toContain('<li class="wp-block-navigation-item"><span>Badge</span></li></ul></nav>');
    expect(await publish(tag('navigation', { ref: 5 }), {})).toBe('');
  });

  test('what users wrote stays text, even with no sanitiser', async () => {
    const item = link('</a></li><img src=x onerror=go()><a href="/b">Go</a>', {
      url: 'javascript:go()',
      description: '<i>',
    });
    const html = await registry.render(tag('navigation', { ariaLabel: '"><i>' }, item), {
      sanitize: false,
      onStyles() {},
    });
    expect(html.replace(/aria-label="[^"]*"/, '')).not.toMatch(/onerror|javascript|<a|<i>/);
    expect(html.match(/<\/li>/g)).toHaveLength(1);
  });
});

test.each([
  [tag('navigation', { navigationMenuId: 4 }), { ref: 4 }],
  [tag('navigation', { openSubmenusOnClick: true }), { submenuVisibility: 'click' }],
  [tag('navigation', { rgbTextColor: '#111' }), { customTextColor: '#111' }],
  [
    tag('navigation', { orientation: 'vertical', itemsJustification: 'right' }, link('A')),
    { overlayMenu: 'never', layout: { type: 'flex', justifyContent: 'right', orientation: 'vertical' } },
  ],
  [link('A', { nofollow: true }), { rel: 'nofollow' }],
  [tag('block', { ref: 1, overrides: { a: { content: 'x' } } }), { content: { a: { content: 'x' } } }],
])('an older form keeps its keys through an edit: %s', (markup, attributes) => {
  expect(read(markup)).toMatchObject({ isValid: true, attributes });
  expect(registry.serialize(registry.parse(markup))).toBe(markup);
  const edited = read(edit(markup, { lock: { move: true } }));
  expect(edited.attributes).toMatchObject(attributes);
  expect(edited.source.opener.replace(',"lock":{"move":true}', '')).toBe(read(markup).source.opener);
});
