import axe from 'axe-core';
import { expect, onTestFinished, test, vi } from 'vitest';
import { expectAccessible } from '../../src/testing/index.js';
import { page, testExpectAccessible } from './accessible-cases.js';

testExpectAccessible();

test('without layout, the rules that need it give no verdict and ask nothing that jsdom lacks', async () => {
  const canvas = vi.spyOn(HTMLCanvasElement.prototype, 'getContext');
  const styles = vi.spyOn(window, 'getComputedStyle');
  page(`<p style="color: #eee">Pale <a href="/a">link</a></p><button aria-label="Save it">Save</button>
    <button>Next</button><video autoplay src="data:,"></video>`);
  await expectAccessible();
  expect(canvas).not.toHaveBeenCalled();
  expect(styles.mock.calls.filter(([, pseudo]) => pseudo)).toEqual([]);
});

test('a rule that throws is not a pass', async () => {
  const evaluate = () => {
    throw new Error('Broken');
  };
  axe.configure({ checks: [{ id: 'has-alt', evaluate }] });
  onTestFinished(() => axe.reset());
  await expect(expectAccessible(page('<img alt="">'))).rejects.toThrow(/could not run .*image-alt.*Broken/);
});

test('without axe-core, the message gives the command that installs it', async () => {
  vi.resetModules();
  vi.doMock('axe-core', () => Promise.reject(new Error('Not found')));
  onTestFinished(() => vi.doUnmock('axe-core'));
  const fresh = await import('../../src/testing/index.js');
  await expect(fresh.expectAccessible(page('<p>Hi</p>'))).rejects.toThrow('npm install --save-dev axe-core');
});
