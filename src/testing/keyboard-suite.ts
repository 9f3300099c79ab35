import { refuseUnknownOptions, toElement, type Rendered } from './arguments.js';
import { button, checkbox, disclosure, switchControl } from './patterns/buttons.js';
import { combobox } from './patterns/combobox.js';
import { listbox, radioGroup, tabs, toolbar } from './patterns/composites.js';
import { dialog } from './patterns/dialog.js';
import { grid, treeGrid } from './patterns/grids.js';
import { menu, menuButton } from './patterns/menus.js';
import { slider, spinbutton } from './patterns/ranges.js';
import { Subject, type Check, type Direction, type Keyboard } from './subject.js';

const patterns = {
  button,
  checkbox,
  combobox,
  dialog,
  disclosure,
  grid,
  listbox,
  menu,
  'menu-button': menuButton,
  'radio-group': radioGroup,
  slider,
  spinbutton,
  switch: switchControl,
  tabs,
  toolbar,
  treegrid: treeGrid,
};

/** A pattern of the ARIA Authoring Practices. */
export type Pattern = keyof typeof patterns;

type Mounted = Rendered & { unmount?(): unknown };

export interface KeyboardSuiteOptions {
  /**
   * Mounts the widget afresh, in the given direction. Gives an element around it, or a render result, whose `unmount`
   * is called after the test.
   */
  mount(direction: Direction): Mounted | Promise<Mounted>;
  /** `keyboard` from `@testing-library/user-event`, or from the `userEvent` of Vitest's browser mode. */
  keyboard: Keyboard;
  /** Whether to check the keys that the pattern marks as optional. Default: false. */
  optional?: boolean;
  /** The directions to check. Default: both. */
  directions?: Direction[];
  /** How many milliseconds a key may take to have its effect. Default: 3000. */
  timeout?: number;
}

export interface KeyboardTest {
  name: string;
  /** Rejects with what was expected, where focus is, and the keys that were pressed. */
  run(): Promise<void>;
}

function readOptions(options: KeyboardSuiteOptions): Required<KeyboardSuiteOptions> {
  if (typeof options?.mount !== 'function' || typeof options.keyboard !== 'function') {
    throw new TypeError('keyboardSuite needs two functions in its options: mount and keyboard.');
  }
  refuseUnknownOptions('keyboardSuite', options, ['mount', 'keyboard', 'optional', 'directions', 'timeout']);
  const { mount, keyboard, optional = false, directions = ['ltr', 'rtl'], timeout = 3000 } = options;
  const isDirection = (value: string) => value === 'ltr' || value === 'rtl';
  if (!Array.isArray(directions) || directions.length === 0 || !directions.every(isDirection)) {
    throw new TypeError(`directions must be ['ltr'], ['rtl'] or both.`);
  }
  if (!Number.isFinite(timeout) || timeout < 0)
    throw new TypeError('timeout must be a number of milliseconds.');
  return { mount, keyboard, optional, directions, timeout };
}

async function runCheck(check: Check, direction: Direction, options: Required<KeyboardSuiteOptions>) {
  const mounted = await options.mount(direction);
  const container = toElement(mounted, 'What mount returns');
  // Otherwise a mount that ignores its argument would be tried with mirrored keys on a left-to-right page.
  const needsDirection = direction === 'rtl' && !container.hasAttribute('dir');
  if (needsDirection) container.setAttribute('dir', direction);
  const subject = new Subject(container, direction, options.keyboard, options.timeout);
  try {
    await check.run(subject);
  } finally {
    subject.release();
    if (needsDirection) container.removeAttribute('dir');
    await mounted.unmount?.();
  }
}

/** The keyboard table of an ARIA pattern as tests, for any test runner and any implementation. */
export function keyboardSuite(pattern: Pattern, options: KeyboardSuiteOptions): KeyboardTest[] {
  if (!Object.hasOwn(patterns, pattern)) {
    throw new Error(`There is no pattern "${pattern}". Use one of: ${Object.keys(patterns).join(', ')}.`);
  }
  const settings = readOptions(options);
  const checks = patterns[pattern].filter((check) => settings.optional || !check.optional);
  return settings.directions.flatMap((direction) =>
    checks.map((check) => ({
      name: `${pattern}, ${direction}: ${check.name}`,
      run: () => runCheck(check, direction, settings),
    })),
  );
}
