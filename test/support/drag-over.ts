import { commands } from 'vitest/browser';

/** Presses the real mouse at the first point, and releases it at the last. Points are shares of the element's size. */
export async function dragOver(element, ...points) {
  const { left, top, width, height } = element.getBoundingClientRect();
  const places = points.map(([x, y]) => ({ x: left + x * width, y: top + y * height }));
  for (const [index, place] of places.entries()) await commands.mouse(place, index ? undefined : 'down');
  await commands.mouse(places.at(-1), 'up');
}
