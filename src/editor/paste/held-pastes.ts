import { flushSync } from 'react-dom';
import { activeElementNear } from '../../a11y/active-element.js';
import { focusSelection } from '../canvas/focus-selection.js';
import type { EditorController } from '../controller.js';
import { pasting } from '../deferred/parts.js';
import { reportNotLoaded } from '../on-demand.js';
import type { EditorState } from '../state/editor-state.js';
import type { Clip } from './clip.js';
import { carrySelection, findLatePlace, isAsItWas } from './late-place.js';

/** Pastes with nothing done between them. */
interface Run {
  before: EditorState;
  events: Event[];
}

/**
 * Keeps what is pasted before the code that converts it has arrived, as a clipboard can be read only during its event.
 * Each is then sent as an event again, since a field or a table may be the one to take it.
 */
export class HeldPastes {
  private readonly runs: Run[] = [];
  private readonly plain = new WeakSet<Event>();

  constructor(private readonly editor: EditorController) {}

  wasPlain(event: Event): boolean {
    return this.plain.has(event);
  }

  hold({ html, text, files }: Clip, isPlain: boolean): void {
    const { editor, runs } = this;
    const forms: Record<string, string> = { 'text/html': html, 'text/plain': text };
    // Firefox gives a `ClipboardEvent` that a script makes a clipboard of its own.
    const event = Object.assign(new Event('paste', { bubbles: true, cancelable: true, composed: true }), {
      clipboardData: {
        files,
        types: Object.keys(forms).filter((type) => forms[type]),
        getData: (type: string) => forms[type] ?? '',
      },
    });
    if (isPlain) this.plain.add(event);
    const last = runs.at(-1);
    if (last && isAsItWas(last.before, editor.state)) last.events.push(event);
    else runs.push({ before: editor.state, events: [event] });
    if (last) return;
    pasting.load().then(
      // The last goes first, so that none moves the place of another.
      () =>
        runs
          .splice(0)
          .reverse()
          .forEach((run) => this.send(run)),
      () => {
        runs.length = 0;
        reportNotLoaded(editor);
      },
    );
  }

  private send({ before, events }: Run) {
    const { editor } = this;
    const { view, post } = editor;
    editor.syncSelection();
    const now = editor.state;
    if (!view.content || now.original !== before.original) return;
    const elsewhere = view.hasFocus() ? null : (activeElementNear(view.content) as HTMLElement | null);
    const place = findLatePlace(before, now);
    if (place) flushSync(() => post.select(place));
    if (place || !view.hasFocus()) focusSelection(editor);
    for (const event of events) flushSync(() => view.focused()?.dispatchEvent(event));
    if (place) {
      const selection = carrySelection(now.selection, place, editor.state.selection ?? undefined);
      flushSync(() => post.select(selection ?? now.selection));
      if (!elsewhere) focusSelection(editor);
    }
    elsewhere?.focus();
  }
}
