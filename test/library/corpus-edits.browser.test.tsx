import { render } from '@testing-library/react';
import { expect, inject, test } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { Editor } from '../../src/editor/index.js';
import { createMemoryStorage } from '../../src/storage/index.js';
import { block, coreRegistry, post } from '../editor/editing.js';

const ADDED = 'Ж';

/** Types inside a word of each field, with a storage at hand, since a block may do more on mounting or selection. */
async function expectOnlyTypedLetters(markup) {
  let saved = markup;
  const storage = createMemoryStorage();
  const { container } = render(
    <Editor
      label="Post"
      registry={coreRegistry()}
      storage={storage}
      savesPost={false}
      defaultValue={markup}
      onChange={(next) => (saved = next)}
    />,
  );
  function findWord(field) {
    const walker = document.createTreeWalker(field, NodeFilter.SHOW_TEXT);
    while (walker.nextNode()) {
      const index = walker.currentNode.data.search(/\w\w/);
      if (index >= 0) return [walker.currentNode, index + 1];
    }
    return undefined;
  }
  const fields = [...container.querySelectorAll('.quoin-rich-text')].filter(findWord);
  for (const field of fields) {
    const before = saved;
    field.focus();
    await new Promise(requestAnimationFrame);
    getSelection().collapse(...findWord(field));
    await userEvent.keyboard(ADDED);
    await expect.poll(() => saved).not.toBe(before);
  }
  expect(saved.replaceAll(ADDED, '')).toBe(markup);
  expect(saved.split(ADDED).length).toBeGreaterThan(fields.length);
  expect(fields).not.toHaveLength(0);
  expect(await storage.list('menu')).toEqual([]);
}

test
  .skipIf(!inject('hasCorpus'))
  .each([
    'twentytwentyfive/contact-info-locations.html',
    'fixtures-2021/core__gallery-with-caption.html',
    'fixtures-2021/core__cover__deprecated-1.html',
    'fixtures-2021/core__list__ul.html',
  ])('typing in every text of %s changes no other byte', async (path) => {
  await expectOnlyTypedLetters(await commands.readCorpus(`markup/${path}`));
});

test('typing in older forms and in a menu of our own changes no other byte', async () => {
  await expectOnlyTypedLetters(
    post(
      block('heading', '<h2 class="has-text-align-center">Inks</h2>', { textAlign: 'center' }),
      block('list', '<ul>\n<li>Black<ul><li>Lamp</li></ul></li>\n<li>Red</li>\n</ul>'),
      block('quote', '<blockquote class="wp-block-quote"><p>Dry</p><cite>Ann</cite></blockquote>'),
      block('navigation', '<!-- wp:navigation-link {"label":"Caf\\u00e9 menu","url":"\\/a"} /-->'),
    ),
  );
});
