import { virtual } from '@guidepup/virtual-screen-reader';
import { render, screen } from '@testing-library/react';
import { expect, onTestFinished, test } from 'vitest';
import { cdp, page, server } from 'vitest/browser';
import { speak } from '../../src/a11y/speak.js';
import { spoken } from '../support/spoken.js';

test('a screen reader hears each message, also a repeated one', async () => {
  await virtual.start({ container: document.body });
  onTestFinished(() => virtual.stop());
  const heard = async () => (await virtual.spokenPhraseLog()).filter((phrase) => phrase.includes('Saved'));
  speak('Saved');
  await expect.poll(heard).toEqual(['polite: Saved']);
  speak('Saved');
  await expect.poll(heard).toEqual(['polite: Saved', 'polite: Saved']);
  speak('Saved twice', 'assertive');
  await expect.poll(heard).toContain('assertive: Saved twice');
});

test('messages spoken together are all kept, and stay text', async () => {
  speak('One.');
  speak('<img src=x>');
  await expect.poll(spoken).toContain('One.<img src=x>');
});

test('while a modal dialog is open, the message is inside it', async () => {
  render(
    <dialog aria-label="Settings">
      <button>Close</button>
    </dialog>,
  );
  document.querySelector('dialog').showModal();
  speak('Copied');
  await expect
    .poll(() => screen.getByRole('dialog').querySelector('[aria-live]')?.textContent)
    .toBe('Copied');
});

/** The text in Chromium's own accessibility tree under each live region, as "polite: Saved". */
async function liveText() {
  const { frameTree } = await cdp().send('Page.getFrameTree');
  const { frame } = frameTree.childFrames.find(({ frame }) => frame.url === location.href);
  const { nodes } = await cdp().send('Accessibility.getFullAXTree', { frameId: frame.id });
  const textOf = (node) =>
    node.role.value === 'StaticText'
      ? node.name.value
      : node.childIds.map((id) => textOf(nodes.find(({ nodeId }) => nodeId === id))).join('');
  return nodes.flatMap((node) => {
    const live = node.properties?.find(({ name }) => name === 'live');
    return live ? `${live.value.value}: ${textOf(node)}` : [];
  });
}

test.runIf(server.browser === 'chromium').each([
  ['the page', 'polite'],
  ['a modal dialog', 'assertive'],
])(
  'under automation, a message in %s is in the accessibility tree and no query finds it',
  async (place, politeness) => {
    const removeRegions = () =>
      document.querySelectorAll('[data-quoin-announcer]').forEach((host) => host.remove());
    const pretence = Object.getOwnPropertyDescriptor(navigator, 'webdriver');
    delete navigator.webdriver;
    removeRegions();
    onTestFinished(() => {
      Object.defineProperty(navigator, 'webdriver', pretence);
      removeRegions();
    });
    const Frame = place === 'the page' ? 'div' : 'dialog';
    const { unmount } = render(
      <Frame>
        <button>Published</button>
      </Frame>,
    );
    document.querySelector('dialog')?.showModal();
    speak('Published', politeness);
    await expect.poll(liveText).toContain(`${politeness}: Published`);
    expect(screen.getAllByText('Published')).toHaveLength(1);
    expect(page.getByText('Published').elements()).toHaveLength(1);
    unmount();
    expect(page.getByText('Published').elements()).toEqual([]);
  },
);
