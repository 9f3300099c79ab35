import type { Block } from '../../blocks/index.js';
import type { EditorController } from '../controller.js';
import { isAcrossFields, isWholeBlocks } from '../state/range-edits.js';
import { getSelectedBlocks, type Selection } from '../state/selection.js';
import { textOf } from '../state/text-blocks.js';
import { subscribeAll } from '../subscribe-all.js';
import { FieldText } from './field-text.js';
import { spotAt } from './text-selection.js';

/** selection.css has the same name. Editors on one page share the highlight, and each has its own range in it. */
const NAME = 'quoin-selection';

/** Keeps an attribute on a set of elements, touching only those that come or go. */
function createMarker(attribute: string) {
  let marked = new Set<Element>();
  return (elements: readonly (Element | null | undefined)[]) => {
    const next = new Set(elements.flatMap((element) => element ?? []));
    for (const element of marked) if (!next.has(element)) element.removeAttribute(attribute);
    for (const element of next) if (!marked.has(element)) element.setAttribute(attribute, '');
    marked = next;
  };
}

/** Paints a selection that spans fields or blocks. It renders nothing, so a long one costs React nothing. */
export class Highlighter {
  private draft?: Selection;
  private frame?: number;
  private isPainted = false;
  private erase?: () => void;
  private readonly markBlocks = createMarker('data-in-selection');
  private readonly markCaret = createMarker('data-holds-range');

  constructor(private readonly editor: EditorController) {}

  /** Follows the selection, until the function that it returns is called. */
  start(): () => void {
    const stop = subscribeAll([this.editor.post.store, this.editor.ui], this.schedule);
    this.schedule();
    return () => {
      stop();
      if (this.frame !== undefined) cancelAnimationFrame(this.frame);
      this.frame = undefined;
      this.paint(null);
    };
  }

  /** Shows a selection that is still being dragged out, in place of the state's. */
  preview(selection: Selection | undefined): void {
    this.draft = selection;
    this.schedule();
  }

  private get wanted(): Selection | null {
    const { selection } = this.editor.state;
    const isMany = selection?.start.clientId !== selection?.end.clientId;
    return this.draft ?? (isMany || isAcrossFields(selection) ? selection : null);
  }

  // By the next frame React has rendered, and a field that took focus has redrawn its text.
  private readonly schedule = () => {
    if (!this.isPainted && !this.wanted) return;
    this.frame ??= requestAnimationFrame(() => {
      this.frame = undefined;
      this.paint(this.wanted);
    });
  };

  private paint(selection: Selection | null) {
    const { view, state } = this.editor;
    this.erase?.();
    this.erase = undefined;
    this.isPainted = selection !== null;
    const blocks = getSelectedBlocks({ tree: state.tree, selection });
    const range = selection && !isWholeBlocks(selection) ? this.paintText(selection) : undefined;
    const tinted = range ? this.findTextless(blocks, range) : blocks;
    this.markBlocks(tinted.map(({ clientId }) => view.elementOf(clientId)));
    this.markCaret(selection ? [view.focused()] : []);
  }

  /** Gives nothing in a browser that has no highlights, where the blocks are tinted instead. */
  private paintText(selection: Selection): Range | undefined {
    const [start, end] = [spotAt(this.editor, selection.start), spotAt(this.editor, selection.end)];
    const page = start?.element.ownerDocument;
    const window = page?.defaultView;
    if (!start || !end || !page || !window?.CSS?.highlights) return undefined;
    const range = page.createRange();
    range.setStart(...new FieldText(start.element).position(start.offset));
    range.setEnd(...new FieldText(end.element).position(end.offset));
    const { highlights } = window.CSS;
    const highlight = highlights.get(NAME) ?? new window.Highlight();
    highlights.set(NAME, highlight.add(range));
    this.erase = () => highlight.delete(range) && highlight.size === 0 && highlights.delete(NAME);
    return range;
  }

  /** The blocks wholly within a range that a highlight of text would not show to be in it. */
  private findTextless(blocks: readonly Block[], range: Range): Block[] {
    const { view, state } = this.editor;
    return blocks.flatMap((block) => {
      const element = view.elementOf(block.clientId);
      if (!element) return [];
      if (block.innerBlocks.length > 0) return this.findTextless(block.innerBlocks, range);
      if (textOf(state.registry, block)) return [];
      return range.isPointInRange(element, 0) && !element.contains(range.endContainer) ? block : [];
    });
  }
}
