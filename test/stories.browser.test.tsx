import { render } from '@testing-library/react';
import { describe, test } from 'vitest';
import { commands, page } from 'vitest/browser';
import { findViolations } from './support/axe.js';
import { eachStory, storyFiles } from './support/stories.js';

describe.each(storyFiles)('%s', (_path, load) => {
  test('has a docs page with a keyboard table', async ({ expect }) => {
    const { default: meta } = await load();
    expect(meta.component).toBeDefined();
    expect(meta.parameters.keyboard).toBeInstanceOf(Array);
  });

  test.for(['light', 'dark'])('passes axe in %s', (theme, { expect }) =>
    eachStory(load, { theme }, async (name) => {
      expect(getComputedStyle(document.body).colorScheme).toBe(theme);
      expect.soft(await findViolations(), name).toEqual([]);
    }),
  );

  test('passes axe in forced colours, right to left', async ({ expect }) => {
    await commands.emulateMedia({ forcedColors: 'active' });
    await eachStory(load, { direction: 'rtl' }, async (name) =>
      expect.soft(await findViolations(), name).toEqual([]),
    );
  });

  test('passes axe at 320 px, with no sideways scrolling', async ({ expect, onTestFinished }) => {
    const { innerWidth, innerHeight } = window;
    onTestFinished(() => page.viewport(innerWidth, innerHeight));
    await page.viewport(320, 640);
    await eachStory(load, {}, async (name) => {
      expect.soft(await findViolations(), name).toEqual([]);
      const { scrollWidth, clientWidth } = document.documentElement;
      expect.soft(scrollWidth, name).toBeLessThanOrEqual(clientWidth);
    });
  });
});

test('the check finds faint text and small targets', async ({ expect }) => {
  render(
    <div style={{ color: '#bbb', display: 'grid' }}>
      Faint
      <button style={{ height: 12, fontSize: 6 }}>One</button>
      <button style={{ height: 12, fontSize: 6 }}>Two</button>
    </div>,
  );
  const rules = (await findViolations()).map((fault) => fault.split(':')[0]);
  expect([...new Set(rules)]).toEqual(['color-contrast', 'target-size']);
});
