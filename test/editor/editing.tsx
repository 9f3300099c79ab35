import { render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { expect } from 'vitest';
import { userEvent } from 'vitest/browser';
import '../../src/editor.css';
import { Editor } from '../../src/editor/index.js';
import { readDomSelection } from '../../src/rich-text/dom-selection.js';
import { textLength } from '../../src/rich-text/parse.js';
import { press as pressKeys } from '../support/keys.js';
import { dispatchPaste } from '../support/paste.js';
import { coreRegistry, post } from './markup.js';

export * from './markup.js';

const withoutMarks = (markup) => markup.replace(/[|«»]/g, '');

const fieldsIn = (root) => [...root.querySelectorAll('.quoin-rich-text')];

/** The selection that marked markup asks for: `|` is the caret, and `«` and `»` go round a range. */
function findMarks(registry, markup) {
  const texts = (blocks) =>
    blocks.flatMap(({ name, attributes, innerBlocks }) =>
      registry.getBlockType(name)
        ? [attributes.content ?? (attributes.caption || []), texts(innerBlocks)].flat()
        : [],
    );
  const all = texts(registry.parse(markup));
  const field = all.findIndex((html) => /[|«]/.test(html));
  // The letter keeps a space before the mark from being trimmed.
  const offsetOf = (mark) => textLength(`${withoutMarks(all[field].split(mark)[0])}x`) - 1;
  return field < 0 ? undefined : { field, start: offsetOf(/[|«]/), end: offsetOf(/[|»]/) };
}

function pointAt(element, offset) {
  const walker = document.createTreeWalker(element, NodeFilter.SHOW_TEXT);
  while (walker.nextNode()) {
    if (offset <= walker.currentNode.length) return [walker.currentNode, offset];
    offset -= walker.currentNode.length;
  }
  return [element, 0];
}

const nextFrame = () => new Promise(requestAnimationFrame);

export async function press(...keys) {
  for (const key of keys) {
    await pressKeys(key);
    await nextFrame();
  }
}

export async function selectText(field, start, end = start) {
  field.focus();
  await nextFrame();
  getSelection().setBaseAndExtent(...pointAt(field, start), ...pointAt(field, end));
  await screen.findByRole('toolbar', { name: 'Block tools' });
  await nextFrame();
}

/** Opens blocks in an editor, with focus at their marks. A first argument that is an object gives props. */
export async function editing(...blocks) {
  const { registry = coreRegistry(), ...props } = typeof blocks[0] === 'object' ? blocks.shift() : {};
  const original = withoutMarks(post(...blocks));
  const changes = [];
  const { container } = render(
    <StrictMode>
      <Editor
        label="Post"
        registry={registry}
        defaultValue={original}
        onChange={(markup) => changes.push(markup)}
        {...props}
      />
    </StrictMode>,
  );
  const marks = findMarks(registry, post(...blocks));
  if (marks) await selectText(fieldsIn(container)[marks.field], marks.start, marks.end);

  return {
    registry,
    original,
    changes,
    get markup() {
      return changes.at(-1) ?? original;
    },
    get selection() {
      const field = fieldsIn(container).indexOf(document.activeElement);
      if (field < 0) return `focus is on ${document.activeElement.cloneNode().outerHTML}`;
      const { anchor, head } = readDomSelection(document.activeElement) ?? {};
      return { field, start: Math.min(anchor, head), end: Math.max(anchor, head) };
    },
    press,
    type: (text) => userEvent.keyboard(text),
    async paste(text) {
      const clipboardData = new DataTransfer();
      clipboardData.setData('text/plain', text);
      dispatchPaste(document.activeElement, clipboardData);
      await nextFrame();
    },
  };
}

expect.extend({
  /** The editor's markup is exactly these blocks, and its selection is at their marks if they have any. */
  toShow(editor, ...blocks) {
    const selection = findMarks(editor.registry, post(...blocks));
    const expected = { markup: withoutMarks(post(...blocks)), selection };
    const actual = { markup: editor.markup, selection: selection && editor.selection };
    return {
      pass: this.equals(actual, expected),
      message: () => 'The editor shows something else.',
      actual,
      expected,
    };
  },
});

export const click = (name, role = 'button') => userEvent.click(screen.getByRole(role, { name }));

/** Focuses a block that is not text. */
export async function selectBlock(name) {
  screen.getByRole('group', { name }).focus();
  await screen.findByRole('toolbar', { name: 'Block tools' });
}
