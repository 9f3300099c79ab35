import userEvent from '@testing-library/user-event';
import { expect, test } from 'vitest';
import { expectFocusKept } from '../../src/testing/index.js';
import { page } from './accessible-cases.js';
import { testExpectFocusKept } from './focus-cases.js';

testExpectFocusKept(userEvent);

test('passes a Tab off the end of the page', async () => {
  page('<button>Last</button>').firstChild.focus();
  await expectFocusKept(() => userEvent.tab());
  expect(document.body).toHaveFocus();
});

test('passes a click on a disabled button', async () => {
  const [field, button] = page('<input><button disabled>Send</button>').children;
  field.focus();
  await expect(expectFocusKept(() => userEvent.click(button))).resolves.toBeUndefined();
});
