import { findProblems, type MarkupProblem } from '../../blocks/index.js';
import { messageOf } from '../../blocks/message-of.js';
import { mergeText } from '../../rich-text/text-changes.js';
import type { EditorController } from '../controller.js';
import { looseEndsOf } from '../saving/loose-ends.js';
import { FOLLOW_UP, type HistoryEntry } from '../state/history.js';
import { createStore } from '../state/store.js';
import type { Tree } from '../state/tree.js';
import { fromTextarea, toTextarea } from './line-ends.js';
import { rewritePost } from './markup-edits.js';
import { stateWithLists } from './show-view.js';

/** Reading the whole post at each key would slow typing in a long one. */
const PAUSE_MS = 250;

interface Report {
  problems: readonly MarkupProblem[];
  /** Why the text could not be made the post. */
  error?: string;
}

/** The text of code view, and how it reaches the post: after each pause, and all as one undo step. */
export class CodeDraft {
  readonly report = createStore<Report>({ problems: [] });
  /** As the textarea has it. */
  text = '';
  /** The markup that the post last had from here, with its own line ends. */
  private applied = '';
  private tree?: Tree;
  private undoStep?: HistoryEntry;
  private isApplying = false;
  private timer?: ReturnType<typeof setTimeout>;

  constructor(private readonly editor: EditorController) {
    this.follow();
  }

  /** Starts again from the post if something else has changed it, such as Undo. Says whether it did. */
  follow(): boolean {
    const { post, state } = this.editor;
    if (this.isApplying || state.tree === this.tree) return false;
    const [base, typed] = [toTextarea(this.applied), this.text];
    const isSamePost =
      state.cause === 'load' && state.tree.blocks.some((one) => this.tree?.places.has(one.clientId));
    this.tree = state.tree;
    this.applied = post.getMarkup();
    this.text = toTextarea(this.applied);
    this.report.set({ problems: findProblems(this.text) });
    // A new `value` may come between a key and the pause after it.
    if (isSamePost && typed !== base) this.type(mergeText(base, typed, this.text) ?? typed);
    else this.release();
    return true;
  }

  type(text: string): void {
    this.text = text;
    clearTimeout(this.timer);
    this.timer = setTimeout(() => this.apply(), PAUSE_MS);
    looseEndsOf(this.editor).set(this, {
      kind: 'markup',
      apply: () => this.flush(),
      read: () => fromTextarea(this.text, this.applied),
    });
  }

  /** Stops counting as typing that the post does not have. */
  release(): void {
    looseEndsOf(this.editor).set(this, undefined);
  }

  /** Goes back to the last text that was applied. */
  revert(): void {
    this.text = toTextarea(this.applied);
    this.apply();
  }

  /** Does nothing unless there is typing that has not been looked at. */
  flush(): void {
    if (this.timer !== undefined) this.apply();
  }

  private apply() {
    clearTimeout(this.timer);
    this.timer = undefined;
    const { editor } = this;
    this.isApplying = true;
    try {
      const markup = fromTextarea(this.text, this.applied);
      const edit = markup === this.applied ? undefined : rewritePost(stateWithLists(editor), markup);
      const continues = this.undoStep && this.undoStep === editor.state.history.undo.at(-1);
      if (edit && editor.post.dispatch({ ...edit, group: continues ? FOLLOW_UP : undefined })) {
        this.applied = markup;
        this.tree = editor.state.tree;
        this.undoStep = editor.state.history.undo.at(-1);
      }
      this.report.set({ problems: findProblems(this.text) });
      this.release();
    } catch (error) {
      this.report.set({ problems: [], error: messageOf(error) });
    } finally {
      this.isApplying = false;
    }
  }
}
