import { commands, userEvent } from 'vitest/browser';
import { cdp } from './cdp.js';

export function centreOf(element) {
  const { x, y, width, height } = element.getBoundingClientRect();
  return { x: x + width / 2, y: y + height / 2 };
}

/** Clicks with the real mouse on whatever lies over the element's centre, with a key `held` if one is named. */
export async function clickAt(element, held) {
  const point = centreOf(element);
  if (held) await userEvent.keyboard(`{${held}>}`);
  await commands.mouse(point, 'down');
  await commands.mouse(point, 'up');
  if (held) await userEvent.keyboard(`{/${held}}`);
}

/** Sends a `touchStart`, `touchMove` or `touchEnd`, at points of the test's frame. */
export function touchAt(type, ...points) {
  const box = frameElement.getBoundingClientRect();
  const scale = box.width / innerWidth;
  const touchPoints = points.map(({ x, y }) => ({ x: box.x + x * scale, y: box.y + y * scale }));
  return cdp().send('Input.dispatchTouchEvent', { type, touchPoints });
}
