import { activeElementNear } from '../../a11y/active-element.js';
import type { RichTextHandle } from '../../rich-text/types.js';
import type { Point } from '../state/selection.js';

/** A rich-text field of a block. */
export interface Field {
  clientId: string;
  identifier: string;
  handle: RichTextHandle;
}

/** Finds the DOM of a block, and the block of a node. Ids stay out of the HTML, where a server's would differ. */
export class CanvasView {
  /** The element that holds the blocks. */
  content: HTMLElement | null = null;
  /** What has focus in selection mode. */
  frame: HTMLElement | null = null;
  /** The block that was last deselected, which is where focus comes back to. */
  lastBlock?: string;
  toolbar: HTMLElement | null = null;
  inspector: HTMLElement | null = null;
  listView: HTMLElement | null = null;

  readonly refs = {
    content: (element: HTMLElement | null) => void (this.content = element),
    frame: (element: HTMLElement | null) => void (this.frame = element),
    toolbar: (element: HTMLElement | null) => void (this.toolbar = element),
    inspector: (element: HTMLElement | null) => void (this.inspector = element),
    listView: (element: HTMLElement | null) => void (this.listView = element),
  };

  private readonly elements = new Map<string, HTMLElement>();
  private readonly clientIds = new WeakMap<Element, string>();
  private readonly fields = new Map<string, Field[]>();

  setElement(clientId: string, element: HTMLElement | null): void {
    if (!element) return void this.elements.delete(clientId);
    this.elements.set(clientId, element);
    this.clientIds.set(element, clientId);
  }

  /** Returns a function that removes the field. */
  addField(field: Field): () => void {
    const { clientId } = field;
    this.fields.set(clientId, [...this.fieldsOf(clientId), field]);
    return () => {
      const rest = this.fieldsOf(clientId).filter((other) => other !== field);
      if (rest.length > 0) this.fields.set(clientId, rest);
      else this.fields.delete(clientId);
    };
  }

  elementOf(clientId: string): HTMLElement | undefined {
    return this.elements.get(clientId);
  }

  /**
   * Where a block is, for a search among many. One that is far from the screen answers with the box of its run, since
   * to measure it would lay the run out, and to a height that the page does not yet have room for.
   */
  boxOf(clientId: string | undefined): DOMRect | undefined {
    const element = this.elements.get(clientId ?? '');
    return (element?.closest('.quoin-run[data-far]:not(:focus-within)') ?? element)?.getBoundingClientRect();
  }

  /** The id of the innermost block around an element. */
  blockAround(element: Element | null): string | undefined {
    for (let node = element; node; node = node.parentElement) {
      const clientId = this.clientIds.get(node);
      if (clientId) return clientId;
    }
    return undefined;
  }

  fieldsOf(clientId: string): readonly Field[] {
    return this.fields.get(clientId) ?? [];
  }

  /** The field that a point names. */
  fieldOf(point: Point | undefined): Field | undefined {
    return point && this.fieldsOf(point.clientId).find(({ identifier }) => identifier === point.field);
  }

  /** The field whose editable element this is. */
  fieldAt(element: Element): Field | undefined {
    return this.fieldsOf(this.blockAround(element) ?? '').find(({ handle }) => handle.element === element);
  }

  /** Whether an element stands for whole blocks: it is the selection's frame, or a wrapper that is not text as well. */
  isWholeBlock(element: Element): boolean {
    return element === this.frame || (this.clientIds.has(element) && !this.fieldAt(element));
  }

  /** The element that has focus, if it is in the canvas. */
  focused(): HTMLElement | null {
    const element = this.content && activeElementNear(this.content);
    return this.content?.contains(element) ? element : null;
  }

  hasFocus(): boolean {
    return this.focused() !== null;
  }
}
