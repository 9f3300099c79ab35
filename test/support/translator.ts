/** Does to a page what Chrome's translator does: each text node gives way to `<font>`s, here with its text in capitals. */
export function translate(root) {
  const walker = document.createTreeWalker(root, NodeFilter.SHOW_TEXT);
  const texts = [];
  while (walker.nextNode()) texts.push(walker.currentNode);
  for (const text of texts) {
    if (text.parentElement.closest('font, style, textarea, [translate=no]')) continue;
    const font = document.createElement('font');
    font.appendChild(document.createElement('font')).textContent = text.data.toUpperCase();
    text.replaceWith(font);
  }
}

/**
 * The kit's elements that hold a text node which React keeps track of, and so would lose to a translator. The text of
 * an element whose `children` are one string is written through the element, and is safe.
 */
export function findBareText(root) {
  return [...root.querySelectorAll('[class*=quoin-]')].filter((element) => {
    const props = element[Object.keys(element).find((key) => key.startsWith('__reactProps'))];
    const isTracked = typeof props?.children === 'object' && !element.closest('[translate=no]');
    return (
      isTracked &&
      [...element.childNodes].some((node) => node.nodeType === node.TEXT_NODE && node.data.trim())
    );
  });
}
