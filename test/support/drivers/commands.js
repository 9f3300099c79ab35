// These run in Node, and do with a driver's page what ../browser-commands.js and Vitest's own commands do with Playwright.
import { parseKeyDef } from '@vitest/browser';
import { hostStylesheets, readCorpus } from '../browser-commands.js';

const aliases = { ControlOrMeta: process.platform === 'darwin' ? 'Meta' : 'Control', Space: ' ' };
const keyOf = (name) => aliases[name] ?? name;

/** Types text in `userEvent.keyboard`'s notation, and gives the keys that it leaves held. */
async function keyboard({ page }, text, { unreleased }) {
  const held = new Set(unreleased);
  for (const { keyDef, releasePrevious, releaseSelf, repeat } of parseKeyDef(text)) {
    const key = keyOf(keyDef.key === 'Unknown' ? keyDef.code : keyDef.key);
    if (held.delete(key)) await page.keyboard.up(key);
    if (releasePrevious) continue;
    for (let count = releaseSelf ? 1 : 0; count < repeat; count++) await page.keyboard.down(key);
    if (releaseSelf) await page.keyboard.press(key);
    else held.add(key);
  }
  return { unreleased: [...held] };
}

async function holding(page, keys, act) {
  for (const key of keys) await page.keyboard.down(keyOf(key));
  try {
    await act();
  } finally {
    for (const key of keys.toReversed()) await page.keyboard.up(keyOf(key));
  }
}

export const userEventCommands = {
  __vitest_keyboard: keyboard,
  async __vitest_type(context, selector, text, state) {
    await context.page.evaluate(
      (wanted) => document.querySelector('[data-vitest]').contentDocument.querySelector(wanted).focus(),
      selector,
    );
    return keyboard(context, text, state);
  },
  async __vitest_cleanup({ page }, { unreleased }) {
    for (const key of unreleased) await page.keyboard.up(key);
  },
};

export const commands = {
  hostStylesheets,
  readCorpus,
  // There is one page, so the clipboard is always free.
  holdClipboard() {},
  press({ page }, combination) {
    const keys = combination.split(/\+(?!$)/);
    return holding(page, keys.slice(0, -1), () => page.keyboard.press(keyOf(keys.at(-1))));
  },
  async mouse({ page }, { x, y }, button) {
    // WebDriver refuses a point outside the window.
    const { width, height } = page.viewport();
    const within = (value, size) => Math.min(Math.max(value, 0), size - 1);
    await page.mouse.move(within(x, width), within(y, height));
    if (button) await page.mouse[button]();
  },
  click: ({ page }, { x, y }, { modifiers = [], button, count, delay }) =>
    holding(page, modifiers, () => page.mouse.click(x, y, { button, count, delay })),
  async wheel({ page }, { x, y }, delta) {
    await page.mouse.move(x, y);
    await page.mouse.wheel({ deltaX: delta.x, deltaY: delta.y });
  },
  endTest: (context) => commands.mouse(context, { x: Infinity, y: Infinity }),
};
