const ENDS = ['pointerup', 'pointercancel', 'keydown'];

/** An error moves what is below it, and the click that took focus from the field would miss its target. */
export function afterPress({ ownerDocument: page }: Element, then: () => void): void {
  const isPage = (state: string) => page.documentElement.matches(state);
  function end() {
    for (const type of ENDS) page.removeEventListener(type, end, true);
    then();
  }
  function wait() {
    if (isPage(':active')) for (const type of ENDS) page.addEventListener(type, end, true);
    else then();
  }
  // Firefox moves focus first, and only then marks what is pressed.
  if (isPage(':hover') && !isPage(':active')) setTimeout(wait);
  else wait();
}
