import { render } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { RichText, useBlockProps } from '../../src/editor/index.js';
import { expectFocus } from '../support/focus.js';
import { backKey, forwardKey } from '../support/keys.js';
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
  selectBlock,
  separator,
} from './editing.js';

const focusedName = () => document.activeElement.getAttribute('aria-label');

describe('the arrows', () => {
  test('visit each block once, in order, down and up', async () => {
    const registry = coreRegistry();
    registry.registerBlockType('acme/button', {
      title: 'Button',
      edit: function Edit() {
        return (
          <div {...useBlockProps()}>
            <RichText label="Button text" value="Go" />
          </div>
        );
      },
    });
    const blocks = [
      p('|one'),
      p(''),
      h('two'),
      separator,
      '<!-- wp:acme/button /-->',
      image({ caption: 'c' }),
      cover(h('in', 3)),
      p('end'),
    ];
    const editor = await editing({ registry }, ...blocks);
    const order = [
      'Paragraph',
      'Paragraph',
      'Heading 2',
      'Separator',
      'Button text',
      'Image',
      'Image caption',
      'Cover',
      'Heading 3',
      'Paragraph',
    ];
    for (const [key, expected] of [
      ['ArrowDown', order],
      ['ArrowUp', order.toReversed()],
    ]) {
      const visited = [document.activeElement];
      while (visited.length < order.length) {
        await editor.press(key);
        visited.push(document.activeElement);
      }
      expect(visited.map((element) => element.getAttribute('aria-label'))).toEqual(expected);
      expect(new Set(visited).size).toBe(order.length);
    }
    expect(editor.changes).toEqual([]);
  });

  test('keep their column past a short line', async () => {
    const editor = await editing(p('nnnnnnn|nnn'), p('n'), p('nnnnnnnnnn'));
    await editor.press('ArrowDown', 'ArrowDown');
    expect(editor).toShow(p('nnnnnnnnnn'), p('n'), p('nnnnnnn|nnn'));
    await editor.press('ArrowUp', 'ArrowUp');
    expect(editor).toShow(p('nnnnnnn|nnn'), p('n'), p('nnnnnnnnnn'));
  });

  test('a move to the start just after focus is not taken back', async () => {
    const editor = await editing(p('one|'), p('two'));
    const [first, second] = document.querySelectorAll('.quoin-rich-text');
    second.focus();
    first.focus();
    first.dispatchEvent(new KeyboardEvent('keydown', { key: 'Home', bubbles: true }));
    document.dispatchEvent(new Event('selectionchange'));
    getSelection().collapse(first.firstChild, 0);
    document.dispatchEvent(new Event('selectionchange'));
    expect(editor).toShow(p('|one'), p('two'));
  });

  test.each([
    ['broken', 'one<br>two<br>three', 3],
    ['with an empty line', 'one<br><br>three', 3],
    ['ending in an empty line', 'one<br>two<br>', 3],
    ['wrapped', 'n'.repeat(90), 2],
  ])('go through each line of a paragraph that is %s', async (_name, text, lines) => {
    const editor = await editing(h('|top'), p(text), h('end', 3));
    for (const key of ['ArrowDown', 'ArrowUp']) {
      const visited = [];
      for (let count = 0; count <= lines; count++) {
        await editor.press(key);
        visited.push(focusedName());
      }
      expect(visited).toEqual([
        ...Array(lines).fill('Paragraph'),
        key === 'ArrowDown' ? 'Heading 3' : 'Heading 2',
      ]);
    }
  });

  test('tell the end of a wrapped line from the start of the next', async () => {
    const editor = await editing(h('top'), p(`|${'n'.repeat(90)}`), h('end', 3));
    await editor.press('End', 'ArrowDown');
    expect(focusedName()).toBe('Paragraph');
    await editor.press('Home', 'ArrowUp');
    expect(focusedName()).toBe('Paragraph');
  });

  test.each([
    ['ltr', 'one', 'two'],
    ['rtl', 'אחת', 'שתיים'],
  ])('cross the ends of the text in %s', async (dir, one, two) => {
    const editor = await editing({ dir }, p(`${one}|`), p(two));
    await editor.press(forwardKey(dir));
    expect(editor).toShow(p(one), p(`|${two}`));
    await editor.press(backKey(dir));
    expect(editor).toShow(p(`${one}|`), p(two));
  });

  test('leave no caret behind to type with', async () => {
    const editor = await editing(p('one|'), separator);
    await editor.press('ArrowDown', 'x');
    await expectFocus('group', 'Separator');
    expect(editor.changes).toEqual([]);
  });
});

describe('Tab', () => {
  const link = block('acme/widget', '<a href="#x">A link</a> <button>A button</button>');

  test('reaches the settings in one press from the middle of a post, and Shift+Tab the same caret', async () => {
    const blocks = [...Array(50).fill(link), p('on|e'), ...Array(49).fill(p('more'))];
    const editor = await editing(...blocks);
    await editor.press('Tab');
    await expectFocus('group', 'Block settings');
    await editor.press('Shift+Tab');
    expect(editor).toShow(...blocks);
    await editor.press('Tab', 'Escape');
    expect(editor).toShow(...blocks);
    await editor.press('Shift+Tab');
    await expectFocus('button', 'Accessibility checks');
    await editor.press('Tab');
    expect(editor).toShow(...blocks);
  });

  test('enters at the first block, and leaves the editor at the far side', async () => {
    const editor = await editing(link, p('two'));
    render(<button>After</button>);
    await click('Settings');
    await editor.press('Tab');
    await expectFocus('group', 'Widget');
    // The breadcrumb is on the way.
    await editor.press('Tab', 'Tab');
    await expectFocus('button', 'After');
    await editor.press('Shift+Tab', 'Shift+Tab');
    await expectFocus('group', 'Widget');
  });
});

describe('moving a block', () => {
  test('by shortcut keeps the caret, and says where it is', async () => {
    const editor = await editing(p('o|ne'), p('two'), p('three'));
    await editor.press('Mod+Alt+Shift+Y');
    expect(editor).toShow(p('two'), p('o|ne'), p('three'));
    await expect.poll(spoken).toContain('Paragraph moved down to position 2 of 3.');
    await editor.press('Mod+Alt+Shift+T', 'Mod+Alt+Shift+T');
    expect(editor).toShow(p('o|ne'), p('two'), p('three'));
  });

  test('by button says the same, and leaves focus on the button even at the end', async () => {
    const editor = await editing(h('o|ne'), p('two'));
    await editor.press('F10', 'ArrowRight', 'ArrowRight', 'Enter');
    await expect.poll(spoken).toContain('Heading moved down to position 2 of 2.');
    await expectFocus('button', 'Move down');
    expect(document.activeElement.getAttribute('aria-disabled')).toBe('true');
    await editor.press('Escape');
    expect(editor).toShow(p('two'), h('o|ne'));
  });
});

describe.each([
  ['canvas', (editor) => editor.press('Alt+Shift+Z')],
  ['toolbar', (editor) => editor.press('Alt+F10', 'End', 'ArrowUp', 'Enter')],
])('removing a block from the %s', (_name, remove) => {
  test.each([
    ['the first', [p('o|ne'), p('two')], [p('|two')]],
    ['the last', [p('one'), p('t|wo')], [p('one|')]],
    ['a nested one', [cover(p('one'), p('t|wo'))], [cover(p('one|'))]],
  ])('%s', async (_which, before, after) => {
    const editor = await editing(...before);
    await remove(editor);
    expect(editor).toShow(...after);
    await expect.poll(spoken).toContain('Paragraph removed.');
  });

  test('the only one leaves a paragraph to type in', async () => {
    const editor = await editing(h('o|ne'));
    await remove(editor);
    await expectFocus('textbox', 'Paragraph');
    expect(editor.markup).toBe('');
    await editor.press('Mod+z');
    expect(editor).toShow(h('o|ne'));
  });

  test('the only nested one goes to its parent', async () => {
    const editor = await editing(cover(p('o|ne')));
    await remove(editor);
    await expectFocus('group', 'Cover');
    await editor.press('Tab', 'Enter');
    await editor.type('paragraph{Enter}new');
    expect(editor).toShow(cover(p('new|')));
  });
});

test('Enter on a block that is not text adds a paragraph after it, and with Shift before it', async () => {
  const editor = await editing(separator);
  await selectBlock('Separator');
  await editor.press('Enter');
  expect(editor).toShow(separator, p('|'));
  await editor.press('ArrowUp', 'Shift+Enter');
  expect(editor).toShow(p('|'), separator, p(''));
});
