import { render, screen } from '@testing-library/react';
import { test } from 'vitest';
import content from '../src/content.css?inline';
import editor from '../src/editor.css?inline';
import { Toolbar, ToolbarButton } from '../src/index.js';
import kit from '../src/styles.css?inline';
import { addToPage, computedStyles, hostHtml } from './support/host-page.js';
import { forceColors } from './support/cdp.js';

test("the stylesheets change no computed style of the host's elements", ({ expect }) => {
  const page = addToPage('<iframe></iframe>').firstChild.contentDocument;
  page.body.innerHTML = hostHtml;
  const elements = [...page.querySelectorAll('*')];
  const before = computedStyles(elements);
  page.head.append(Object.assign(page.createElement('style'), { textContent: kit + editor + content }));
  expect(page.defaultView.getComputedStyle(page.body).getPropertyValue('--quoin-radius')).not.toBe('');
  expect(computedStyles(elements)).toEqual(before);
});

test.for(['none', 'active'])(
  'a pressed button looks unlike the rest (forced colours: %s)',
  async (forcedColors, { expect }) => {
    if (forcedColors === 'active') await forceColors();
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
