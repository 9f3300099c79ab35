/**
 * Lifts an element above the page, clear of any ancestor's overflow or stacking, while it keeps its place in the DOM.
 * The attribute is set here and not in JSX, since jsdom hides a [popover] and cannot show it.
 */
export function liftToTopLayer(element: HTMLElement | null | undefined): void {
  if (!element?.showPopover || !element.isConnected) return;
  element.popover = 'manual';
  if (!element.matches(':popover-open')) element.showPopover();
}
