// Each of these is sent to the page as its text, so it can use nothing from this module.

/** Milliseconds from giving the editor its post until the last block is editable and a frame has been painted. */
export async function timeOpening({ post, last }) {
  const frame = () => new Promise(requestAnimationFrame);
  const isThere = () => {
    const { body } = document.querySelector('main iframe')?.contentDocument ?? document;
    return [...(body?.querySelectorAll('[contenteditable=true]') ?? [])].at(-1)?.textContent.includes(last);
  };
  await frame();
  const start = performance.now();
  window.unmount = window.subject.open(document.querySelector('main'), post);
  do await frame();
  while (!isThere());
  // A message is heard only after the frame that is being made has been painted.
  const { port1, port2 } = new MessageChannel();
  await new Promise((resolve) => {
    port1.onmessage = resolve;
    port2.postMessage(0);
  });
  return performance.now() - start;
}

/** The first call of each, as when a post is opened and saved. */
export function timeParsing(post) {
  const start = performance.now();
  const blocks = window.subject.parse(post);
  const parsed = performance.now();
  const markup = window.subject.serialize(blocks);
  // Reading a character makes the engine join the pieces of the string.
  const isWhole = markup.charCodeAt(markup.length >> 1) > 0;
  return isWhole ? { parse: parsed - start, serialize: performance.now() - parsed } : {};
}

/** Scrolls to a word, and gives the point just after its first letter. */
export async function findWord(word) {
  const frame = document.querySelector('main iframe');
  const page = frame?.contentDocument ?? document;
  const walker = page.createTreeWalker(page.body, NodeFilter.SHOW_TEXT);
  const isIt = ({ data, parentElement }) =>
    data.includes(word) && parentElement.closest('[contenteditable=true]');
  while (walker.nextNode() && !isIt(walker.currentNode));
  const text = walker.currentNode;
  for (let count = 0; count < 5; count++) {
    text.parentElement.scrollIntoView({ block: 'center' });
    await new Promise(requestAnimationFrame);
  }
  const range = page.createRange();
  range.setStart(text, text.data.indexOf(word));
  range.setEnd(text, range.startOffset + 1);
  const { right, top, height } = range.getBoundingClientRect();
  const origin = frame?.getBoundingClientRect() ?? { x: 0, y: 0 };
  return { x: origin.x + right - 1, y: origin.y + top + height / 2 };
}

/** The text of the paragraph or cell that has the caret. */
export function readCaretLine() {
  const page = document.querySelector('main iframe')?.contentDocument ?? document;
  const node = page.getSelection().focusNode;
  return (node?.closest ? node : node?.parentElement)?.closest('p, td')?.textContent ?? '';
}

export function countParagraphs() {
  const page = document.querySelector('main iframe')?.contentDocument ?? document;
  return page.querySelectorAll('p[contenteditable], [contenteditable] p').length;
}
