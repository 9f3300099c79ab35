import { cleanup, configure } from '@testing-library/react';
import { afterEach, beforeEach, vi } from 'vitest';
import { loadEverything } from '../../src/editor/on-demand.js';

// As long as `expect.poll` waits, since a busy machine can stall a page for more than the usual second.
configure({ asyncUtilTimeout: 10_000 });

// React and the kit report misuse on the console, so a test fails on any message that it did not ask for.
// To expect one: vi.spyOn(console, 'error').mockImplementation(() => {}).
let complaints = [];

beforeEach(() => {
  complaints = [];
  for (const level of ['error', 'warn']) {
    vi.spyOn(console, level).mockImplementation((...parts) => complaints.push(parts.join(' ')));
  }
});

// A test is quicker than a person, and would not wait for the parts of an editor that are fetched on demand.
if (typeof document !== 'undefined') beforeEach(loadEverything);

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
  if (complaints.length > 0) throw new Error(`The console was not clean:\n${complaints.join('\n')}`);
});
