import { onTestFinished } from 'vitest';

export const hostHtml = `<main><h1>Host</h1><p>Text, <a href="#a">a link</a> and <code>code</code></p><ul><li>Item</li></ul>
  <label>Field <input></label><select></select><textarea></textarea><button aria-pressed="true">Button</button>
  <fieldset><legend>Group</legend></fieldset><figure><img alt=""><figcaption>Caption</figcaption></figure>
  <div role="toolbar"></div><div role="menu"></div><div contenteditable></div><kbd>K</kbd><dialog></dialog></main>`;

export function computedStyles(elements) {
  const styles = elements.map((element) => element.ownerDocument.defaultView.getComputedStyle(element));
  const names = [...styles[0]].filter((name) => !name.startsWith('--'));
  return styles.map((style) => names.map((name) => `${name}: ${style.getPropertyValue(name)}`).join('\n'));
}

export function addToPage(html) {
  const holder = document.createElement('div');
  holder.innerHTML = html;
  document.body.prepend(holder);
  onTestFinished(() => holder.remove());
  return holder;
}
