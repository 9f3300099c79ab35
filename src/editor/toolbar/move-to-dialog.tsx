'use client';
import { useMemo } from 'react';
import { hasFocusWithin } from '../../a11y/active-element.js';
import type { Block } from '../../blocks/index.js';
import { tokenize } from '../../html/tokenize.js';
import { __, sprintf } from '../../i18n/index.js';
import { CommandPalette, type PaletteCommand } from '../../index.js';
import { getBlockIcon, getBlockTitle } from '../block-labels.js';
import { moveTo } from '../commands/move.js';
import { nameRun } from '../commands/name-run.js';
import { useEditor, useEditorState } from '../context.js';
import type { EditorController } from '../controller.js';
import { createMoveTest, isOwnPlace } from '../state/destinations.js';
import type { EditorState } from '../state/editor-state.js';
import { textOf } from '../state/text-blocks.js';
import type { Place } from '../state/tree.js';

const EXCERPT_LENGTH = 48;

function firstWords(state: EditorState, block: Block): string {
  const { alt, caption, text } = block.attributes;
  const html = textOf(state.registry, block) ?? [text, caption, alt].find((one) => one);
  const words = tokenize(typeof html === 'string' ? html.slice(0, 10 * EXCERPT_LENGTH) : '')
    .map((token) => ('text' in token ? token.text : token.type === 'open' && token.name === 'br' ? ' ' : ''))
    .join('');
  const [inner] = block.innerBlocks;
  return words.replace(/\s+/g, ' ').trim() || (inner ? firstWords(state, inner) : '');
}

/** Names a block by its first words or, if it has none, by its position. */
function describe(state: EditorState, block: Block, index: number): string {
  const title = getBlockTitle(state.registry, block.name);
  const letters = [...firstWords(state, block)];
  const excerpt = letters.slice(0, EXCERPT_LENGTH).join('') + (letters.length > EXCERPT_LENGTH ? '…' : '');
  // translators: 1 is a block's title, and 2 its first words.
  if (excerpt) return sprintf(__('%1$s “%2$s”', 'quoin'), title, excerpt);
  // translators: 1 is a block's title, and 2 its position among its neighbours.
  return sprintf(__('%1$s (position %2$d)', 'quoin'), title, index + 1);
}

/** Every place that a run may go, in the order of the post. */
function listDestinations(editor: EditorController, state: EditorState, run: readonly string[]) {
  const isAllowed = createMoveTest(state, run);
  const moving = new Set(run);
  const found: PaletteCommand[] = [];

  function offer(block: Block, label: string, place: Place) {
    if (!isAllowed(place.parent) || isOwnPlace(state, run, place)) return;
    found.push({
      id: String(found.length),
      label,
      icon: getBlockIcon(state.registry, block.name),
      run() {
        const isFromToolbar = editor.view.toolbar && hasFocusWithin(editor.view.toolbar);
        if (moveTo(editor, run, place) && isFromToolbar) editor.focus('selection');
      },
    });
  }

  function visit(blocks: readonly Block[], parent: Block | undefined) {
    blocks.forEach((block, index) => {
      const { clientId, innerBlocks } = block;
      if (moving.has(clientId)) return;
      const own = describe(state, block, index);
      const outer = parent && getBlockTitle(state.registry, parent.name);
      // translators: 1 is a block's name, and 2 the title of its container.
      const name = outer ? sprintf(__('%1$s in %2$s', 'quoin'), own, outer) : own;
      const place = { parent: parent?.clientId ?? null, index };
      // translators: %s is a block's name.
      offer(block, sprintf(__('Before %s', 'quoin'), name), place);
      if (state.lists.has(clientId)) {
        const end = { parent: clientId, index: innerBlocks.length };
        // translators: %s is a block's name.
        offer(block, sprintf(__('Inside %s', 'quoin'), name), end);
        visit(innerBlocks, block);
      }
      // translators: %s is a block's name.
      offer(block, sprintf(__('After %s', 'quoin'), name), { ...place, index: index + 1 });
    });
  }
  visit(state.tree.blocks, undefined);
  return found;
}

/** Dragging, for those who do not drag: a list of the places that blocks can go, narrowed by typing. */
export function MoveToDialog({ run, onClose }: { run: readonly string[]; onClose: () => void }) {
  const editor = useEditor();
  const state = useEditorState((whole) => whole);
  const destinations = useMemo(() => listDestinations(editor, state, run), [editor, state, run]);
  return (
    <CommandPalette
      // translators: %s is a block's title, or a number of blocks.
      title={sprintf(__('Move %s to', 'quoin'), nameRun(state, run))}
      placeholder={__('Search for a place to move to', 'quoin')}
      commands={destinations}
      onRequestClose={onClose}
    />
  );
}
