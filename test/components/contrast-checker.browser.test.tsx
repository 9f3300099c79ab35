import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ContrastChecker } from '../../src/components/contrast-checker/contrast-checker.js';
import { describeContract } from '../support/contract.js';
import fc from 'fast-check';
import { contrast } from '../../src/color/color.js';
import { parseColor } from '../../src/color/parse-color.js';
import { findShortfall } from '../../src/components/contrast-checker/contrast.js';
import { listen } from '../support/screen-reader.js';

describeContract(
  'ContrastChecker',
  (props) => <ContrastChecker textColor="#999" backgroundColor="#fff" {...props} />,
  '.quoin-contrast-checker',
);

test.each([
  [{ textColor: '#767676' }, /^$/],
  [{ textColor: '#777' }, /4\.47:1 and needs to be 4\.5:1\. Use a darker/],
  [{ textColor: '#777', fontSize: 24 }, /^$/],
  [{ textColor: '#777', fontSize: 19 }, /darker/],
  [{ textColor: '#777', fontSize: 19, isBold: true }, /^$/],
  [{ textColor: '#aaa', isLargeText: true }, /needs to be 3:1/],
  [{ textColor: 'white', backgroundColor: 'yellow' }, /darker/],
  [{ textColor: 'black', backgroundColor: 'navy' }, /lighter/],
  [{ textColor: '#0004' }, /more opaque colour/],
  [{ textColor: '#000c' }, /^$/],
  [{ textColor: '#fff', backgroundColor: '#0006' }, /shows through/],
  [{ textColor: '#767676', backgroundColor: 'transparent' }, /shows through/],
  [{ textColor: '#fff', backgroundColor: '#000d' }, /^$/],
  [{ textColor: '#fff', backgroundColor: '#0006', fallbackBackgroundColor: 'navy' }, /^$/],
  [{ fallbackTextColor: '#000', linkColor: 'gold' }, /^Links may/],
  [{ textColor: 'oklch(0.95 0 0)' }, /1\.16:1/],
  [{ textColor: 'color-mix(in srgb, black 20%, white)' }, /1\.6:1/],
  [{ textColor: 'rgb(from black 204 204 204)' }, /1\.6:1/],
  [{ textColor: 'var(--unset, #ccc)' }, /1\.6:1/],
  [{ textColor: 'currentColor', fallbackTextColor: '#ccc' }, /1\.6:1/],
  [{ textColor: 'navy', backgroundColor: 'currentcolor' }, /is 1:1/],
  [{ textColor: 'var(--unset)' }, /^Contrast was not checked\. .var\(--unset\). cannot be read/],
  [{ textColor: 'bad' }, /not checked/],
  [{ textColor: '#000', backgroundColor: 'linear-gradient(red, blue)' }, /not checked/],
  [{ textColor: null }, /^$/],
])('%j gives %s', (props, message) => {
  const { container } = render(<ContrastChecker backgroundColor="#fff" {...props} />);
  expect(container.textContent).toMatch(message);
});

test('variables and the inherited colour are read where it stands, and again when the theme changes', async () => {
  const { container } = render(
    <div style={{ '--paper': 'oklch(1 0 0)', color: '#ccc' }}>
      <ContrastChecker textColor="currentColor" backgroundColor="var(--paper)" />
    </div>,
  );
  expect(container.textContent).toMatch(/1\.6:1/);
  container.firstChild.style.setProperty('--paper', 'black');
  await expect.poll(() => container.textContent).toBe('');
});

test('the colour that it suggests always passes', () => {
  const channel = fc.integer({ min: 0, max: 255 });
  const color = fc.record({ r: channel, g: channel, b: channel, a: fc.constant(1) });
  fc.assert(
    fc.property(color, color, (text, background) => {
      const suggestion = findShortfall(text, background, undefined, 4.5)?.suggestion;
      expect(contrast(parseColor(suggestion) ?? text, background)).toBeGreaterThanOrEqual(4.5);
    }),
    { seed: 1 },
  );
});

test('it speaks politely, once for a kind of fault, and again when that is mended', async () => {
  const checker = (color) => <ContrastChecker textColor={color} backgroundColor="#fff" />;
  const { rerender } = render(checker('#000'));
  const heard = await listen();
  rerender(checker('#999'));
  await expect.poll(heard).toHaveLength(1);
  rerender(checker('#888'));
  rerender(checker('#000'));
  await expect
    .poll(heard)
    .toEqual([
      expect.stringMatching(/^polite: This text may be hard to read/),
      'polite: These colours have enough contrast.',
    ]);
});
