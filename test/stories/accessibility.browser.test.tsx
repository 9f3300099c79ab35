import { render } from '@testing-library/react';
import { describe, test } from 'vitest';
import { commands, page } from 'vitest/browser';
import { findViolations } from '../support/axe.js';
import { addToPage, computedStyles, hostHtml } from '../support/host-page.js';
import { press } from '../support/keys.js';
import { eachStory, storyFiles } from '../support/stories.js';
import { findBareText } from '../support/translator.js';

function hasOutline(element) {
  const { outlineStyle, outlineWidth } = getComputedStyle(element);
  // The editor's blocks draw their mark on a box of their own.
  const mark = getComputedStyle(element, '::after');
  return (
    (outlineStyle !== 'none' && parseFloat(outlineWidth) >= 2) ||
    (element.contains(document.activeElement) &&
      mark.content !== 'none' &&
      parseFloat(mark.borderInlineStartWidth) >= 2)
  );
}

/** Tabs through a story, and gives the stops that show no outline. */
async function findUnmarkedStops(container) {
  const seen = new Set();
  const unmarked = [];
  for (await press('Shift'); seen.size < 12; await press('Tab')) {
    if (seen.size === 0 && !container.contains(document.activeElement))
      container.querySelector('a, button:enabled, input:enabled, [tabindex="0"]')?.focus();
    const focused = document.activeElement;
    if (seen.has(focused) || !container.contains(focused)) break;
    seen.add(focused);
    // A field may draw its ring on the box around it, and a hidden input on the element beside it.
    const near = [
      focused,
      focused.parentElement,
      focused.parentElement.parentElement,
      focused.nextElementSibling,
    ];
    if (!near.some((element) => element && hasOutline(element))) unmarked.push(focused.cloneNode().outerHTML);
  }
  return unmarked;
}

// Each pass is slow, so each checks several things. The audit has the light, wide one.
describe.each(storyFiles)('%s', (path, load) => {
  test('has a docs page with a keyboard table', async ({ expect }) => {
    const { default: meta } = await load();
    expect(meta.component).toBeDefined();
    expect(meta.parameters.keyboard).toBeInstanceOf(Array);
  });

  // The editor has panels that only a wide window shows.
  const widths = path.startsWith('stories/editor/') ? [320, 1200] : [320];
  test.for(widths)(
    'passes axe in dark, fits the window, leaves the host alone and can be translated: %i px',
    async (width, { expect, onTestFinished }) => {
      const { innerWidth, innerHeight } = window;
      onTestFinished(() => page.viewport(innerWidth, innerHeight));
      await page.viewport(width, innerHeight);
      // Its own size and colours, since Storybook's frame styles the body and a tall story brings a scrollbar.
      const host = addToPage(
        `<div inert style="width: 280px; color: black; color-scheme: light">${hostHtml}</div>`,
      );
      const elements = [...host.querySelectorAll('main, main *')];
      const read = () => [
        computedStyles(elements),
        [document.documentElement, document.body].map((root) => root.getAttribute('style')),
      ];
      const before = read();
      await eachStory(load, { theme: 'dark' }, async (name, container) => {
        expect(getComputedStyle(document.body).colorScheme).toBe('dark');
        expect.soft(read(), name).toEqual(before);
        expect.soft(await findViolations(), name).toEqual([]);
        expect
          .soft(
            findBareText(container).map(({ outerHTML }) => outerHTML),
            name,
          )
          .toEqual([]);
        const { scrollWidth, clientWidth } = document.documentElement;
        expect.soft(scrollWidth, name).toBeLessThanOrEqual(clientWidth);
      });
    },
  );

  test('passes axe in forced colours, right to left, and shows focus though the host removes outlines', async ({
    expect,
  }) => {
    await commands.emulateMedia({ forcedColors: 'active' });
    addToPage(
      '<style>html body *:focus, *:focus-visible { outline: none } * { outline: 0 !important }</style>',
    );
    await eachStory(load, { direction: 'rtl' }, async (name, container) => {
      expect.soft(await findViolations(), name).toEqual([]);
      expect.soft(await findUnmarkedStops(container), name).toEqual([]);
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
