// The keyboard pass as a screen reader follows it: what each key changed, beside what was said.
import type { SpokenStep } from '../finding.js';
import { nameOf } from './describe.js';
import { closest, contains, current, focused, isShown, isTextField, lineage, queryAll } from './dom.js';
import { ask } from './driver.js';
import { addUnrecordedListener } from './listeners.js';
import { stateOf } from './press.js';
import type { Session } from './session.js';
import { isAnnounced, isDescribing, isError, shownTexts } from './shown-errors.js';
import { DIALOG } from './tab-walk.js';

/** How long after a key an announcement may come before the key counts as silent. */
const PATIENCE_MS = 1500;

const isActivating = (key: string) => key === 'Enter' || key === 'Space';
/** The keyboard pass puts a stop of its own at each end of the page. */
const isEdge = (element: Element | null) => element?.parentElement === document.documentElement;

/** All that a control's style can follow. */
function lookOf(element: Element | null): string {
  if (!element) return '';
  const parts = [element, ...element.querySelectorAll('*')].slice(0, 30);
  const attributes = parts.map((part) =>
    [...part.attributes].filter(({ value }) => value).map(({ name, value }) => name + value),
  );
  return JSON.stringify(attributes);
}

function observe(key: string) {
  const element = current();
  return {
    element,
    state: element && !isTextField(element) && stateOf(element) + element.ariaValueNow,
    look: lookOf(element),
    dialogs: new Set(queryAll(document, DIALOG).filter(isShown)),
    texts: key.startsWith('Arrow') ? undefined : shownTexts(),
  };
}

type Observation = ReturnType<typeof observe>;

const press = (key: string) => ask({ press: key }) as Promise<string[]>;

class Hearing {
  readonly steps: SpokenStep[] = [];
  /** Where the last key left focus, unless a script has moved it since. */
  private place?: Element | null;

  constructor(private readonly session: Session) {}

  async press(key: string): Promise<void> {
    const from = current();
    const hasJumped = from !== this.place;
    if (hasJumped) await ask({ listen: 0 });
    const before = observe(key);
    const step: SpokenStep = { key, said: await press(key) };
    if (hasJumped && from && !isEdge(from)) step.from = nameOf(from) || from.localName;
    // From a native modal dialog, Tab goes on to the browser's own controls.
    const hasLeft = key.endsWith('Tab') && !focused();
    if (!hasLeft && !isEdge(focused())) {
      await this.judge(step, before);
      this.steps.push(step);
    }
    this.place = hasLeft ? undefined : current();
    addUnrecordedListener.call(window, 'focusin', () => (this.place = undefined), {
      capture: true,
      once: true,
    });
  }

  /** One key gives one finding at most: that of the largest thing that it changed. */
  private async judge(step: SpokenStep, before: Observation) {
    const { session } = this;
    const { key } = step;
    const { element, state, look, dialogs, texts } = observe(key);
    const isSilent = async () =>
      step.said.length === 0 && (step.said = (await ask({ listen: PATIENCE_MS })) as string[]).length === 0;

    const dialog = [...dialogs].find((one) => !before.dialogs.has(one));
    if (dialog) {
      const list = isActivating(key) && !contains(dialog, element) ? 'report' : 'review';
      if (await isSilent()) session[list]('silent-dialog', dialog, `${key} opens it, and Orca says nothing.`);
      return;
    }

    const errors = [...(texts ?? [])].filter(
      ([node, text]) => before.texts?.get(node) !== text && isError(node),
    );
    const [node, text] = errors[0] ?? [];
    if (node?.parentElement && text) {
      const message = node.parentElement;
      const problem = `${key} shows "${text.slice(0, 60)}"`;
      if (isActivating(key) && (await isSilent())) {
        // The page has then done its part, and another screen reader may well say it.
        const list = closest(message, '[role=alert]') ? 'review' : 'report';
        return session[list]('silent-error', message, `${problem}, and Orca says nothing.`);
      }
      const isInForm = closest(before.element, 'form, input, select, textarea');
      const isKnown = errors.some(([one, words]) => isAnnounced(one, words, step.said) || isDescribing(one));
      if (isInForm && !isKnown)
        session.review('silent-error', message, `${problem}, which Orca does not read.`);
    }

    if (!element) return;
    if (element !== before.element) {
      // Orca 43 is silent at the first control of any frame, and in text it follows the caret.
      const isOtherFrame =
        element.matches('iframe, object, embed') ||
        element.ownerDocument !== (before.element?.ownerDocument ?? document);
      const isInText = key.startsWith('Arrow') && lineage(element).some(isTextField);
      if (isOtherFrame || isInText || contains(element, before.element) || !(await isSilent())) return;
      const isBare =
        element.matches(':is(div, span, i):not([role])') &&
        !nameOf(element) &&
        !element.shadowRoot &&
        !element.querySelector('[role], [alt], [aria-label], title');
      session[isBare && !isTextField(element) ? 'report' : 'review'](
        'silent-stop',
        element,
        `${key} moves to it, and Orca says nothing.`,
      );
    } else if (state !== before.state) {
      if (await isSilent())
        session.review('silent-state', element, `${key} changes its name or state, and Orca says nothing.`);
    } else if (isActivating(key) && look !== before.look && !isTextField(element) && (await isSilent())) {
      if (await this.togglesSilently(key, element, [before.look, look]))
        session.report('silent-state', element, `${key} switches it on and off, and Orca says nothing.`);
    }
  }

  /** A look that comes and goes with each press is a state, and not a ripple or a spinner. */
  private async togglesSilently(key: string, element: Element, looks: string[]) {
    for (const look of looks) {
      if (current() !== element || (await press(key)).length > 0 || lookOf(element) !== look) return false;
    }
    return true;
  }
}

/** Makes a session follow what is said, if a screen reader is listening to this page. */
export function hearKeys(session: Session): void {
  if (!('__quoinSettle' in window)) return;
  const hearing = new Hearing(session);
  session.send = (key) => hearing.press(key);
  session.result.steps = hearing.steps;
}
