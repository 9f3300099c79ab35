import { afterEach, beforeEach } from 'vitest';
import { commands, server } from 'vitest/browser';
import '../../src/styles.css';

/** An earlier test leaves the place from which Tab starts wherever its focus was, perhaps outside the frame. */
function startAtTheTop() {
  const start = Object.assign(document.createElement('span'), { tabIndex: -1 });
  document.body.prepend(start);
  start.focus();
  start.remove();
  getSelection().removeAllRanges();
}

beforeEach(() => {
  startAtTheTop();
  // Real key presses and clicks arrive outside React's act().
  globalThis.IS_REACT_ACT_ENVIRONMENT = false;
  // Without motion, axe never measures contrast half way through a fade.
  // Firefox has the same from its preferences.
  if (server.browser === 'chromium')
    return commands.emulateMedia({ reducedMotion: 'reduce', forcedColors: 'none', colorScheme: 'light' });
});

afterEach(() => commands.endTest());
