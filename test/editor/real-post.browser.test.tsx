import { render, screen } from '@testing-library/react';
import { expect, inject, test } from 'vitest';
import { commands, userEvent } from 'vitest/browser';
import { Editor } from '../../src/editor/index.js';
import { samplePost } from '../../stories/editor/sample-post.js';
import { block, coreRegistry, press, p, post } from './editing.js';

/** Types at the end of a paragraph half way down, and bolds the last word from the toolbar by keys alone. */
async function expectOnlyThatParagraphToChange(markup) {
  let saved = markup;
  render(
    <Editor
      label="Post"
      registry={coreRegistry()}
      defaultValue={markup}
      onChange={(next) => (saved = next)}
    />,
  );
  const candidates = [...document.querySelectorAll('p[role=textbox]')].filter(
    ({ textContent }) =>
      textContent.length > 40 && markup.split(`${textContent.slice(-40)}</p>`).length === 2,
  );
  const paragraph = candidates[Math.floor(candidates.length / 2)];
  const ending = paragraph.textContent.slice(-40);

  paragraph.focus();
  await press('Mod+a', 'ArrowRight');
  await userEvent.keyboard('Quite so');
  await press('Shift+ArrowLeft', 'Shift+ArrowLeft', 'Alt+F10', 'Tab', 'Tab');
  expect(document.activeElement.getAttribute('aria-label')).toBe('Bold');
  await press('Enter', 'Escape');

  expect(document.activeElement).toBe(paragraph);
  expect(getSelection().toString()).toBe('so');
  const [before, after] = markup.split(`${ending}</p>`);
  expect(saved).toBe(`${before}${ending}Quite <strong>so</strong></p>${after}`);
}

test.skipIf(!inject('hasCorpus'))(
  'an edit to a real post of 952 blocks changes that paragraph only',
  async () => {
    await expectOnlyThatParagraphToChange(await commands.readCorpus('markup/large-post.html'));
  },
);

test('an edit to a long, untidy post of our own changes that paragraph only', async () => {
  const sections = Array.from({ length: 100 }, (_, index) =>
    post(
      `<!-- wp:heading   {"level":3 } -->\r\n<h3 id='s${index}'>Sheet&nbsp;${index}</h3><!-- /wp:heading -->\n`,
      p(`It&#8217;s <b>damp</b> again, so the paper hangs by the stove for the whole of day ${index}.`),
      block('acme/weather', '<div data-wind=7>Gale<br/></div>', { days: index }),
    ),
  );
  await expectOnlyThatParagraphToChange(`\ufeff${post(samplePost, ...sections)}\n\n\n`);
  expect(screen.getAllByLabelText('Weather')).toHaveLength(100);
});
