import { render, screen } from '@testing-library/react';
import { describe, onTestFinished, test } from 'vitest';
import { commands } from 'vitest/browser';
import content from '../src/content.css?inline';
import editor from '../src/editor.css?inline';
import { Toolbar, ToolbarButton } from '../src/index.js';
import kit from '../src/styles.css?inline';
import { press } from './support/keys.js';
import { eachStory, storyFiles } from './support/stories.js';

const hostHtml = `<main><h1>Host</h1><p>Text, <a href="#a">a link</a> and <code>code</code></p><ul><li>Item</li></ul>
  <label>Field <input></label><select></select><textarea></textarea><button aria-pressed="true">Button</button>
  <fieldset><legend>Group</legend></fieldset><figure><img alt=""><figcaption>Caption</figcaption></figure>
  <div role="toolbar"></div><div role="menu"></div><div contenteditable></div><kbd>K</kbd><dialog></dialog></main>`;

function computedStyles(elements) {
  return elements.map((element) => {
    const style = element.ownerDocument.defaultView.getComputedStyle(element);
    return [...style]
      .filter((name) => !name.startsWith('--'))
      .map((name) => `${name}: ${style.getPropertyValue(name)}`);
  });
}

function addToPage(html) {
  const holder = document.createElement('div');
  holder.innerHTML = html;
  document.body.prepend(holder);
  onTestFinished(() => holder.remove());
  return holder;
}

test("the stylesheets change no computed style of the host's elements", ({ expect }) => {
  const page = addToPage('<iframe></iframe>').firstChild.contentDocument;
  page.body.innerHTML = hostHtml;
  const elements = [...page.querySelectorAll('*')];
  const before = computedStyles(elements);
  page.head.append(Object.assign(page.createElement('style'), { textContent: kit + editor + content }));
  expect(page.defaultView.getComputedStyle(page.body).getPropertyValue('--quoin-radius')).not.toBe('');
  expect(computedStyles(elements)).toEqual(before);
});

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

describe.each(storyFiles)('%s', (_path, load) => {
  test("mounting changes no computed style of the host's elements", ({ expect }) => {
    // Its own size and colours, since Storybook's frame styles the body and a tall story brings a scrollbar.
    const host = addToPage(
      `<div inert style="width: 300px; color: black; color-scheme: light">${hostHtml}</div>`,
    );
    const elements = [...host.querySelectorAll('main, main *')];
    const overflow = () =>
      [document.documentElement, document.body].map((root) => root.getAttribute('style'));
    const before = [computedStyles(elements), overflow()];
    return eachStory(load, {}, (name) =>
      expect.soft([computedStyles(elements), overflow()], name).toEqual(before),
    );
  });

  test('focus shows in forced colours, though the host removes outlines', async ({ expect }) => {
    await commands.emulateMedia({ forcedColors: 'active' });
    addToPage(
      '<style>html body *:focus, *:focus-visible { outline: none } * { outline: 0 !important }</style>',
    );
    await eachStory(load, {}, async (name, container) => {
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
        if (!near.some((element) => element && hasOutline(element)))
          unmarked.push(focused.cloneNode().outerHTML);
      }
      expect.soft(unmarked, name).toEqual([]);
    });
  });
});

test.for(['none', 'active'])(
  'a pressed button looks unlike the rest (forced colours: %s)',
  async (forcedColors, { expect }) => {
    await commands.emulateMedia({ forcedColors });
    render(
      <Toolbar label="Formats">
        <ToolbarButton isPressed>On</ToolbarButton>
        <ToolbarButton isPressed={false}>Off</ToolbarButton>
      </Toolbar>,
    );
    const [on, off] = screen.getAllByRole('button').map((button) => getComputedStyle(button));
    expect(on.backgroundColor).not.toBe(off.backgroundColor);
    expect(on.color).not.toBe(off.color);
  },
);
