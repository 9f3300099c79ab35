import { render } from '@testing-library/react';
import { onTestFinished } from 'vitest';
import styles from '../../src/styles.css?inline';

const parents = {
  'a shadow root': ['div', (host) => host.attachShadow({ mode: 'open' })],
  'an iframe': ['iframe', (host) => host.contentDocument.body],
};

export const places = Object.keys(parents);

/** Renders into a new shadow root or iframe, from this page's React, with the kit's styles. */
export function renderIn(place, element) {
  const [tag, inside] = parents[place];
  const host = document.body.appendChild(document.createElement(tag));
  host.style.cssText = 'display: block; width: 800px; height: 600px';
  onTestFinished(() => host.remove());
  const parent = inside(host);
  parent.appendChild(document.createElement('style')).textContent = styles;
  const container = parent.appendChild(parent.ownerDocument.createElement('div'));
  return { ...render(element, { container }), remove: () => host.remove() };
}
