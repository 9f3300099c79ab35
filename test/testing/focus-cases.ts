import { afterEach, expect, test, vi } from 'vitest';
import { expectFocusKept } from '../../src/testing/index.js';
import { page } from './accessible-cases.js';

const html = '<p>Text</p><div><button>Delete</button></div><button>Other</button>';
const frame = () => new Promise((resume) => requestAnimationFrame(resume));

function scene(onClick = () => {}, root = page('')) {
  root.innerHTML = html;
  const [button, other] = root.querySelectorAll('button');
  button.addEventListener('click', () => onClick(button, other));
  return { button, other, text: root.firstChild };
}

const faults = [
  ['removed', (button) => button.parentElement.remove()],
  ['hidden', (button) => (button.parentElement.hidden = true)],
  ['disabled', (button) => (button.disabled = true)],
  ['made inert', (button) => button.parentElement.setAttribute('inert', '')],
  ['blurred', (button) => button.blur()],
];

/** What holds in jsdom and in a browser alike, given that environment's way to click and type. */
export function testExpectFocusKept(user) {
  afterEach(() => vi.useRealTimers());

  test.each(faults)('fails when the focused element is %s', async (cause, fault) => {
    const { button } = scene(fault);
    await expect(expectFocusKept(() => user.click(button))).rejects.toThrow(
      `<button> Delete was ${cause} while it had focus, after a click on <button> Delete.`,
    );
  });

  test.each(faults)('fails when it is %s in a shadow root', async (cause, fault) => {
    const { button, other } = scene(fault, page('').attachShadow({ mode: 'open' }));
    other.focus();
    const steps = () => {
      button.focus();
      button.click();
    };
    await expect(expectFocusKept(steps)).rejects.toThrow(`<button> Delete was ${cause}`);
  });

  test.each(faults)('reports once that it was %s, though the user went on', async (cause, fault) => {
    const { button, other } = scene(fault);
    button.focus();
    const { message } = await expectFocusKept(async () => {
      await user.keyboard('{Enter}');
      await user.click(other);
    }).catch((error) => error);
    expect(message.match(/<button>.*/g)).toEqual([
      `<button> Delete was ${cause} while it had focus, after the key Enter.`,
    ]);
  });

  test('fails when focus is mended only frames later', async () => {
    const { button, other } = scene();
    const steps = async () => {
      button.focus();
      button.remove();
      for (let count = 0; count < 3; count++)
        await frame().then(() => new Promise((resume) => setTimeout(resume)));
      other.focus();
    };
    await expect(expectFocusKept(steps)).rejects.toThrow('was removed');
  });

  test.each([
    ['at once', (mend) => mend()],
    ['in a microtask', (mend) => queueMicrotask(mend)],
    ['in the next task', (mend) => setTimeout(mend)],
    ['in the next frame', (mend) => requestAnimationFrame(mend)],
  ])('passes a loss that is mended %s', async (_, schedule) => {
    const { button, other } = scene(() => {
      button.remove();
      schedule(() => other.focus());
    });
    await expectFocusKept(() => user.click(button));
    expect(document.activeElement).toBe(other);
  });

  test('passes a click on empty space, even one that closes what had focus', async () => {
    const { button, other, text } = scene();
    await expectFocusKept(async () => {
      await user.click(other);
      await user.click(text);
      other.remove();
      await user.click(button);
      text.addEventListener('pointerdown', () => button.remove());
      await user.click(text);
    });
    expect(document.activeElement).toBe(document.body);
  });

  test('fails when Tab reaches an element that blurs itself', async () => {
    const { button, other } = scene();
    other.addEventListener('focus', () => other.blur());
    button.focus();
    await expect(expectFocusKept(() => user.keyboard('{Tab}'))).rejects.toThrow('<button> Other was blurred');
  });

  test('works under fake timers', async () => {
    vi.useFakeTimers();
    const { button, other } = scene();
    button.focus();
    await expectFocusKept(() => {
      button.remove();
      setTimeout(() => other.focus());
    });
    await expect(expectFocusKept(() => other.remove())).rejects.toThrow('Other was removed');
  });

  test('watches the document that it is given', async () => {
    const { contentDocument } = page('<iframe></iframe>').firstChild;
    const { button } = scene(undefined, contentDocument.body);
    button.focus();
    await expect(expectFocusKept(() => button.remove(), { document: contentDocument })).rejects.toThrow(
      'Delete was removed',
    );
  });

  test('hands on the result or the error of the steps', async () => {
    scene().button.focus();
    expect(await expectFocusKept(async () => 7)).toBe(7);
    await expect(expectFocusKept(() => Promise.reject(new Error('Mine')))).rejects.toThrow(/^Mine$/);
  });

  test('misuse is refused', async () => {
    const { button } = scene(() => button.remove());
    await expect(expectFocusKept(() => button.click())).rejects.toThrow('Nothing had focus');
    await expect(expectFocusKept(Promise.resolve())).rejects.toThrow('takes a function');
    await expect(expectFocusKept(() => {}, { document: null })).rejects.toThrow('must be a document');
  });
}
