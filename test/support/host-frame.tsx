import { renderToStaticMarkup } from 'react-dom/server';
import { addToPage } from './host-page.js';

/** A page of its own, with only this stylesheet. Gives its document, and the computed style of a selector's element. */
export function hostFrame(css, content) {
  const page = addToPage('<iframe width="900" height="600"></iframe>').firstChild.contentDocument;
  const html = typeof content === 'string' ? content : renderToStaticMarkup(content);
  page.write(`<!doctype html><style>${css}</style><body>${html}`);
  page.close();
  return { page, styleOf: (selector) => page.defaultView.getComputedStyle(page.querySelector(selector)) };
}
