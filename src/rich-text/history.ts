import type { EditorState } from 'prosemirror-state';
import type { RichTextChange } from './types.js';

const MAX_STEPS = 200;
const PAUSE_MS = 1000;

/** The undo history of a field that stands alone. It keeps whole states, so that spelling comes back too. */
export class History {
  private readonly steps: Record<'undo' | 'redo', EditorState[]> = { undo: [], redo: [] };
  /** The run of typing that the next key may join. */
  private run?: { caret: number; time: number; grows: boolean };

  record(before: EditorState, after: EditorState, kind: RichTextChange['kind'], isComposing: boolean) {
    const { run, steps } = this;
    const time = Date.now();
    const grows = after.doc.content.size >= before.doc.content.size || !before.selection.empty;
    const followsOn =
      run &&
      before.selection.empty &&
      run.caret === before.selection.head &&
      run.grows === grows &&
      time - run.time < PAUSE_MS;
    if (!(kind === 'typing' && run && (followsOn || isComposing))) steps.undo.push(before);
    if (steps.undo.length > MAX_STEPS) steps.undo.shift();
    steps.redo = [];
    this.run = kind === 'typing' ? { caret: after.selection.head, time, grows } : undefined;
  }

  /** Has the next edit start a step of its own. */
  endRun() {
    this.run = undefined;
  }

  /** The state to go to, if there is one. */
  travel(direction: 'undo' | 'redo', current: EditorState): EditorState | undefined {
    const state = this.steps[direction].pop();
    if (state) this.steps[direction === 'undo' ? 'redo' : 'undo'].push(current);
    this.endRun();
    return state;
  }
}
