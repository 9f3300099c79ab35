import fc from 'fast-check';
import { expect, test } from 'vitest';
import { apply, createState, toMarkup, travel } from '../../src/editor/state/editor-state.js';
import { mergeBlocks } from '../../src/editor/state/join-edits.js';
import { indentItems, outdentItems } from '../../src/editor/state/list-edits.js';
import { addParagraph, splitBlock } from '../../src/editor/state/text-edits.js';
import { getBlock } from '../../src/editor/state/tree.js';
import { block, column, columns, coreRegistry, li, ol, p, post, quote, separator, ul } from './markup.js';

const registry = coreRegistry();

const linesOf = ({ tree }) =>
  [...tree.places.keys()].map((id) => getBlock(tree, id)).filter(({ attributes }) => 'content' in attributes);

const actions = {
  Enter: (state, clientId, before, after) => splitBlock(state, { clientId, field: 'content', before, after }),
  Backspace: (state, clientId) => mergeBlocks(state, clientId, false),
  Delete: (state, clientId) => mergeBlocks(state, clientId, true),
  Indent: (state, clientId) => indentItems(state, clientId),
  Outdent: (state, clientId) => outdentItems(state, clientId),
};

/** The markup after an action at the `|`, with a `|` where the caret is then. */
function after(action, marked) {
  const at = linesOf(createState(registry, marked)).findIndex(({ attributes }) =>
    attributes.content.includes('|'),
  );
  const [head, tail] = linesOf(createState(registry, marked))[at].attributes.content.split('|');
  const before = createState(registry, marked.replace('|', ''));
  const { clientId } = linesOf(before)[at];
  const state = apply(before, actions[action](before, clientId, head, tail) ?? { steps: [] }, 0);
  expect(toMarkup(travel(state, 'undo'))).toBe(marked.replace('|', ''));

  const caret = state.selection?.start ?? { clientId, offset: head.length };
  const mark = (one) => {
    const { content } = one.attributes;
    const attributes =
      one.clientId === caret.clientId && content !== undefined
        ? { ...one.attributes, content: `${content.slice(0, caret.offset)}|${content.slice(caret.offset)}` }
        : one.attributes;
    return { ...one, attributes, innerBlocks: one.innerBlocks.map(mark) };
  };
  return registry.serialize(state.tree.blocks.map(mark));
}

const cited = (...inner) =>
  block('quote', `<blockquote class="wp-block-quote">${post(...inner)}<cite>who</cite></blockquote>`);

const locked = block('list-item', '<li>|b</li>', { lock: { move: true, remove: true } });

test.each([
  ['Enter', 'splits an item', ul('a|b'), ul('a', '|b')],
  ['Enter', 'at the start adds an item before', ul('|a'), ul('', '|a')],
  ['Enter', 'gives what is nested to the second half', ul(li('a|', ul('b'))), ul('a', li('|', ul('b')))],
  ['Enter', 'in an empty last item leaves the list', ul('a', '|'), post(ul('a'), p('|'))],
  ['Enter', 'in an empty middle item cuts the list', ol('a', '|', 'b'), post(ol('a'), p('|'), ol('b'))],
  ['Enter', 'in an empty nested item outdents it', ul(li('a', ul('|'))), ul('a', '|')],
  ['Enter', 'in an empty last paragraph leaves a quote', quote(p('a'), p('|')), post(quote(p('a')), p('|'))],
  ['Enter', 'in an empty quote removes it', quote(p('|')), p('|')],
  ['Enter', 'stays in a column', columns(column(p('|'))), columns(column(p(''), p('|')))],
  ['Backspace', 'unwraps a first item', ul(li('|a', ul('b')), 'c'), post(p('|a'), ul('b', 'c'))],
  ['Backspace', 'unwraps an only item', ul('|a'), p('|a')],
  ['Backspace', 'outdents a first nested item', ul(li('a', ul('|b', 'c'))), ul('a', li('|b', ul('c')))],
  ['Backspace', 'joins the line above', ul(li('a', ul('b')), li('|c', ul('d'))), ul(li('a', ul('b|c', 'd')))],
  [
    'Backspace',
    'after a list joins its last item',
    post(ul(li('a', ol('b'))), p('|c')),
    ul(li('a', ol('b|c'))),
  ],
  ['Backspace', 'between like lists joins them', post(ul('a'), p('|'), ul('b')), ul('a|', 'b')],
  ['Backspace', 'between unlike lists does not', post(ul('a'), p('|'), ol('b')), post(ul('a|'), ol('b'))],
  ['Backspace', 'unwraps a quote, citation and all', cited(p('|a'), p('b')), post(p('|a'), p('b'), p('who'))],
  ['Backspace', 'after a quote joins it', post(quote(p('a')), p('|b')), quote(p('a|b'))],
  ['Backspace', 'does not jump a citation', post(cited(p('a')), p('|b')), post(cited(p('a')), p('b'))],
  ['Backspace', 'leaves a locked item', ul('a', locked), ul('a', locked)],
  ['Delete', 'pulls up a nested item', ul(li('a|', ul('b'))), ul('a|b')],
  ['Delete', 'pulls in the next outer item', ul(li('a', ul('b|')), 'c'), ul(li('a', ul('b|c')))],
  ['Delete', 'pulls in the paragraph after a list', post(ul('a|'), p('b')), ul('a|b')],
  ['Delete', 'pulls an item out of a list', post(p('a|'), ul(li('b', ul('c')))), post(p('a|b'), ul('c'))],
  ['Delete', 'takes an emptied quote too', post(p('a|'), quote(p('b'))), p('a|b')],
  ['Delete', 'only selects a separator', post(ul('a|'), separator), post(ul('a'), separator)],
  [
    'Delete',
    'stays in its column',
    columns(column(p('a|')), column(p('b'))),
    columns(column(p('a|')), column(p('b'))),
  ],
  ['Indent', 'starts a list of the same kind', ol('a', 'b|', 'c'), ol(li('a', ol('b|')), 'c')],
  [
    'Indent',
    'joins a list that is there',
    ul(li('a', ol('b')), li('c|', ul('d'))),
    ul(li('a', ol('b', li('c|', ul('d'))))),
  ],
  ['Indent', 'leaves a locked item', ul('a', locked), ul('a', locked)],
  [
    'Outdent',
    'adopts the items that follow',
    ul(li('a', ul('b', 'c|', 'd')), 'e'),
    ul(li('a', ul('b')), li('c|', ul('d')), 'e'),
  ],
])('%s %s', (action, _gist, before, expected) => {
  expect(after(action, before)).toBe(expected);
});

test('a block that is added beside another is one that the list takes', () => {
  for (const [markup, name] of [
    [ul('a'), 'core/list-item'],
    [columns(column()), 'core/column'],
    [quote(p('a')), 'core/paragraph'],
  ]) {
    const state = createState(registry, markup);
    const edit = addParagraph(state, state.tree.blocks[0].innerBlocks[0].clientId, 'after');
    expect(apply(state, edit, 0).tree.blocks[0].innerBlocks[1].name).toBe(name);
  }
});

test('no run of keys loses or reorders text, leaves an empty list, or cannot be undone', () => {
  const markup = post(
    p('a'),
    ul(li('b', ol('c', li('d', ul('e'))), ul('f')), 'g'),
    quote(p('h'), ul('i')),
    p('j'),
  );
  const keys = fc.array(fc.tuple(fc.constantFrom(...Object.keys(actions)), fc.nat()), {
    maxLength: 25,
    size: 'max',
  });
  fc.assert(
    fc.property(keys, (run) => {
      let state = createState(registry, markup);
      for (const [action, pick] of run) {
        const { clientId, attributes } = linesOf(state)[pick % linesOf(state).length];
        state = apply(state, actions[action](state, clientId, attributes.content, '') ?? { steps: [] }, 0);
        expect(toMarkup(state).replace(/<[^>]*>|\s/g, '')).toBe('abcdefghij');
        expect(toMarkup(state)).not.toMatch(/<[ou]l[^>]*>\s*<\/[ou]l>/);
      }
      while (state.history.undo.length > 0) state = travel(state, 'undo');
      expect(toMarkup(state)).toBe(markup);
    }),
    { seed: 6, numRuns: 30 },
  );
});
