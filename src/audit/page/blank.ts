import { isShown, queryAll } from './dom.js';

const CONTENT =
  'img, svg, canvas, video, audio, iframe, frame, object, embed, input, button, select, textarea';

const hasText = ({ childNodes }: Node) =>
  [...childNodes].some((node) => node.nodeType === Node.TEXT_NODE && node.textContent?.trim());

/** Whether there is nothing to audit. A story may be a bare shape, such as a divider, so any element will do for one. */
export function isBlank(isStory: boolean): boolean {
  const counts = (element: Element) =>
    hasText(element) ||
    (element.shadowRoot && hasText(element.shadowRoot)) ||
    element.matches(isStory ? ':is(#storybook-root, #root) *' : CONTENT);
  return !queryAll(document, 'body, body *, frame').some(
    (element) =>
      counts(element) && isShown(element) && (isStory || element.checkVisibility({ opacityProperty: true })),
  );
}
