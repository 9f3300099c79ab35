import { beforeAll, describe, expect, test } from 'vitest';
import { commands } from 'vitest/browser';
import { forceColors } from './support/cdp.js';
import { hostFrame } from './support/host-frame.js';

const FAMILY = ['accent', 'accent-hover', 'accent-soft', 'accent-text', 'on-accent', 'focus'];
const SURFACES = ['surface', 'surface-raised', 'surface-sunken', 'hover', 'accent-soft'];
const KIT = '<span class="quoin-ui"><i></i></span>';

let sheets;
beforeAll(async () => {
  sheets = await commands.hostStylesheets();
});

const canvas = new OffscreenCanvas(1, 1).getContext('2d', { willReadFrequently: true });

/** A token's colour at an element, as the pixel that a screen shows. */
function pixel(element, token) {
  element.style.color = `var(--quoin-color-${token})`;
  canvas.clearRect(0, 0, 1, 1);
  canvas.fillStyle = element.ownerDocument.defaultView.getComputedStyle(element).color;
  canvas.fillRect(0, 0, 1, 1);
  return [...canvas.getImageData(0, 0, 1, 1).data.slice(0, 3)];
}

const family = (element) => Object.fromEntries(FAMILY.map((token) => [token, pixel(element, token)]));

function contrast(...pixels) {
  const linear = (value) => (value <= 10 ? value / 3294.6 : ((value / 255 + 0.055) / 1.055) ** 2.4);
  const [one, other] = pixels.map(
    ([r, g, b]) => 0.2126 * linear(r) + 0.7152 * linear(g) + 0.0722 * linear(b) + 0.05,
  );
  return Math.max(one / other, other / one);
}

describe.for(['none', 'Tailwind first'])('with the stylesheet for %s', (host) => {
  const probe = (css, html = KIT) => hostFrame(sheets[host] + css, html).page.querySelector('i');

  test.for(['light', 'dark'])('any accent gives readable text and a visible ring in %s', (theme) => {
    const steps = [0, 60, 119, 170, 255];
    const accents = steps.flatMap((r) => steps.flatMap((g) => steps.map((b) => `rgb(${r} ${g} ${b})`)));
    accents.push('oklch(0.7 0.35 150)', 'color(display-p3 1 0 0)', 'hsl(50 100% 90%)', 'navy', '#767676');
    const html = accents.map((accent) => `<div style="--quoin-color-accent: ${accent}">${KIT}</div>`);
    const { page } = hostFrame(sheets[host], `<div data-quoin-theme="${theme}">${html.join('')}</div>`);
    const faults = [...page.querySelectorAll('i')].flatMap((element, index) => {
      const needs = [
        ['on-accent', 'accent', 4.5],
        ['on-accent', 'accent-hover', 4.5],
        ['accent-hover', 'accent', 1.05],
        ['accent-soft', 'surface', 1.05],
        ['text-muted', 'accent-soft', 4.5],
        ...SURFACES.flatMap((surface) => [
          ['accent-text', surface, 4.5],
          ['focus', surface, 3],
        ]),
      ];
      return needs
        .map(([one, other, least]) => [
          one,
          other,
          least,
          contrast(pixel(element, one), pixel(element, other)),
        ])
        .filter(([, , least, ratio]) => ratio < least)
        .map((fault) => `${accents[index]}: ${fault.join(' ')}`);
    });
    expect(faults).toEqual([]);
  });

  const GREEN = '--quoin-color-accent: #0b6b57';

  test('an accent with enough contrast is used as it is', () => {
    const green = [11, 107, 87];
    expect(family(probe(`:root { ${GREEN} }`))).toMatchObject({
      accent: green,
      'accent-hover': [9, 88, 71],
      'accent-text': green,
      'on-accent': [255, 255, 255],
      focus: green,
    });
  });

  test.for(['light', 'dark'])('the accent may be set outside, on or inside a %s theme', (theme) => {
    const html = `<main><section data-quoin-theme="${theme}"><div><p class="quoin-card"><b>${KIT}`;
    const [first, ...others] = [':root', 'body', 'main', 'section', 'div', 'p', 'b'].map((selector) =>
      family(probe(`${selector} { ${GREEN} }`, html)),
    );
    for (const [r, g, b] of Object.values(first)) expect(g).toBeGreaterThanOrEqual(Math.max(r, b));
    for (const other of others) expect(other).toEqual(first);
  });

  test('a nearer accent replaces an outer one, and the page’s own elements read the family', () => {
    const alone = family(probe(`:root { ${GREEN} }`));
    expect(family(probe(`:root { --quoin-color-accent: red } p { ${GREEN} }`, `<p>${KIT}`))).toEqual(alone);
    expect(family(probe(`:root { ${GREEN} }`, '<p><i>'))).toEqual(alone);
  });

  test.for(FAMILY.slice(1))('a value for %s wins, set above, beside or below the accent', (token) => {
    for (const selector of [':root', 'main', 'p']) {
      // The kit's own values for two of them.
      for (const [value, rgb] of [
        ['#fff', [255, 255, 255]],
        ['rgb(43 80 200)', [43, 80, 200]],
      ]) {
        const css = `main { --quoin-color-accent: gold } ${selector} { --quoin-color-${token}: ${value} }`;
        expect(pixel(probe(css, `<main><div class="quoin-ui"><p>${KIT}`), token)).toEqual(rgb);
      }
    }
  });

  test('a dark palette of the user’s own keeps its pale accent', () => {
    const element = probe(':root { --quoin-color-surface: #111; --quoin-color-accent: #ffd700 }');
    expect(pixel(element, 'accent-text')).toEqual([255, 215, 0]);
  });

  test('with no accent, nested themes have their own', () => {
    const element = probe('', `<div data-quoin-theme="dark"><div data-quoin-theme="light">${KIT}`);
    expect(family(element)).toMatchObject({ accent: [43, 80, 200], 'accent-soft': [234, 238, 249] });
  });

  test('without style queries, hover, tint and focus still follow an accent on the root', () => {
    const older = sheets[host].replaceAll(/style\(--quoin-color-accent\b/g, 'unknown(--quoin-color-accent');
    const element = hostFrame(`${older} :root { ${GREEN} }`, KIT).page.querySelector('i');
    expect(family(element)).toMatchObject({
      'accent-hover': [16, 90, 74],
      'accent-soft': [231, 240, 238],
      focus: [11, 107, 87],
    });
  });

  test('the page’s accent reaches into a shadow root', () => {
    const { page } = hostFrame(`:root { ${GREEN} }`, '<div></div>');
    const root = page.querySelector('div').attachShadow({ mode: 'open' });
    root.innerHTML = `<style>${sheets[host]}</style>${KIT}`;
    expect(pixel(root.querySelector('i'), 'focus')).toEqual([11, 107, 87]);
  });

  test('forced colours derive nothing', async () => {
    await forceColors();
    const element = probe(`p { ${GREEN} }`, `<p>${KIT}`);
    const style = element.ownerDocument.defaultView.getComputedStyle(element);
    const values = FAMILY.slice(1).map((token) =>
      style.getPropertyValue(`--quoin-color-${token}`).toLowerCase(),
    );
    expect(values).toEqual(['highlight', 'canvas', 'highlight', 'highlighttext', 'highlight']);
  });
});
