import { describe, expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import { expectAccessible } from '../../src/testing/index.js';
import { page, testExpectAccessible } from './accessible-cases.js';
import { testExpectFocusKept } from './focus-cases.js';

describe('expectAccessible', () => {
  testExpectAccessible();

  const tiny =
    '<button style="all: unset; display: block; width: 9px; height: 9px" aria-label="Go"></button>';

  test.each([
    ['color-contrast', '<p style="color: #eee; background: #fff">Pale text</p>'],
    ['target-size', tiny + tiny],
  ])('with layout, it judges %s', async (rule, html) => {
    await expect(expectAccessible(page(html))).rejects.toThrow(`${rule}: `);
  });
});

describe('expectFocusKept', () => testExpectFocusKept(userEvent));
