import type { EditorController } from '../../editor/controller.js';
import { setAttributes } from '../../editor/state/block-edits.js';
import { caretIn } from '../../editor/state/selection.js';
import { joinTexts, setText, splitText } from './part-edits.js';
import { readParts, textsOf, writeParts, type Part } from './parts.js';

export const fieldName = (index: number) => `text-${index}`;

/**
 * A classic block's parts, and the edits to its texts, which are known by their order. The parts outlive an edit: read
 * again, a line that had been emptied would be gone from under the caret.
 */
export class ClassicText {
  /** The parts as they were last read, which typing leaves alone. */
  asRead: readonly Part[] = [];
  private parts: readonly Part[] = [];
  private html?: string;

  constructor(
    private readonly editor: EditorController,
    private readonly clientId: string,
  ) {}

  read(html: string): readonly Part[] {
    if (html !== this.html) this.parts = this.asRead = readParts(html);
    this.html = html;
    return this.parts;
  }

  private write(parts: readonly Part[]) {
    this.parts = parts;
    this.html = writeParts(parts);
    return setAttributes(this.editor.state, this.clientId, { content: this.html });
  }

  private rearrange(parts: readonly Part[], index: number, offset: number) {
    const edit = this.write(parts);
    this.editor.edit(
      edit && { steps: edit.steps, selection: caretIn(this.clientId, offset, fieldName(index)) },
    );
  }

  change(index: number, html: string): void {
    const target = textsOf(this.parts)[index];
    if (target) this.editor.post.dispatch(this.write(setText(this.parts, target, html)));
  }

  split(index: number, before: string, after: string): void {
    const target = textsOf(this.parts)[index];
    if (target) this.rearrange(splitText(this.parts, target, before, after), index + 1, 0);
  }

  /** Joins a text to the one before it. Says whether it could. */
  join(index: number): boolean {
    const target = textsOf(this.parts)[index];
    const joined = target && joinTexts(this.parts, target);
    if (joined) this.rearrange(joined.parts, index - 1, joined.offset);
    return Boolean(joined);
  }
}
