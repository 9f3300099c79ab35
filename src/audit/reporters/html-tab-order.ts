import type { TabStop } from '../finding.js';
import type { PageReport } from '../report.js';
import { markupText } from './escape.js';
import { count } from './wording.js';

type Picture = NonNullable<PageReport['picture']>;

// The numbers were measured by a script in the page, which the page could have tampered with.
const pixels = (value: number) => (Number.isFinite(value) ? Math.round(value) : 0);

const clamp = (value: number, low: number, high: number) => Math.max(low, Math.min(value, high));

const isOutside = (stop: TabStop, { width, height }: Picture) =>
  stop.x + stop.width <= 0 || stop.y + stop.height <= 0 || stop.x >= width || stop.y >= height;

function drawing(picture: Picture): string {
  const [width, height] = [pixels(picture.width), pixels(picture.height)];
  // A wide picture is shown scaled down, and its markers with it.
  const radius = Math.max(11, Math.round(width / 85));
  // Off the corner, so that a marker hides little of a small control.
  const offset = Math.round(radius / 2);
  const stops = picture.tabStops.map((stop) => ({
    box: `<rect x="${pixels(stop.x)}" y="${pixels(stop.y)}" width="${pixels(stop.width)}" height="${pixels(stop.height)}" rx="3"/>`,
    x: clamp(pixels(stop.x) - offset, radius + 2, width - radius - 2),
    y: clamp(pixels(stop.y) - offset, radius + 2, height - radius - 2),
  }));
  const points = stops.map(({ x, y }) => `${x},${y}`).join(' ');
  const markers = stops.map(
    ({ x, y }, index) =>
      `<circle cx="${x}" cy="${y}" r="${radius}"/><text x="${x}" y="${y}" font-size="${Math.round(radius * (index < 99 ? 1.1 : 0.85))}">${index + 1}</text>`,
  );
  return `<svg viewBox="0 0 ${width} ${height}" aria-hidden="true">${stops.map(({ box }) => box).join('')}<polyline class="halo" points="${points}"/><polyline points="${points}"/>${markers.join('')}</svg>`;
}

/** The screenshot with the tab order drawn on it, and the same order as a list. */
export function tabOrder(picture: Picture, pageName: string, open: boolean): string {
  const { tabStops, jpegBase64, width, height } = picture;
  const items = tabStops.map(
    (stop) =>
      `<li><bdi>${markupText(stop.name.trim() || '(no name)')}</bdi>${isOutside(stop, picture) ? ' <span class="quiet">(outside the picture)</span>' : ''}</li>`,
  );
  const alt = `Screenshot of ${pageName}${items.length > 0 ? ', with its tab stops numbered as in the list that follows' : ''}`;
  return `<details class="order"${open ? ' open' : ''}><summary>Tab order: ${count(items.length, 'stop')}</summary><div>
<div class="picture"><img loading="lazy" alt="${markupText(alt)}" width="${pixels(width)}" height="${pixels(height)}" src="data:image/jpeg;base64,${markupText(jpegBase64)}">${drawing(picture)}</div>
${items.length > 0 ? `<ol>${items.join('')}</ol>` : '<p>Tab stops nowhere on this page.</p>'}
</div></details>`;
}
