import { globalDocument, refuseUnknownOptions } from './arguments.js';
import { FocusWatch } from './focus-watch.js';
import { afterFrame } from './real-time.js';

export interface FocusKeptOptions {
  /** The document to watch, such as an iframe's. Default: the global one. */
  document?: Document;
}

/**
 * Runs `steps`, and rejects if focus fell to `body` meanwhile because the focused element was removed, hidden,
 * disabled or blurred. It also rejects if nothing ever had focus. Otherwise it gives what `steps` gave.
 */
export async function expectFocusKept<T>(
  steps: () => T,
  options: FocusKeptOptions = {},
): Promise<Awaited<T>> {
  if (typeof steps !== 'function') {
    throw new TypeError(
      'expectFocusKept takes a function, as in: await expectFocusKept(() => user.click(button))',
    );
  }
  refuseUnknownOptions('expectFocusKept', options, ['document']);
  const { document: page = globalDocument('expectFocusKept') } = options;
  if (page?.nodeType !== 9) throw new TypeError('The document option of expectFocusKept must be a document.');

  const watch = new FocusWatch(page);
  let result: Awaited<T>;
  try {
    result = await steps();
    await afterFrame();
    watch.judge();
  } finally {
    watch.stop();
  }

  if (watch.losses.length > 0) {
    const fix =
      'Move focus to a visible element when the focused one goes. To keep focus on a disabled control, use aria-disabled.';
    throw new Error(
      ['Focus was lost to <body>.', ...watch.losses.map((loss) => `  ${loss}`), fix].join('\n'),
    );
  }
  if (!watch.sawFocus) {
    throw new Error(
      'Nothing had focus, so expectFocusKept checked nothing. Use user-event, and await it: fireEvent and element.click() do not move focus.',
    );
  }
  return result;
}
