import { render } from '@testing-library/react';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { expectAccessible } from '../../src/testing/index.js';

export function page(html) {
  const element = document.body.appendChild(document.createElement('div'));
  element.innerHTML = html;
  onTestFinished(() => element.remove());
  return element;
}

/** What holds in jsdom and in a browser alike. */
export function testExpectAccessible() {
  afterEach(() => vi.useRealTimers());

  test('passes sound markup, given as nothing, an element or a render result', async () => {
    const view = render(<button>Save</button>);
    for (const target of [undefined, view.container, view]) {
      await expect(expectAccessible(target)).resolves.toBeUndefined();
    }
  });

  test('lists each rule, element and fix', async () => {
    page('<button id="save"></button><img id="logo" src="data:,">');
    const { message } = await expectAccessible().catch((error) => error);
    expect(message).toMatch(/^Found 2 accessibility violations\./);
    expect(message).toMatch(/button-name: .*\n {2}#save\n {4}<button id="save"><\/button>\n {4}Fix any/);
    expect(message).toMatch(/image-alt: [^]*#logo[^]*alt attribute[^]*https:/);
  });

  test.each([
    ['in an open dialog', '<dialog open><button></button></dialog>', 'button-name'],
    ['under aria-hidden', '<div aria-hidden="true"><button>Go</button></div>', 'aria-hidden-focus'],
    ['on a frame', '<iframe></iframe>', 'frame-title'],
  ])('finds a fault %s', async (_, html, rule) => {
    await expect(expectAccessible(page(html))).rejects.toThrow(`${rule}: `);
  });

  test('looks into shadow roots', async () => {
    const root = page('').attachShadow({ mode: 'open' });
    root.innerHTML = '<p><button></button></p>';
    await expect(expectAccessible(root.host)).rejects.toThrow('>>> button');
    await expect(expectAccessible(root.firstChild)).rejects.toThrow('button-name: ');
  });

  test('refuses what it cannot check', async () => {
    for (const [target, message] of [
      [null, 'is null'],
      ['<button></button>', 'is a string'],
      [Promise.resolve(), 'needs an await'],
      [<button key="" />, 'needs rendering'],
      [document.createElement('button'), 'not in the document'],
      [page(''), 'is empty'],
      [page('<p hidden><button></button></p>').firstChild, 'is hidden'],
      [page('<iframe></iframe>').firstChild.contentDocument.body, 'another document'],
    ]) {
      await expect(expectAccessible(target)).rejects.toThrow(message);
    }
  });

  test('does not pass an element that is removed while it waits', async () => {
    const element = page('<button></button>');
    const check = expectAccessible(element);
    element.remove();
    await expect(check).rejects.toThrow('await missing');
  });

  test('waives one rule, for one call, and only with a reason', async () => {
    const element = page('<button></button>');
    const waiving = (waive) => expectAccessible(element, { waive });
    await waiving({ 'button-name': 'The host page names it.' });
    await expect(waiving({ 'image-alt': 'Decorative.' })).rejects.toThrow('button-name: ');
    for (const waive of [{ 'button-name': ' ' }, { 'button-name': true }, ['button-name'], 'button-name']) {
      await expect(waiving(waive)).rejects.toThrow('written reason');
    }
    await expect(waiving({ 'buton-name': 'A typo.' })).rejects.toThrow('Cannot waive "buton-name"');
    await expect(expectAccessible(element, { rules: {} })).rejects.toThrow('no option "rules"');
  });

  test('calls made at once each get their own answer', async () => {
    const checks = ['<button></button>', '<p>Fine</p>', '<input>'].map((html) =>
      expectAccessible(page(html)),
    );
    const results = await Promise.allSettled(checks);
    expect(results.map(({ reason }) => reason?.message.match(/\n([\w-]+):/)[1])).toEqual([
      'button-name',
      undefined,
      'label',
    ]);
  });

  test('works under fake timers, and does not move their time', async () => {
    vi.useFakeTimers();
    const later = vi.fn();
    setTimeout(later, 0);
    await expect(expectAccessible(page('<button></button>'))).rejects.toThrow('button-name: ');
    expect(later).not.toHaveBeenCalled();
    expect(vi.isFakeTimers()).toBe(true);
  });
}
