import type { EditorController } from '../controller.js';
import { tools } from '../deferred/parts.js';
import { loadWithRest, reportNotLoaded } from '../on-demand.js';
import type { EditorState } from '../state/editor-state.js';
import type { Clip } from './clip.js';
import { isAsItWas } from './is-as-it-was.js';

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
    loadWithRest(tools).then(
      // The last goes first, so that none moves the place of another.
      ({ sendPastes }) =>
        runs
          .splice(0)
          .reverse()
          .forEach(({ before, events }) => sendPastes(editor, before, events)),
      () => {
        runs.length = 0;
        reportNotLoaded(editor);
      },
    );
  }
}
