import type { Color } from './color.js';
import { parseColor } from './parse-color.js';

/**
 * Reads a colour as it is inside an element, where the browser knows `var()`, `currentColor`, `light-dark()`, system
 * colours and relative ones. It gives `undefined` for what is no colour there, such as a variable that is not set.
 */
export function resolveColor(text: string, element: Element | null | undefined): Color | undefined {
  const plain = parseColor(text);
  const view = element?.ownerDocument.defaultView;
  if (plain || !element || !view?.CSS?.supports?.('color', text)) return plain;
  const probe = element.ownerDocument.createElement('span');
  probe.style.cssText = 'display: none; forced-color-adjust: none; color: inherit; background: none';
  // A mix is always computed to `color()`, which tells `transparent` from a declaration that was thrown out.
  probe.style.backgroundColor = `color-mix(in srgb, ${text} 100%, transparent)`;
  element.append(probe);
  const computed = view.getComputedStyle(probe).backgroundColor;
  probe.remove();
  return computed.startsWith('color(') ? parseColor(computed) : undefined;
}
