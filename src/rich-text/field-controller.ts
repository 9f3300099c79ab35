import { EditorView } from 'prosemirror-view';
import { activeElementNear, hasFocusWithin } from '../a11y/active-element.js';
import { speak } from '../a11y/speak.js';
import { CARET_LINE, restingHtml } from './display.js';
import { atomOffsetAt, readDomSelection } from './dom-selection.js';
import { FieldModel } from './field-model.js';
import { LINK } from './format-types.js';
import { inputProps } from './input.js';
import { removeLink, setLink } from './links.js';
import type { Atom } from './model.js';
import { selectAtomAt, selectedAtom } from './object-selection.js';
import type { InlineObjectType } from './object-types.js';
import { parseInline } from './parse.js';
import { restsAsSpelt } from './rests-as-spelt.js';
import { keepCaretThroughFocus } from './simulated-dom.js';
import { rangeOf, select, splitState } from './state.js';
import type { RichTextHandle } from './types.js';
import { paintSelection, rectOf } from './view-geometry.js';

const fields = /* @__PURE__ */ new WeakMap<EventTarget, FieldController>();

/** The field whose editable element this is. */
export const fieldOf = (element: EventTarget) => fields.get(element);

/** Joins a field's model to its element, which rests as plain HTML until it is used and then gets a view. */
export class FieldController extends FieldModel implements RichTextHandle {
  element: HTMLElement | null = null;
  /** The form that is open at the selection. */
  form?: 'link' | { type: InlineObjectType; atom?: Atom };
  private view?: EditorView;
  private lastFocused: HTMLElement | null = null;
  private isPressed = false;
  private isFocusing = false;
  /** Whether the selection is painted by the field, as the browser's own is elsewhere. */
  private isHolding = false;
  private isMarked = false;

  private resting = this.restingHtml();
  /** What React renders: text, which is quicker, or else HTML. It never changes, or React would write over the view. */
  readonly firstContent = /[<&]/.test(this.resting) ? { __html: this.resting } : this.resting;
  readonly startsEmpty = this.resting === CARET_LINE;
  private readonly firstValue = this.html;

  get isComposing() {
    return this.view?.composing ?? false;
  }

  get length() {
    return this.state.doc.content.size;
  }

  private get hasFocus() {
    return this.element !== null && hasFocusWithin(this.element);
  }

  private get isEmpty() {
    return this.view ? this.length === 0 : this.resting === CARET_LINE;
  }

  private restingHtml() {
    const { tagName = 'div' } = this.options;
    return restsAsSpelt(this.html, tagName)
      ? this.html
      : restingHtml(parseInline(this.html, this.keepsWhiteSpace).pieces, tagName);
  }

  get current() {
    return this.element;
  }

  /** The field is its element's ref. React lets go while the element is still on the page, and may yet have focus. */
  set current(element: HTMLElement | null) {
    if (!element) this.lastFocused = this.hasFocus ? this.element : null;
    else if (element === this.lastFocused) this.lastFocused = null;
    this.element = element;
    if (element) fields.set(element, this);
  }

  /** Takes charge of the element, until the function that it returns is called. */
  attach(): () => void {
    const { element } = this;
    if (element) {
      // A view takes the attribute with it when it goes.
      if (!element.hasAttribute('contenteditable'))
        element.setAttribute('contenteditable', String(!this.options.readOnly));
      if (this.html !== this.firstValue || !element.hasChildNodes()) this.draw(true);
      // Focus may have arrived before hydration.
      if (this.hasFocus) this.onFocus();
      else if (this.lastFocused) this.focus();
    }
    this.lastFocused = null;
    return () => {
      this.hold(false);
      this.view?.destroy();
      this.view = undefined;
    };
  }

  protected draw(isNewValue: boolean) {
    const { element, view } = this;
    if (!element) return;
    if (!view) {
      if (isNewValue) element.innerHTML = this.resting = this.restingHtml();
    } else {
      // Without focus, the view leaves the browser's selection wherever redrawing has pushed it.
      if (!this.hasFocus && readDomSelection(element))
        element.ownerDocument.getSelection()?.removeAllRanges();
      view.updateState(this.state);
    }
    element.toggleAttribute('data-empty', this.isEmpty);
  }

  /** Catches up with the browser's selection, which it reports only some time after it moves. */
  readSelection() {
    const found =
      this.element &&
      this.hasFocus &&
      !this.isComposing &&
      !this.isFocusing &&
      readDomSelection(this.element);
    const { anchor, head } = this.state.selection;
    if (found && (found.anchor !== anchor || found.head !== head))
      this.dispatch(select(this.state, found.anchor, found.head));
  }

  /** Mounts the view, with the selection where it was. */
  wake() {
    const mount = this.element;
    if (this.view || !mount || this.options.readOnly) return;
    this.readSelection();
    // The owner, told of the selection, may have called back in.
    this.view ??= new EditorView(
      { mount },
      {
        state: this.state,
        dispatchTransaction: (transaction) => this.dispatch(transaction),
        decorations: (state) =>
          this.isHolding || this.isMarked ? paintSelection(state, this.isMarked || Boolean(this.form)) : null,
        ...inputProps(this),
      },
    );
    if (this.hasFocus) this.view.focus();
  }

  /** The browser is about to place the caret or drag a selection, in nodes that a view would replace. */
  onMouseDown() {
    const page = this.element?.ownerDocument;
    if (this.view || this.isPressed || !page) return;
    this.isPressed = true;
    const ends = ['mouseup', 'dragend', 'contextmenu'];
    const release = () => {
      for (const type of ends) page.removeEventListener(type, release, true);
      // The click that follows needs its target too.
      setTimeout(() => {
        this.isPressed = false;
        if (this.hasFocus) this.wake();
      });
    };
    for (const type of ends) page.addEventListener(type, release, true);
  }

  /** A view selects a clicked object itself, but the first click comes before there is one. */
  onClick(target: Element, isDouble: boolean) {
    const offset = this.element && !this.options.readOnly ? atomOffsetAt(this.element, target) : undefined;
    const selection = offset !== undefined && selectAtomAt(this.state, offset);
    if (!selection) return;
    this.dispatch(selection);
    this.takeFocus();
    if (isDouble) this.editObject();
  }

  endComposition() {
    if (!this.isComposing) return;
    this.element?.blur();
    this.focus();
  }

  onFocus() {
    if (this.isFocusing || !this.element) return;
    if (!this.isPressed) {
      const found = readDomSelection(this.element);
      // A caret at the very start is the browser's default, not anyone's choice.
      if (found && (found.anchor > 0 || found.head > 0)) this.readSelection();
      this.takeFocus();
    }
    keepCaretThroughFocus(this.element);
    this.reportSelection();
  }

  onCompositionEnd() {
    this.reportSelection();
    this.render();
  }

  private takeFocus() {
    this.isFocusing = true;
    this.markSpot(false);
    this.hold(false);
    this.wake();
    this.element?.focus({ preventScroll: true });
    this.view?.focus();
    this.isFocusing = false;
  }

  focus(range?: { start: number; end?: number }) {
    const { hasFocus } = this;
    if (hasFocus && !range) return;
    if (range) this.dispatch(select(this.state, range.start, range.end));
    this.takeFocus();
    if (range) this.view?.dispatch(this.state.tr.setStoredMarks(this.state.storedMarks).scrollIntoView());
    if (!hasFocus) this.reportSelection();
  }

  getSelection() {
    this.readSelection();
    return rangeOf(this.state);
  }

  split() {
    this.readSelection();
    return splitState(this.state);
  }

  /** Hears focus move while the field holds its selection. */
  handleEvent({ relatedTarget }: FocusEvent) {
    const next = relatedTarget as Element | null;
    if (!this.form && !next?.closest('[role=toolbar], [role=menu]')) this.hold(false);
  }

  private hold(isHolding: boolean) {
    if (isHolding === this.isHolding || !this.view) return;
    this.isHolding = isHolding;
    this.view.root[isHolding ? 'addEventListener' : 'removeEventListener']('focusout', this);
    this.draw(false);
  }

  private findFormat(name: string) {
    const format = this.getFormats().find((other) => other.name === name);
    if (format) this.wake();
    this.readSelection();
    return format;
  }

  toggleFormat(name: string) {
    if (name === LINK) return this.openLinkForm();
    const format = this.findFormat(name);
    if (!format || this.isComposing) return;
    this.toggle(format);
    this.hold(
      !this.hasFocus && Boolean(this.element && activeElementNear(this.element)?.closest('[role=toolbar]')),
    );
  }

  markSpot(isMarked: boolean) {
    if (isMarked === this.isMarked) return;
    this.isMarked = isMarked;
    this.draw(false);
  }

  private openForm(form: FieldController['form']) {
    this.wake();
    this.readSelection();
    this.form = form;
    this.hold(true);
    this.render();
  }

  openLinkForm() {
    if (this.findFormat(LINK)) this.openForm('link');
  }

  addObject(name: string) {
    const type = this.getObjects().find((other) => other.name === name);
    if (type) this.openForm({ type });
  }

  editObject() {
    const type = this.getSelectedObject();
    if (type) this.openForm({ type, atom: selectedAtom(this.state) });
    return type !== undefined;
  }

  closeForm(returnFocus: boolean) {
    this.form = undefined;
    if (returnFocus) this.focus();
    this.hold(false);
    this.render();
  }

  setLink(url: string, text?: string, isNewTab?: boolean) {
    const format = this.findFormat(LINK);
    if (!format) return;
    this.dispatch(setLink(this.state, format, url, text, isNewTab));
    const { __ } = this.i18n;
    speak(__('Link applied', 'quoin'), 'assertive');
  }

  removeLink() {
    const { html } = this;
    const { __ } = this.i18n;
    if (this.findFormat(LINK)) this.dispatch(removeLink(this.state));
    if (html !== this.html) speak(__('Link removed', 'quoin'), 'assertive');
  }

  getRect(range = rangeOf(this.state)) {
    return this.view ? rectOf(this.view, range) : new DOMRect();
  }
}
