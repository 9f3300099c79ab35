import { createState, select, splitState } from '../../rich-text/state.js';

/** The HTML before and after an offset, as a field with its caret there would give it. */
export function cutText(html: string, offset: number): [before: string, after: string] {
  const state = createState(html, false);
  return splitState(state.apply(select(state, offset)));
}
