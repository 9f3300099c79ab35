import { innerHtml, type HtmlElement } from '../../blocks/html/nodes.js';
import { SLOT } from '../../blocks/html/slot.js';
import { selectEvery } from '../../blocks/html/select.js';
import { isExposed, isPresentational, nameOf } from '../elements.js';
import type { CheckedBlock } from '../rule.js';
import { lacksAlt } from './alt-text.js';

/** Whether a screen reader meets the element and has nothing to call it, for a reason that no other rule gives. */
export function isNameless(subject: CheckedBlock, element: HtmlElement): boolean {
  if (nameOf(element) !== '' || !isExposed(element) || innerHtml(element).includes(SLOT)) return false;
  return !selectEvery(element, 'img[src], [role=img]').some(
    (image) => isExposed(image) && !isPresentational(image) && lacksAlt(subject, image),
  );
}
