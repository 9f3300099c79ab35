'use client';
import { useState, type SyntheticEvent } from 'react';
import { matchScheme } from '../inspector/theme-styles.js';

/** Stands in for the sandbox's ban on scripts. A page in a frame of the post's would not be under it, so there is none. */
const NO_SCRIPTS = `<meta http-equiv="Content-Security-Policy" content="script-src 'none'; object-src 'none'; frame-src 'none'">`;

/** Where a sandbox forbids scripts, Safari also calls none of the listeners that were added from outside. */
function callsListeners(page: Document): boolean {
  page.addEventListener('quoin-probe', (event) => event.preventDefault(), { once: true });
  return !page.dispatchEvent(new Event('quoin-probe', { cancelable: true }));
}

/** Keeps links from leaving the page, and passes keys out to the editor, which would not hear them. */
function adoptPage(frame: HTMLIFrameElement, page: Document) {
  const painted = page.querySelector<HTMLElement>('[data-painted]');
  if (painted) matchScheme(painted);
  page.addEventListener('click', (event) => {
    const href = (event.target as Element).closest('a[href]')?.getAttribute('href');
    if (href == null) return;
    event.preventDefault();
    if (href.startsWith('#')) page.getElementById(href.slice(1))?.scrollIntoView();
  });
  for (const type of ['focus', 'blur'])
    page.defaultView?.addEventListener(type, () => frame.toggleAttribute('data-focused', type === 'focus'));
  page.addEventListener('keydown', (event) => {
    if (!frame.dispatchEvent(new KeyboardEvent(event.type, event))) event.preventDefault();
  });
}

/** Shows a page from `writePreviewPage`, and runs none of its scripts. */
export function PreviewFrame({ title, page }: { title: string; page: string }) {
  const [usesPolicy, setUsesPolicy] = useState(false);

  function onLoad({ currentTarget: frame }: SyntheticEvent<HTMLIFrameElement>) {
    const loaded = frame.contentDocument;
    if (loaded && callsListeners(loaded)) adoptPage(frame, loaded);
    else if (loaded) setUsesPolicy(true);
  }

  return (
    <iframe
      // A sandbox is read only as a frame loads, and a second page in one would add to the browser's history.
      key={String(usesPolicy)}
      title={title}
      sandbox={usesPolicy ? 'allow-same-origin allow-scripts' : 'allow-same-origin'}
      srcDoc={usesPolicy ? page.replace('<meta charset="utf-8">', `$&${NO_SCRIPTS}`) : page}
      onLoad={onLoad}
    />
  );
}
