import { cleanup, configure } from '@testing-library/react';
import { afterEach, beforeEach, vi } from 'vitest';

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

afterEach(() => {
  cleanup();
  vi.restoreAllMocks();
  if (complaints.length > 0) throw new Error(`The console was not clean:\n${complaints.join('\n')}`);
});
