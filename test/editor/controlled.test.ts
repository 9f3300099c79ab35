// @vitest-environment node
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { createRegistry } from '../../src/blocks/index.js';
import { moveBlocks, placeBeyond, removeBlocks, setAttributes } from '../../src/editor/state/block-edits.js';
import { toMarkup } from '../../src/editor/state/editor-state.js';
import { mergeBlocks } from '../../src/editor/state/join-edits.js';
import { Post } from '../../src/editor/state/post.js';
import { caretIn } from '../../src/editor/state/selection.js';
import { addParagraph, splitBlock } from '../../src/editor/state/text-edits.js';
import { getBlock } from '../../src/editor/state/tree.js';
import { heading, list, listItem, paragraph } from '../../src/library/index.js';
import { carryOffset, findChanges, mergeText } from '../../src/rich-text/text-changes.js';
import { block, coreRegistry, h, p, post, quote, separator, ul, unknown } from './markup.js';

const core = coreRegistry();

/** A controlled post whose owner answers each change with `answer`, `lag` changes late. */
function owned(markup, { answer = (sent) => sent, lag = 0, registry = core } = {}) {
  const document = new Post(registry, markup, markup);
  const [waiting, sent] = [[], []];
  let value = markup;
  document.onChange = (next) => waiting.push(next) && sent.push(next);
  const give = (next) => document.receive((value = next));
  function settle(left = 0) {
    for (let turns = 0; waiting.length > left; turns++) {
      if (turns > 200) throw new Error('The editor and its owner never agree.');
      give(answer(waiting.shift()));
    }
  }
  const ids = () => [...document.state.tree.places.keys()];
  return {
    document,
    waiting,
    sent,
    give,
    settle,
    ids,
    get value() {
      return value;
    },
    /** The markup, with `|` at the caret. */
    get shown() {
      const { state } = document;
      expect(toMarkup(state)).toBe(document.getMarkup());
      const { clientId, offset } = state.selection?.start ?? {};
      const text = getBlock(state.tree, clientId)?.attributes.content;
      if (!text) return document.getMarkup();
      return document.getMarkup().replace(`>${text}<`, `>${text.slice(0, offset)}|${text.slice(offset)}<`);
    },
    place: (index, offset) => document.select(caretIn(ids()[index], offset, 'content')),
    type(text) {
      for (const key of text) {
        const { clientId, offset } = document.state.selection.start;
        const old = getBlock(document.state.tree, clientId).attributes.content;
        document.dispatch({
          ...setAttributes(document.state, clientId, {
            content: old.slice(0, offset) + key + old.slice(offset),
          }),
          selection: caretIn(clientId, offset + 1, 'content'),
        });
        settle(lag);
      }
    },
    edit(make) {
      document.endUndoStep();
      document.dispatch(make(document.state));
      settle(lag);
    },
    travel(direction) {
      document.travel(direction);
      settle();
    },
  };
}

const inText = (change) => (markup) => markup.replace(/(?<=<p>).*(?=<\/p>)/g, change);
const footer = p('Sent from the press');

describe.each([0, 1, 4])('an owner that answers %i changes late', (lag) => {
  test.each([
    ['trims', (markup) => markup.trim(), ' world', [p('Hello world|'), p('End')]],
    ['capitalises', inText((text) => text.toUpperCase()), ' big world', [p('HELLO BIG WORLD|'), p('END')]],
    [
      'curls quotes',
      inText((text) => text.replaceAll("'", '’')),
      " it's 'n' so'",
      [p('Hello it’s ’n’ so’|'), p('End')],
    ],
    [
      'makes dashes',
      inText((text) => text.replaceAll('--', '—')),
      ' a--b c--',
      [p('Hello a—b c—|'), p('End')],
    ],
    ['drops digits', inText((text) => text.replace(/\d/g, '')), ' 123a 4b', [p('Hello a b|'), p('End')]],
    [
      'adds a footer',
      (markup) => (markup.includes(footer) ? markup : post(markup.trim(), footer)),
      ' wide world',
      [p('Hello wide world|'), p('End'), footer],
    ],
  ])('and %s loses no key, and keeps the caret, the blocks and undo', (_name, answer, keys, blocks) => {
    const editor = owned(`${post(p('Hello'), p('End'))}\n`, { answer, lag });
    const ids = editor.ids();
    editor.place(0, 5);
    editor.type(keys);
    editor.settle();
    expect(editor.shown.trim()).toBe(post(...blocks));
    expect(editor.document.getMarkup()).toBe(editor.value);
    expect(editor.ids().slice(0, 2)).toEqual(ids);
    editor.travel('undo');
    expect(editor.shown).toMatch(/<p>Hello\|<\/p>/i);
    editor.travel('redo');
    expect(editor.shown.trim()).toBe(post(...blocks));
  });
});

test('however late an owner tidies, every key ends up where it was typed', () => {
  const tidyings = [
    (text) => text.toUpperCase(),
    (text) => text.replaceAll('--', '—'),
    (text) => text.replaceAll("'", '’'),
    (text) => text.replace(/\bab\b(?= )/g, 'about'),
  ];
  const keys = fc.array(fc.tuple(fc.constantFrom(..."ab-' "), fc.nat(4)), { maxLength: 14, size: 'max' });
  const property = fc.property(fc.constantFrom(...tidyings), keys, fc.boolean(), (tidy, typing, skips) => {
    const answer = inText(tidy);
    const editor = owned(answer(p('Hello there')), { answer, lag: Infinity });
    editor.place(0, 11);
    for (const [key, left] of typing) {
      editor.type(key);
      // A debouncing owner answers only the last of the changes that it has.
      if (skips && left === 0) editor.waiting.splice(0, editor.waiting.length - 1);
      if (!skips || left === 0) editor.settle(left);
    }
    editor.settle();
    const wanted = answer(p(`Hello there${typing.map(([key]) => key).join('')}`));
    expect(editor.value).toBe(wanted);
    expect(answer(editor.shown)).toBe(wanted.replace('</p>', '|</p>'));
  });
  fc.assert(property, { seed: 1, numRuns: 80 });
});

test('white space of any kind is taken byte for byte', () => {
  const editor = owned(post(p('one'), quote(p('two'), p('three'))));
  const { id } = editor.document.state.original;
  const ids = editor.ids();
  for (const value of [
    editor.value.replaceAll('\n\n', '\n'),
    `\ufeff${editor.value.replaceAll('\n', '\r\n')}`,
  ]) {
    editor.give(value);
    expect([editor.shown, editor.ids(), editor.sent]).toEqual([value, ids, []]);
    expect(editor.document.state.original.id).toBe(id);
  }
});

describe('a change from a server', () => {
  const start = post(h('Title'), p('Hello'), p('The last words'));
  function typed(options) {
    const editor = owned(start, options);
    editor.place(1, 5);
    editor.type(' world');
    return editor;
  }

  test.each([
    ['another block', (markup) => markup.replace('last', 'final')],
    ['the same block', (markup) => markup.replace('Hello', 'Well, hello')],
    ['a block before', (markup) => markup.replace(h('Title'), post(h('Title'), p('News'), separator))],
    [
      'one added and the same one',
      (markup) => markup.replace(h('Title'), post(h('Title'), p('News'))).replace('Hello', 'Oh. Hello'),
    ],
    ['the order', (markup) => post(p('The last words'), markup.replace(`\n\n${p('The last words')}`, ''))],
    [
      'its type',
      (markup) => markup.replace(/<!-- wp:paragraph -->\n<p>(Hello.*)<\/p>\n.*/, (_, text) => h(text)),
    ],
    ['a removal', (markup) => markup.replace(`${h('Title')}\n\n`, '')],
  ])('to %s stays when the user undoes, and typing that it had not seen stays too', (_name, change) => {
    const withTyping = change(start.replace('Hello', 'Hello world'));
    const editor = typed();
    const id = editor.ids()[1];
    editor.give(change(editor.value));
    expect(editor.shown).toBe(withTyping.replace('world', 'world|'));
    expect([editor.sent.length, editor.document.state.selection.start.clientId]).toEqual([6, id]);
    editor.travel('undo');
    expect(editor.shown).toBe(change(start).replace('ello', 'ello|'));
    editor.travel('redo');
    expect(editor.value).toBe(withTyping);

    const debounced = typed({ lag: Infinity });
    debounced.give(change(start));
    expect(debounced.shown).toBe(withTyping.replace('world', 'world|'));
    expect(debounced.sent.at(-1)).toBe(withTyping);

    const slow = typed({ lag: Infinity });
    slow.give(change(slow.sent[2]));
    expect(slow.shown).toBe(withTyping.replace('world', 'world|'));
  });

  test('is not overwritten by undo, which goes on to the edit before', () => {
    const editor = owned(start);
    editor.place(0, 5);
    editor.type('s');
    editor.place(1, 5);
    editor.type(' world');
    editor.give(editor.value.replace('world', 'there'));
    editor.travel('undo');
    expect(editor.value).toBe(start.replace('Hello', 'Hello there'));
  });

  test('that takes an edit back leaves the caret where it was made', () => {
    const editor = typed();
    editor.give(start);
    expect(editor.shown).toBe(start.replace('Hello', 'Hello|'));
  });

  test('that removes the block with the caret leaves it in the next', () => {
    const editor = typed();
    editor.give(post(h('Title'), p('The last words')));
    expect(editor.document.state.selection.start.clientId).toBe(editor.ids()[1]);
  });

  test('to a long post leaves its other blocks the very same', () => {
    const editor = owned(post(...Array.from({ length: 1000 }, (_, at) => p(`It's paragraph ${at}`))));
    const { blocks } = editor.document.state.tree;
    editor.give(editor.value.replace('paragraph 3<', 'three<').replace('paragraph 990', 'the end'));
    expect(editor.document.state.tree.blocks.filter((one, at) => one !== blocks[at])).toHaveLength(2);
    editor.give(editor.value.replaceAll("'", '’'));
    expect(editor.ids()).toEqual(blocks.map(({ clientId }) => clientId));
  });
});

test('a post with no words of its own is still the same post', () => {
  const editor = owned(post('<!-- wp:site-title /-->', '<!-- wp:latest-posts {"postsToShow":3} /-->'));
  const ids = editor.ids();
  editor.give(post(editor.value.replace('3', '4'), p('More soon')));
  expect(editor.ids().slice(0, 2)).toEqual(ids);
});

test.each([0, Infinity])('another post takes no edit and no history from this one (lag %d)', (lag) => {
  for (const other of [post(h('Minutes'), p('The committee met on Tuesday.')), p('Two'), '']) {
    const editor = owned(post(h('A recipe'), p('Take the eggs'), p('Beat them')), { lag });
    const ids = editor.ids();
    editor.place(1, 13);
    editor.type(' out');
    editor.edit((state) => removeBlocks(state, ids[2]));
    editor.sent.length = 0;
    editor.give(other);
    editor.document.travel('undo');
    expect([editor.document.getMarkup(), editor.sent]).toEqual([other, []]);
    expect(editor.ids().filter((id) => ids.includes(id))).toEqual([]);
  }
});

test('under any edits and values, the post is its value, and undo keeps what the owner added', () => {
  const edits = [
    (state, id) => moveBlocks(state, id, placeBeyond(state, id, 1)),
    (state, id) => removeBlocks(state, id),
    (state, id) => mergeBlocks(state, id, false),
    (state, id) => addParagraph(state, id, 'after'),
    (state, id) => setAttributes(state, id, { className: `c${state.history.undo.length}` }),
    (state, id) => splitBlock(state, { clientId: id, field: 'content', before: 'aa', after: 'bb' }),
  ];
  const changes = [
    (markup, word) => post(p(word), markup),
    (markup, word) => markup.replace('</p>', ` ${word}</p>`),
    (markup, word) => markup.replace('<li>', `<li>${word} `),
    (markup) => markup.replace(separator, ''),
  ];
  const action = fc.tuple(fc.nat(11), fc.nat());
  const original = post(p('the first of them'), quote(h('a second'), p('third')), separator, ul('x y', 'z'));
  const property = fc.property(
    fc.array(action, { maxLength: 14, size: 'max' }),
    fc.nat(2),
    (actions, lag) => {
      const editor = owned(original, { lag });
      actions.forEach(([kind, pick], turn) => {
        const ids = editor.ids();
        if (kind < 6) editor.edit((state) => edits[kind](state, ids[pick % ids.length]));
        else if (kind < 10) editor.give(changes[kind - 6](editor.value, `owner${turn}w`));
        else editor.travel(kind === 10 ? 'undo' : 'redo');
        expect(toMarkup(editor.document.state).trim()).toBe(editor.document.getMarkup().trim());
      });
      editor.settle();
      expect(editor.document.getMarkup()).toBe(editor.value);
      const added = editor.value.match(/owner\d+w/g) ?? [];
      while (editor.document.state.history.undo.length > 0) editor.travel('undo');
      if (lag === 0) for (const word of added) expect(editor.value).toContain(word);
      const isValid = (blocks) => blocks.every((one) => one.isValid && isValid(one.innerBlocks));
      expect(isValid(core.parse(editor.value))).toBe(true);
    },
  );
  fc.assert(property, { seed: 1, numRuns: 80 });
});

describe('a type that is registered later', () => {
  test('keeps the ids, the caret, the bytes and the history, where its blocks are of the type too', () => {
    const registry = createRegistry();
    paragraph.init(registry);
    const original = `${h('One')}\n${p('Hello')}\n\n\n${h('Two')}\n${unknown}\n`;
    const editor = owned(original, { registry });
    const ids = editor.ids();
    editor.edit((state) => removeBlocks(state, ids[2]));
    editor.place(1, 5);
    editor.type('!');
    const [before, kept] = [editor.shown, editor.document.state.tree.blocks[1]];
    heading.init(registry);
    editor.document.follow(registry);
    expect([editor.shown, editor.ids()]).toEqual([before, ids.filter((id) => id !== ids[2])]);
    expect(editor.document.state.tree.blocks[1]).toBe(kept);
    editor.travel('undo');
    editor.travel('undo');
    expect(editor.value).toBe(original);
    expect(editor.document.state.tree.blocks.map(({ attributes }) => attributes.content)).toEqual([
      'One',
      'Hello',
      'Two',
      undefined,
    ]);
  });

  test('may migrate its blocks, and one that is removed keeps its edits', () => {
    const registry = createRegistry();
    paragraph.init(registry);
    const original = post(p('Hello'), block('list', '<ul><li>a</li><li>b</li></ul>'));
    const editor = owned(original, { registry });
    editor.place(0, 5);
    editor.type('!');
    for (const type of [list, listItem]) {
      type.init(registry);
      editor.document.follow(registry);
    }
    registry.unregisterBlockType('core/paragraph');
    editor.document.follow(registry);
    expect([editor.shown, editor.ids().length]).toEqual([original.replace('Hello', 'Hello!'), 4]);
    editor.travel('undo');
    expect(editor.value).toBe(original);
  });
});

test('text is merged by words, and never so that tags cross', () => {
  expect(mergeText('a b c', 'a b c d', 'A b c')).toBe('A b c d');
  expect(mergeText('你好世界', '你好世界啊', '您好世界')).toBe('您好世界啊');
  expect(mergeText('a b', 'a <b>b</b>', 'x a b')).toBe('x a <b>b</b>');
  expect(mergeText('a b c d e', '<b>a b c d</b> e', 'a <i>b c d e</i>')).toBeUndefined();
  expect(mergeText('a b', 'a c', 'a d')).toBeUndefined();
  expect(carryOffset(findChanges('one two three', 'so one two three too'), 7)).toBe(10);
});
