import { render, screen } from '@testing-library/react';
import { expect, onTestFinished, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import '../../src/content.css';
import { click, coreRegistry, editing, p, selectBlock } from '../editor/editing.js';
import { expectNoViolations } from '../support/axe.js';
import { expectFocus } from '../support/focus.js';

const registry = coreRegistry();
const make = (name, attributes, ...inner) => registry.createBlock(`core/${name}`, attributes, inner);
const write = (...made) => registry.serialize(make(...made));
const first = (editor) => registry.parse(editor.markup)[0];

const FILM = 'https://example.com/film';
const player = (title) => ({
  type: 'video',
  title,
  provider_name: 'Tide Films',
  html: '<iframe title="Player" width="640" height="360"></iframe>',
});

/** A resolver whose replies the test gives. */
function lookups() {
  const waiting = new Map();
  const resolveEmbed = (url) => new Promise((resolve, reject) => waiting.set(url, { resolve, reject }));
  return { waiting, resolveEmbed };
}

test('an address is embedded by keys in one undo step, and a late reply is ignored', async () => {
  const { waiting, resolveEmbed } = lookups();
  const editor = await editing({ registry, resolveEmbed }, write('embed'));
  await click('Address to embed', 'textbox');
  await editor.type('javascript:a{Enter}');
  expect(screen.getByRole('textbox', { description: /web address/ })).toBe(document.activeElement);
  await userEvent.fill(document.activeElement, 'example.com/slow');
  await editor.press('Enter');
  await expectFocus('group', 'Embed');
  await screen.findByText('Looking up…');
  await click('Replace');
  await userEvent.fill(screen.getByRole('textbox', { name: 'Address to embed' }), FILM);
  await editor.press('Enter');
  await expectFocus('group', 'Embed');
  waiting.get(FILM).resolve(player('Dusk'));
  waiting.get('https://example.com/slow').resolve(player('Late'));
  await screen.findByTitle('Dusk');
  expect(first(editor).attributes).toMatchObject({
    url: FILM,
    type: 'video',
    providerNameSlug: 'tide-films',
    className: 'wp-embed-aspect-16-9 wp-has-aspect-ratio',
  });
  await expectNoViolations();
  await editor.press('Mod+z');
  expect(first(editor).attributes).toMatchObject({ url: 'https://example.com/slow', allowResponsive: true });
  await editor.press('Mod+z');
  expect(editor.markup).toBe(editor.original);
});

test('the frame cannot reach the editor, and takes neither clicks nor keys; opening changes nothing', async () => {
  const reports = [];
  const listen = ({ data }) => data?.fromEmbed && reports.push(data.fromEmbed);
  addEventListener('message', listen);
  onTestFinished(() => removeEventListener('message', listen));
  const html = `<input aria-label="Trap"><script>
    let result = 'reached';
    try { parent.document.title; } catch { result = 'blocked'; }
    document.querySelector('input').focus();
    parent.postMessage({ fromEmbed: result }, '*');
  </script>`;
  const { waiting, resolveEmbed } = lookups();
  const editor = await editing({ registry, resolveEmbed }, p('a|'), write('embed', { url: FILM }), p('b'));
  const field = document.activeElement;
  waiting.get(FILM).resolve({ type: 'rich', html, height: 90 });
  await expect.poll(() => reports).toEqual(['blocked']);
  await expect.poll(() => screen.getByTitle(/example\.com/).getAttribute('sandbox')).toBe('');
  expect(document.activeElement).toBe(field);
  expect(editor).toShow(p('a|'), write('embed', { url: FILM }), p('b'));
  await editor.press('ArrowDown');
  await expectFocus('group', 'Embed');
  await editor.press('ArrowDown');
  expect(document.activeElement.textContent).toBe('b');
  await userEvent.click(screen.getByRole('group', { name: 'Embed' }));
  await expectFocus('group', 'Embed');
  await editor.press('Tab');
  expect(document.activeElement.localName).not.toBe('iframe');
  expect(editor.changes).toEqual([]);
});

test('a pasted address that fails can be tried again, or made a link', async () => {
  const { waiting, resolveEmbed } = lookups();
  const editor = await editing({ registry, resolveEmbed }, p('|'));
  await editor.paste(FILM);
  await expectFocus('group', 'Embed');
  waiting.get(FILM).reject(new Error('The site is down.'));
  await screen.findByText('The site is down.');
  await expectNoViolations();
  await editor.press('Tab');
  await expectFocus('button', 'Try again');
  await editor.press('Enter');
  await expectFocus('group', 'Embed');
  waiting.get(FILM).resolve(null);
  await userEvent.click(await screen.findByRole('button', { name: 'Convert to link' }));
  expect(editor).toShow(p(`<a href="${FILM}">${FILM}|</a>`));
});

test('with no resolver, only a known address or a frame is pasted as an embed, and shows as a card', async () => {
  const editor = await editing({ registry }, p('|'));
  await editor.paste(FILM);
  await editor.paste('https://youtu.be/a');
  expect(editor.markup).not.toContain('wp:embed');
  await editor.press('Enter');
  await editor.paste('https://youtu.be/a');
  await screen.findByText('https://youtu.be/a', { selector: 'bdi' });
  await editor.press('Enter');
  await editor.paste('<iframe src="https://example.com/map"></iframe>');
  expect(registry.parse(editor.markup).flatMap(({ attributes }) => attributes.url ?? [])).toEqual([
    'https://youtu.be/a',
    'https://example.com/map',
  ]);
  expect(document.querySelector('iframe')).toBeNull();
});

test('a social link is added, and given its address and label by keys', async () => {
  const editor = await editing(
    { registry },
    write('social-links', {}, make('social-link', { service: 'feed', url: '/feed' })),
  );
  await selectBlock('Social links');
  await click('Add block to Social links');
  await editor.type('masto');
  await click('Mastodon');
  await expectFocus('button', 'Mastodon');
  await editor.press('Enter');
  await expectFocus('textbox', 'Address');
  await expectNoViolations();
  await editor.type('example.com/@a{Tab}Us{Enter}');
  await expectFocus('button', 'Us');
  expect(first(editor).innerBlocks[1].attributes).toMatchObject({
    service: 'mastodon',
    url: 'https://example.com/@a',
    label: 'Us',
  });
  await editor.press('Mod+z');
  expect(first(editor).innerBlocks[1].attributes.url).toBeUndefined();
  await selectBlock('Social link: Feed');
  await editor.press('Enter');
  await expectFocus('textbox', 'Address');
  await editor.press('Escape');
  await expectFocus('group', 'Social link: Feed');
});

test('a search block is written by keys', async () => {
  const editor = await editing({ registry }, write('search'));
  await click('Search label', 'textbox');
  await editor.type('Log{Tab}');
  await expectFocus('textbox', 'Placeholder text');
  await editor.type('Tides{Tab}');
  await expectFocus('textbox', 'Button text');
  await editor.type('Go');
  await expectNoViolations();
  await userEvent.selectOptions(screen.getByRole('combobox', { name: 'Button' }), 'Inside the field');
  expect(first(editor).attributes).toMatchObject({
    label: 'Log',
    placeholder: 'Tides',
    buttonText: 'Go',
    buttonPosition: 'button-inside',
  });
});

test('a search block’s hidden label is edited as text, and stored as HTML', async () => {
  const editor = await editing({ registry }, write('search', { showLabel: false, label: 'Q &amp; A' }));
  await click('Placeholder text', 'textbox');
  const field = await screen.findByRole('textbox', { name: 'Hidden label' });
  expect(field).toHaveValue('Q & A');
  await userEvent.fill(field, 'Find <b> & more');
  expect(first(editor).attributes.label).toBe('Find &lt;b&gt; &amp; more');
});

test('published, the form sends its words and the links have names; the preview has them too', async () => {
  const markup =
    write('search', { showLabel: false, buttonUseIcon: true, query: { type: 'page' } }) +
    write('social-links', {}, make('social-link', { service: 'github', url: FILM }));
  const __html = await registry.render(markup);
  const { unmount } = render(<div className="quoin-content" dangerouslySetInnerHTML={{ __html }} />);
  screen.getByRole('link', { name: 'GitHub' });
  await expectNoViolations();
  let sent;
  screen.getByRole('search', { name: 'Search' }).addEventListener('submit', (event) => {
    event.preventDefault();
    sent = String(new URLSearchParams(new FormData(event.target)));
  });
  await userEvent.type(screen.getByRole('searchbox', { name: 'Search' }), 'low tide{Enter}');
  expect(sent).toBe('s=low+tide&type=page');
  unmount();

  const editor = await editing(
    { registry, resolveEmbed: async () => player('Dusk') },
    p('|'),
    markup,
    write('embed', { url: FILM }),
  );
  await editor.press('Mod+Alt+Shift+P');
  const frame = await screen.findByTitle('The post as published');
  await expect
    .poll(() => frame.contentDocument.querySelectorAll('form[role=search], iframe[title=Dusk]').length)
    .toBe(2);
});
