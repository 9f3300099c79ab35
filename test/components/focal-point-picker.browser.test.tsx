import { render, screen } from '@testing-library/react';
import { StrictMode } from 'react';
import { renderToString } from 'react-dom/server';
import { describe, expect, test, vi } from 'vitest';
import { commands } from 'vitest/browser';
import { FocalPointPicker } from '../../src/components/focal-point-picker/focal-point-picker.js';
import { balloon, lighthouse, lighthouseClip } from '../../stories/pictures/index.js';
import { expectNoViolations } from '../support/axe.js';
import { cdp, emulateMotion } from '../support/cdp.js';
import { expectFocus } from '../support/focus.js';
import { press } from '../support/keys.js';

const broken = 'data:image/png;base64,';
const svg = (size) =>
  `data:image/svg+xml,${encodeURIComponent(`<svg xmlns="http://www.w3.org/2000/svg" ${size}/>`)}`;
const video = () => document.querySelector('iframe').contentDocument.querySelector('video');
const box = (part) => document.querySelector(`.quoin-focal-point-picker__${part}`).getBoundingClientRect();
const expectShape = (ratio) =>
  expect.poll(() => box('media').width / box('media').height).toBeCloseTo(ratio, 1);
const fields = () => screen.getAllByRole('spinbutton').map((field) => field.value);

/** The place on screen of a point of the picture. */
function at(x, y) {
  const { left, top, width, height } = box('picture');
  return { x: left + x * width, y: top + y * height };
}

function expectMarkerAt(x, y) {
  const { left, top, width, height } = box('marker');
  expect(left + width / 2).toBeCloseTo(at(x, y).x, 0);
  expect(top + height / 2).toBeCloseTo(at(x, y).y, 0);
}

async function click(place) {
  await commands.mouse(place, 'down');
  await commands.mouse(place, 'up');
}

const picker = ({ dir, ...props }) => (
  <div dir={dir} style={{ width: 320, margin: 60 }}>
    <FocalPointPicker label="Subject" url={lighthouse} {...props} />
  </div>
);

/** Renders a picker and returns each `[x, y]` that it goes on to report. */
function show(props = {}) {
  const changes = [];
  render(picker({ onChange: ({ x, y }) => changes.push([x, y]), ...props }), { wrapper: StrictMode });
  return changes;
}

test.each([{}, { id: 'own' }, { hideLabelFromVision: true }])(
  "with %o, each stop's name includes the label",
  async (props) => {
    show({ help: 'Stays in view', ...props });
    for (const [role, name] of [
      ['slider', 'Subject'],
      ['spinbutton', 'Subject Left'],
      ['spinbutton', 'Subject Top'],
    ]) {
      await press('Tab');
      await expectFocus(role, name);
    }
    expect(screen.getByRole('slider', { description: 'Stays in view' })).toBeDefined();
    screen.getByText('Subject').click();
    await expectFocus('slider', 'Subject');
    await expectNoViolations();
  },
);

describe.each(['ltr', 'rtl'])('in %s', (dir) => {
  test('arrows move the point by 1%, or 10% with Shift, and the position is given to screen readers', async () => {
    const changes = show({ dir });
    await press('Tab', 'ArrowRight', 'ArrowUp', 'Shift+ArrowLeft', 'Shift+ArrowDown');
    expect(changes).toEqual([
      [0.51, 0.5],
      [0.51, 0.49],
      [0.41, 0.49],
      [0.41, 0.59],
    ]);
    expect(screen.getByRole('slider').ariaValueText).toBe('41% from the left, 59% from the top');
    expect(fields()).toEqual(['41', '59']);
    expectMarkerAt(0.41, 0.59);
    await expectFocus('slider', 'Subject');
  });

  test('a click sets the point, 0 and 100 included, and focuses the picture', async () => {
    const changes = show({ dir });
    await expectShape(16 / 9);
    for (const place of [at(0.25, 0.75), at(0.002, 0.004), at(0.998, 0.994)]) await click(place);
    expect(changes).toEqual([
      [0.25, 0.75],
      [0, 0],
      [1, 1],
    ]);
    await expectFocus('slider', 'Subject');
  });
});

test('keys reach the edges and stop there', async () => {
  const changes = show({ defaultValue: { x: 0.04, y: 0.97 } });
  await press('Tab', 'Shift+ArrowLeft', 'ArrowLeft', 'Shift+ArrowDown', 'End', 'PageUp', 'Home', 'PageDown');
  expect(changes).toEqual([
    [0, 0.97],
    [0, 1],
    [1, 1],
    [1, 0],
    [0, 0],
    [0, 1],
  ]);
});

test('typing sets 0, 100 and any fraction between, and an emptied field keeps the point', async () => {
  const changes = show();
  await press('Tab', 'Tab', '0', 'Tab', '1', '0', '0');
  expect(changes.at(-1)).toEqual([0, 1]);
  await press('Shift+Tab', ...'2.55', 'Tab', 'End', 'Backspace', 'Backspace', 'Backspace', 'Shift+Tab');
  expect([changes.at(-1), fields()]).toEqual([
    [0.0255, 1],
    ['2.55', '100'],
  ]);
});

describe('a drag', () => {
  test('stays within the picture, and is one change', async () => {
    const calls = [];
    const log = (name) => (point) => calls.push([name, point?.x, point?.y].join(' ').trim());
    show({ onDragStart: log('start'), onDrag: log('drag'), onChange: log('change'), onDragEnd: log('end') });
    await expectShape(16 / 9);
    await commands.mouse(at(0.4, 0.4), 'down');
    await commands.mouse(at(-0.2, -0.4));
    await expect.poll(fields).toEqual(['0', '0']);
    expectMarkerAt(0, 0);
    await commands.mouse(at(1.5, 2), 'up');
    await commands.mouse(at(0.5, 0.5));
    expect(calls).toEqual(['start 0.4 0.4', 'drag 0 0', 'drag 1 1', 'change 1 1', 'end']);
  });

  test('is cancelled by Escape', async () => {
    const onDragEnd = vi.fn();
    const changes = show({ onDragEnd });
    await commands.mouse(at(0.1, 0.1), 'down');
    await press('Escape');
    await commands.mouse(at(0.2, 0.2), 'up');
    expect([changes, fields(), onDragEnd.mock.calls.length]).toEqual([[], ['50', '50'], 1]);
  });

  test('by touch moves the point and not the page, and can be cancelled', async () => {
    function touch(type, place) {
      const frame = frameElement.getBoundingClientRect();
      const scale = frame.width / innerWidth;
      const touchPoints = place ? [{ x: frame.x + place.x * scale, y: frame.y + place.y * scale }] : [];
      return cdp().send('Input.dispatchTouchEvent', { type, touchPoints });
    }
    const changes = show({ style: { marginBottom: 3000 } });
    await expectShape(16 / 9);
    await touch('touchStart', at(0.5, 0.9));
    await touch('touchMove', at(0.5, 0.4));
    await touch('touchMove', at(1.1, -0.2));
    await touch('touchEnd');
    await expect.poll(() => changes).toEqual([[1, 0]]);
    expect(scrollY).toBe(0);

    await touch('touchStart', at(0.2, 0.6));
    await expect.poll(fields).toEqual(['20', '60']);
    await touch('touchCancel');
    await expect.poll(fields).toEqual(['100', '0']);
    expect(changes).toHaveLength(1);
  });
});

describe('the picture', () => {
  test.each([
    ['a portrait', balloon, 2 / 3],
    ['a tiny image', svg('width="4" height="2"'), 2],
    ['a panorama', svg('width="8000" height="1000"'), 8],
    ['a tower', svg('width="1000" height="8000"'), 1 / 8],
    ['an SVG with only a viewBox', svg('viewBox="0 0 30 10"'), 3],
    ['an SVG with no size at all', svg(''), 2],
    ['a video', lighthouseClip, 16 / 9],
    ['a video whose address names no host', new URL(lighthouseClip).pathname, 16 / 9],
  ])('keeps the shape of %s', async (_name, url, ratio) => {
    const changes = show({ url });
    await expectShape(ratio);
    expect(box('media').toJSON()).toEqual(box('picture').toJSON());
    await click(at(0.2, 0.8));
    expect(changes).toEqual([[0.2, 0.8]]);
  });

  test.each(['width="9000" height="9"', 'width="9" height="9000"'])(
    'of %s can still be aimed at',
    async (size) => {
      show({ url: svg(size) });
      await expect.poll(() => Math.min(box('media').width, box('media').height)).toBe(24);
      expect(box('surface').width).toBe(320);
      expect(box('surface').height).toBeLessThan(300);
    },
  );

  test('may be a video whose address has no extension', async () => {
    show({ url: URL.createObjectURL(await (await fetch(lighthouseClip)).blob()) });
    await expectShape(16 / 9);
    expect(video().paused).toBe(true);
  });

  test('has its shape in the very moment that it loads', async () => {
    show({ url: svg('width="123" height="492"') });
    const shape = await new Promise((resolve) => {
      document
        .querySelector('img')
        .addEventListener('load', () => resolve(box('picture').width / box('picture').height));
    });
    expect(shape).toBeCloseTo(1 / 4);
  });

  test.each([
    ['loaded', balloon, () => expectShape(2 / 3)],
    [
      'failed',
      broken,
      () => expect.poll(() => screen.getByRole('status').textContent).toMatch(/not be loaded/),
    ],
  ])('may have %s before hydration', async (_name, url, check) => {
    const container = document.body.appendChild(document.createElement('div'));
    container.innerHTML = renderToString(picker({ url }));
    await new Promise((resolve) =>
      Object.assign(container.querySelector('img'), { onload: resolve, onerror: resolve }),
    );
    render(picker({ url }), { container, hydrate: true });
    await check();
  });

  test('when broken says so and still takes a point, and a new address recovers', async () => {
    const { rerender } = render(picker({ url: broken }));
    await screen.findByRole('slider', { description: /could not be loaded/ }, { timeout: 10_000 });
    await click(at(0.25, 0.25));
    expect(fields()).toEqual(['25', '25']);
    await expectNoViolations();
    rerender(picker({ url: balloon }));
    await expectShape(2 / 3);
    expect(screen.getByRole('status').textContent).toBe('');
    await expectFocus('slider', 'Subject');
  });
});

test.each([
  [{ x: -3, y: 7 }, ['0', '100']],
  [{ x: NaN, y: Infinity }, ['50', '100']],
  [{ x: '0.25' }, ['25', '50']],
  [null, ['50', '50']],
])('the value %o shows as %o and is not rewritten', async (value, shown) => {
  const changes = show({ value });
  await press('Tab', 'Tab', 'Tab', 'Shift+Tab');
  expect([fields(), changes]).toEqual([shown, []]);
  expectMarkerAt(shown[0] / 100, shown[1] / 100);
});

test('a controlled point moves only when its owner moves it', async () => {
  const changes = show({ value: { x: 0.5, y: 0.5 } });
  await click(at(0, 0));
  expect([changes, fields()]).toEqual([[[0, 0]], ['50', '50']]);
});

test('a disabled picker takes neither pointer nor focus', async () => {
  const changes = show({ disabled: true });
  render(<button>After</button>);
  await click(at(0.1, 0.1));
  await press('Tab');
  await expectFocus('button', 'After');
  expect(changes).toEqual([]);
});

test('a disabled fieldset round the picker stops it too', async () => {
  const onChange = vi.fn();
  render(<fieldset disabled>{picker({ onChange })}</fieldset>);
  await click(at(0.1, 0.1));
  screen.getByRole('slider').focus();
  await press('ArrowLeft');
  expect(onChange).not.toHaveBeenCalled();
});

test('resolvePoint changes what a press, a key and a typed number give', async () => {
  const snap = (share) => Math.round(share * 4) / 4;
  const onDragStart = vi.fn();
  const points = show({ onDragStart, resolvePoint: ({ x, y }) => ({ x: snap(x), y: snap(y) }) });
  await expect.poll(() => document.querySelector('img').naturalWidth).toBeGreaterThan(0);
  await click(at(0.3, 0.8));
  expect(onDragStart.mock.calls[0][0]).toEqual({ x: 0.25, y: 0.75 });
  expectMarkerAt(0.25, 0.75);
  await press('ArrowRight', 'Tab', 'ArrowUp', 'Mod+a', '3', '0', 'Tab');
  expect(points.slice(0, 3)).toEqual([
    [0.25, 0.75],
    [0.5, 0.75],
    [0.75, 0.75],
  ]);
  expect(points.at(-1)).toEqual([0.25, 0.75]);
  expect(fields()).toEqual(['25', '75']);
});

test.each([
  ['no-preference', false],
  ['reduce', true],
])('with autoPlay and motion set to %s, a video is paused: %s', async (reducedMotion, paused) => {
  await emulateMotion(reducedMotion);
  show({ url: lighthouseClip, autoPlay: true });
  await expect.poll(() => video().paused).toBe(paused);
});
