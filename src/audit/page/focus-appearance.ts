import { selectorOf } from './describe.js';
import { focused, isTextField, kindOf, lineage, styleOf } from './dom.js';
import { ask } from './driver.js';
import {
  alphaOf,
  findCover,
  finishAnimations,
  isOffScreen,
  isRingClipped,
  isUnclipped,
  isUnseen,
} from './focus-place.js';
import { eventually, pause, type Session } from './session.js';

/** A caret shows focus, and so does an outline that is not the colour of what is behind it. */
function plainlyShowsFocus(element: HTMLElement): boolean {
  // What has focus inside these cannot be seen from outside.
  if (element.matches('iframe, embed, object, audio, video')) return true;
  if (isUnseen(element) || !isUnclipped(element)) return false;
  const { outlineStyle, outlineWidth, outlineColor, outlineOffset, caretColor } = styleOf(element);
  if (isTextField(element) && !element.matches('[readonly]') && alphaOf(caretColor) > 0) return true;
  if (outlineStyle === 'none' || parseFloat(outlineWidth) === 0 || alphaOf(outlineColor) < 0.5) return false;
  if (isRingClipped(element, parseFloat(outlineOffset))) return false;
  const behind = lineage(element)
    .map((node) => styleOf(node).backgroundColor)
    .slice(1)
    .find((colour) => alphaOf(colour) > 0);
  return outlineStyle === 'auto' || outlineColor !== (behind ?? 'rgb(255, 255, 255)');
}

async function pixels(element: Element): Promise<unknown> {
  await pause();
  finishAnimations(element);
  // A spinner would make any two pictures differ.
  const running = element.ownerDocument.getAnimations().filter(({ playState }) => playState === 'running');
  running.forEach((animation) => animation.pause());
  return ask({ screenshot: true });
}

/** Checks where focus is at each tab stop, and afterwards whether it can be seen. */
export class FocusAppearance {
  private readonly doubtful = new Map<HTMLElement, string>();

  constructor(private readonly session: Session) {}

  async check(element: HTMLElement): Promise<void> {
    // Chromium stops at a frame that has no controls, and does not scroll to it.
    if (element.localName === 'iframe') element.scrollIntoView({ block: 'nearest' });
    const findFault = () => {
      finishAnimations(element);
      return focused() === element && (isOffScreen(element) || findCover(element));
    };
    // A script may still be scrolling it into view.
    const fault = !(await eventually(() => !findFault(), 400)) && findFault();
    if (fault === true)
      this.session.report('focus-offscreen', element, 'It takes focus while it is off the screen.');
    else if (fault)
      this.session.report(
        'focus-covered',
        element,
        `When it has focus, ${selectorOf(fault)} hides all of it.`,
      );
    else if (focused() === element && !plainlyShowsFocus(element)) {
      const { outline, boxShadow, backgroundColor, borderColor, color, textDecorationLine, opacity } =
        styleOf(element);
      this.doubtful.set(
        element,
        [
          kindOf(element),
          outline,
          boxShadow,
          backgroundColor,
          borderColor,
          color,
          textDecorationLine,
          opacity,
        ].join(),
      );
    }
  }

  /** Compares pictures with and without focus. Blurring disturbs a page, so this waits until the walk is over. */
  async compare(): Promise<void> {
    const verdicts = new Map<string, boolean>();
    for (const [element, look] of this.doubtful) {
      await this.session.returnTo(element);
      if (focused() !== element) continue;
      if (!verdicts.has(look)) {
        const withFocus = await pixels(element);
        element.blur();
        const without = await pixels(element);
        // A focus trap may take it straight back, and then the pictures say nothing.
        verdicts.set(look, withFocus !== without || focused() === element);
        element.focus();
      }
      if (!verdicts.get(look))
        this.session.report('focus-invisible', element, 'Nothing on the screen changes when it takes focus.');
    }
  }
}
