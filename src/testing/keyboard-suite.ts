import { button, checkbox, disclosure, switchControl } from './patterns/buttons.js';
import { combobox } from './patterns/combobox.js';
import { listbox, radioGroup, tabs, toolbar } from './patterns/composites.js';
import { dialog } from './patterns/dialog.js';
import { grid, treeGrid } from './patterns/grids.js';
import { menu, menuButton } from './patterns/menus.js';
import { slider, spinbutton } from './patterns/ranges.js';
import { Subject, type Direction, type Keyboard } from './subject.js';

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

export interface KeyboardSuiteOptions {
  /** Mounts the widget afresh, in the given direction, and gives an element around it. Your runner unmounts it. */
  mount(direction: Direction): HTMLElement | Promise<HTMLElement>;
  /** `keyboard` from `@testing-library/user-event`, or from the `userEvent` of Vitest's browser mode. */
  keyboard: Keyboard;
  /** Whether to check the keys that the pattern marks as optional. Default: false. */
  optional?: boolean;
  /** The directions to check. Default: both. */
  directions?: Direction[];
}

export interface KeyboardTest {
  name: string;
  /** Rejects with what was expected, where focus is, and the keys that were pressed. */
  run(): Promise<void>;
}

/** The keyboard table of an ARIA pattern as tests, for any test runner and any implementation. */
export function keyboardSuite(pattern: Pattern, options: KeyboardSuiteOptions): KeyboardTest[] {
  const { mount, keyboard, optional = false, directions = ['ltr', 'rtl'] } = options;
  if (!Object.hasOwn(patterns, pattern)) {
    throw new Error(`There is no pattern "${pattern}". Use one of: ${Object.keys(patterns).join(', ')}.`);
  }
  const checks = patterns[pattern].filter((check) => optional || !check.optional);
  return directions.flatMap((direction) =>
    checks.map((check) => ({
      name: `${pattern}, ${direction}: ${check.name}`,
      async run() {
        const subject = new Subject(await mount(direction), direction, keyboard);
        try {
          await check.run(subject);
        } finally {
          subject.release();
        }
      },
    })),
  );
}
