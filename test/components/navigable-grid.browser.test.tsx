import { render, screen } from '@testing-library/react';
import { describe, expect, test } from 'vitest';
import { NavigableGrid } from '../../src/index.js';
import { expectNoViolations } from '../support/axe.js';
import { walk } from '../support/focus.js';
import { backKey, forwardKey } from '../support/keys.js';

// 1 2 3
// 4 5 6
// 7 8
function show({ dir, disabled, ...props } = {}) {
  render(
    <NavigableGrid
      label="Numbers"
      dir={dir}
      style={{ display: 'flex', flexWrap: 'wrap', width: 120 }}
      {...props}
    >
      {[...'12345678'].map((name) => (
        <button key={name} style={{ width: 40, height: 40 }} disabled={disabled?.includes(name)}>
          {name}
        </button>
      ))}
    </NavigableGrid>,
  );
  screen.getByText('1').focus();
}

const path = async (...keys) => (await walk(...keys)).join('');

describe.each(['ltr', 'rtl'])('%s', (dir) => {
  test('the arrows move in two dimensions and stop at the edges', async () => {
    show({ dir });
    const [on, back] = [forwardKey(dir), backKey(dir)];
    expect(await path(back, 'ArrowUp', on, 'ArrowDown', on, on, back, 'ArrowUp')).toBe('11256763');
    await expectNoViolations();
  });

  test('Down into a short last row lands on its nearest item', async () => {
    show({ dir });
    expect(await path('End', 'ArrowDown', 'ArrowDown', 'ArrowDown', 'ArrowUp')).toBe('36885');
  });

  test('Home, End and the page keys', async () => {
    show({ dir });
    expect(await path('ArrowDown', 'End', 'Home', 'Control+End', 'PageUp', 'PageDown', 'Control+Home')).toBe(
      '4648281',
    );
  });
});

test('columns are measured again when the items wrap differently', async () => {
  show();
  screen.getByRole('group').style.width = '160px';
  expect(await path('ArrowDown')).toBe('5');
});

test('a disabled item is passed over, and the column is kept', async () => {
  show({ disabled: '4' });
  expect(await path('ArrowDown', 'ArrowUp')).toBe('71');
});

test('with cycle, the edges join', async () => {
  show({ cycle: true });
  expect(await path('ArrowUp', 'ArrowDown', 'ArrowLeft', 'ArrowRight')).toBe('7181');
});
