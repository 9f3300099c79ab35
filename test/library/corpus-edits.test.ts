// @vitest-environment node
import { describe, expect, inject, test } from 'vitest';
import { flattenBlocks } from '../../src/editor/find/block-texts.js';
import { replaceMatches } from '../../src/editor/find/replace.js';
import { findMatches } from '../../src/editor/find/search.js';
import { apply, createState, toMarkup } from '../../src/editor/state/editor-state.js';
import { readCorpusPosts } from '../support/corpus.js';
import { registry } from './markup.js';

const ADDED = 'Qzx';

/** The first "e" of each text, or failing that another letter. */
function findPlaces(state) {
  const places = new Map();
  for (const text of 'eaioutsn1') {
    for (const match of findMatches(state, { text, matchesCase: false, isWholeWord: false }))
      if (!places.has(match.text)) places.set(match.text, match);
  }
  return [...places.values()].sort((a, b) => a.rank[0] - b.rank[0]);
}

/** Adds letters to a word at each place, by the editor's own fields, state and saving. */
function typeAt(state, places) {
  const edit = replaceMatches(
    state,
    places.map((place) => ({ ...place, start: place.end })),
    ADDED,
  );
  return toMarkup(apply(state, edit, 0));
}

const countAdded = (markup) =>
  findMatches(createState(registry, markup), { text: ADDED, matchesCase: true, isWholeWord: false }).length;

describe.skipIf(!inject('hasCorpus'))('in real posts', () => {
  test('a one-word edit of every text changes no other byte', () => {
    for (const [file, markup] of readCorpusPosts()) {
      const state = createState(registry, markup);
      const places = findPlaces(state);
      // Where a migration made several texts of one, each is also edited while the others are not.
      const made = flattenBlocks(state.tree.blocks).filter(({ source }) => !source);
      const alone = places.filter((place) => made.some(({ clientId }) => clientId === place.clientId));
      for (const chosen of [places, ...alone.map((place) => [place])].filter(({ length }) => length)) {
        const saved = typeAt(state, chosen);
        expect.soft(saved.replaceAll(ADDED, ''), file).toBe(markup);
        if (chosen === places) expect.soft(countAdded(saved), file).toBe(chosen.length);
        else expect.soft(saved, file).toContain(ADDED);
      }
    }
  });

  test('a class is added to each block, and the block keeps its form', () => {
    const withoutClass = (markup) =>
      markup
        .replace(
          new RegExp(` \\{"className":"${ADDED}"\\}|,"className":"${ADDED}"| class="${ADDED}"`, 'g'),
          '',
        )
        .replaceAll(` ${ADDED}`, '');
    const blocks = readCorpusPosts().flatMap(([, markup]) => flattenBlocks(registry.parse(markup)));
    for (const block of blocks.filter(({ source, isValid }) => source && isValid)) {
      if (!registry.getBlockType(block.name)?.attributes.className) continue;
      // An empty class is replaced, and the first paragraphs had no element to take one.
      if (block.attributes.className === '' || /^\s*[^\s<]/.test(block.source.pieces[0])) continue;
      const className = `${block.attributes.className ?? ''} ${ADDED}`.trim();
      const edited = { ...block, attributes: { ...block.attributes, className } };
      const saved = registry.serialize(edited);
      expect.soft(saved).toContain(ADDED);
      expect.soft(withoutClass(saved)).toBe(registry.serialize(block));
      expect.soft(registry.validateBlock(edited).isValid).toBe(true);
    }
  });
});
