// The part of Puppeteer's page that commands.js uses, over classic WebDriver.
import { setTimeout as sleep } from 'node:timers/promises';

/** WebDriver names a key by a character from the private use area. */
const run = (first, names) => names.split(' ').map((name, at) => [name, String.fromCharCode(first + at)]);
const KEYS = new Map([
  ...run(0xe003, 'Backspace Tab Clear Enter NumpadEnter Shift Control Alt Pause Escape'),
  ...run(0xe00e, 'PageUp PageDown End Home ArrowLeft ArrowUp ArrowRight ArrowDown Insert Delete'),
  ...run(0xe031, 'F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 F11 F12 Meta'),
  ...Object.entries({
    Comma: ',',
    Period: '.',
    Slash: '/',
    Backquote: '`',
    BracketLeft: '[',
    BracketRight: ']',
  }),
]);

const DOUBLE_CLICK_MS = 400;

function stroke(type, key) {
  const value = KEYS.get(key) ?? /^(?:Key|Digit)(.)$/.exec(key)?.[1].toLowerCase() ?? key;
  if ([...value].length !== 1) throw new Error(`WebDriver has no key "${key}".`);
  return { type, value };
}

/** `send(path, body)` posts a command to a session. */
export function createPage(send, viewport) {
  const act = (type, ...actions) => send('actions', { actions: [{ type, id: type, actions }] });
  const at = (x, y) => ({ x: Math.round(x), y: Math.round(y), duration: 0 });
  const move = (x, y) => ({ type: 'pointerMove', ...at(x, y) });
  const [down, up] = ['pointerDown', 'pointerUp'].map((type) => ({ type, button: 0 }));
  let wheels = 0;
  let point = at(0, 0);
  let pressed = { ...point, time: 0 };

  const held = new Set();

  function release(key) {
    held.delete(key);
    return stroke('keyUp', key);
  }

  /** WebKit's driver does not repeat a key that is down, so it is pressed again. */
  function hold(key) {
    const strokes = [...(held.has(key) ? [release(key)] : []), stroke('keyDown', key)];
    held.add(key);
    return strokes;
  }

  /** Playwright's presses are single unless asked otherwise. Here one that is near the last, and soon after, is double. */
  async function pressAnew(...actions) {
    if (Math.hypot(point.x - pressed.x, point.y - pressed.y) < 10)
      await sleep(Math.max(0, pressed.time + DOUBLE_CLICK_MS - Date.now()));
    await act('pointer', ...actions);
    pressed = { ...point, time: Date.now() };
  }

  return {
    goto: (url) => send('url', { url }),
    evaluate: (script, ...args) => send('execute/sync', { script: `return (${script})(...arguments)`, args }),
    viewport: () => viewport,
    keyboard: {
      down: (key) => act('key', ...hold(key)),
      up: (key) => act('key', release(key)),
      press: (key) => act('key', ...hold(key), release(key)),
    },
    mouse: {
      move(x, y) {
        point = at(x, y);
        return act('pointer', move(x, y));
      },
      down: () => pressAnew(down),
      up: () => act('pointer', up),
      click(x, y, { button = 'left', count = 1, delay = 0 }) {
        if (button !== 'left') throw new Error(`WebKit's driver cannot let go of the ${button} button.`);
        const press = [down, ...(delay ? [{ type: 'pause', duration: delay }] : []), up];
        point = at(x, y);
        return pressAnew(move(x, y), ...Array(count).fill(press).flat());
      },
      // WebKit's driver ignores a turn that is like its wheel's last, so each has a new wheel.
      wheel: ({ deltaX = 0, deltaY = 0 }) =>
        send('actions', {
          actions: [
            {
              type: 'wheel',
              id: `wheel-${wheels++}`,
              actions: [{ type: 'scroll', ...point, deltaX, deltaY }],
            },
          ],
        }),
    },
  };
}
