import { render } from '@testing-library/react';
import { expect, test } from 'vitest';
import { ContrastChecker } from '../../src/components/contrast-checker/contrast-checker.js';
import { describeContract } from '../support/contract.js';
import fc from 'fast-check';
import { colord } from 'colord';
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
  [{ textColor: 'var(--ink)' }, /^$/],
])('%j gives %s', (props, message) => {
  const { container } = render(<ContrastChecker backgroundColor="#fff" {...props} />);
  expect(container.textContent).toMatch(message);
});

test('the colour that it suggests always passes', () => {
  const channel = fc.integer({ min: 0, max: 255 });
  const color = fc.record({ r: channel, g: channel, b: channel }).map(colord);
  fc.assert(
    fc.property(color, color, (text, background) => {
      const suggestion = findShortfall(text, background, undefined, 4.5)?.suggestion ?? text;
      expect(background.contrast(suggestion)).toBeGreaterThanOrEqual(4.5);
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
