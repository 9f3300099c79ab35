// Tells an error message from other text, by the marks that pages give one.
import { closest, isShown, lineage, queryAll, related, styleOf } from './dom.js';

const MARKED = /(^|[^a-z])(errors?|invalid)([^a-z]|$)|(alert|text)-danger/i;

/** Each piece of text that can be seen, with its words. */
export function shownTexts(): Map<Text, string> {
  const texts = new Map<Text, string>();
  for (const element of queryAll(document, '*')) {
    for (const node of element.childNodes) {
      const words = node.nodeType === Node.TEXT_NODE && node.nodeValue?.replace(/\s+/g, ' ').trim();
      if (words && /\p{L}/u.test(words) && isShown(element)) texts.set(node as Text, words);
    }
  }
  return texts;
}

function isRed(element: Element): boolean {
  const canvas = new OffscreenCanvas(1, 1).getContext('2d');
  if (!canvas) return false;
  canvas.fillStyle = styleOf(element).color;
  canvas.fillRect(0, 0, 1, 1);
  const [red = 0, green = 0, blue = 0] = canvas.getImageData(0, 0, 1, 1).data;
  return red > 140 && red > 2 * Math.max(green, blue);
}

export function isError({ parentElement }: Text): boolean {
  if (
    !parentElement ||
    closest(parentElement, 'button, [role=button], [role=menu], [role=listbox], pre, code')
  )
    return false;
  const names = (element: Element) =>
    `${element.getAttribute('class')} ${element.id}`.replace(/[A-Z]/g, '-$&');
  const isMarked = (element: Element) => element.matches('[role=alert]') || MARKED.test(names(element));
  return (
    lineage(parentElement).slice(0, 3).some(isMarked) ||
    (!!closest(parentElement, 'form') && isRed(parentElement))
  );
}

/** Orca spells some punctuation out, so only the words are compared. */
export function isAnnounced({ parentElement }: Text, text: string, said: string[]): boolean {
  const speech = said.join(' ').toLowerCase();
  const words = text.toLowerCase().match(/\p{L}+/gu) ?? [];
  return !!closest(parentElement, '[role=alert]') || words.every((word) => speech.includes(word));
}

/** Whether a field has it as its description or in its label, so that it is read when the field takes focus. */
export function isDescribing({ parentElement }: Text): boolean {
  const around = lineage(parentElement);
  const attributes = ['aria-describedby', 'aria-errormessage', 'aria-labelledby'];
  return (
    around.some((element) => (element as HTMLLabelElement).control) ||
    queryAll(document, attributes.map((name) => `[${name}]`).join()).some((field) =>
      attributes.some((name) => related(field, name).some((target) => around.includes(target))),
    )
  );
}
