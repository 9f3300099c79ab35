/** An error moves what is below it, and the click that took focus from the field would miss its target. */
export function afterPress({ ownerDocument: page }: Element, then: () => void): void {
  if (!page.documentElement.matches(':active')) return then();
  const ends = ['pointerup', 'pointercancel', 'keydown'];
  function end() {
    for (const type of ends) page.removeEventListener(type, end, true);
    then();
  }
  for (const type of ends) page.addEventListener(type, end, true);
}
