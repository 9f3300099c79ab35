// Presses ordinary buttons and in-page links, and checks what each does.
import { hasSubstance, isSeen, textOf } from './changes.js';
import { contains, focused, isModal, isShown, lineage, queryAll } from './dom.js';
import { findCover } from './focus-place.js';
import { checkLink, fragmentOf, targetOf } from './in-page-links.js';
import type { MessageWatch } from './messages.js';
import {
  checkDisclosure,
  checkFocusKept,
  findSilentMessage,
  mayDisclose,
  noteSurroundings,
} from './outcomes.js';
import { auditOverlay, findOverlay } from './overlays.js';
import { Press } from './press.js';
import { CHECKABLE, CUSTOM, Sample } from './sample.js';
import { eventually, pause, type Session } from './session.js';
import { settings } from './settings.js';
import { DIALOG } from './tab-walk.js';

/** Work is counted and not timed, so that a slow machine does as much. A press is one unit. */
const LIMITS = { story: { work: 12, ofAKind: 3 }, page: { work: 120, ofAKind: 12 } };
const AXE_WORK = 3;
const OVERLAY_WORK = 4;
/** Each unit counts once more for every so many elements in the page. */
const ELEMENTS_A_UNIT = { story: 150, page: 2500 };

/** The keys that a role promises, where the browser does not supply them. Space is first, as it is most often left out. */
function promisedKeys(control: HTMLElement): string[] {
  if (!control.matches(CUSTOM)) return [];
  if (control.matches('[role=link]')) return ['Enter'];
  return control.matches('[role=button]:not(a[href])') ? ['Space', 'Enter'] : ['Space'];
}

const placeOf = ({ pathname, hash }: Location) => pathname + (/^#[!/].*/.exec(hash)?.[0] ?? '');

class Exploration {
  private work = 0;
  private isOver = false;
  private readonly presses: Press[] = [];

  constructor(
    private readonly session: Session,
    private readonly messages: MessageWatch,
  ) {}

  private press(control: HTMLElement, key?: string): Promise<Press> {
    this.work++;
    const press = new Press(this.session, this.messages, control);
    this.presses.push(press);
    return press.make(key);
  }

  private async runAxe(shown: HTMLElement[], control: HTMLElement) {
    const [first, ...others] = shown.filter(
      (element) => !contains(control, element) && hasSubstance(element),
    );
    const scope = lineage(first ?? null).find((outer) => others.every((other) => contains(outer, other)));
    if (!scope) return;
    // A script may still be fading it in.
    const isFading = ({ style }: HTMLElement) => Number(style?.opacity || 1) < 1;
    await eventually(
      () =>
        !shown.some((element) =>
          [element, ...element.querySelectorAll<HTMLElement>('[style*=opacity]')].some(isFading),
        ),
      600,
    );
    this.work += AXE_WORK;
    if (isShown(scope)) await this.session.checkLayer(scope);
  }

  /** Whether the page changes by itself, as a clock does, and such a change is all that a click has to show. */
  private async mayBeChance(click: Press): Promise<boolean> {
    const { change, hasNewState, hasMovedFocus, wasHeld } = click;
    if (hasNewState || hasMovedFocus || wasHeld || change.shown.length > 0) return false;
    const idle = this.messages.changes.begin();
    const isRestless = await eventually(() => idle.isMutated, 1100);
    this.messages.changes.end(idle);
    return isRestless;
  }

  /** A key that does nothing is a fault only if a click does something. Gives that click. */
  private async checkKey(press: Press, key: string): Promise<Press> {
    const { control } = press;
    const answers = (one: Press) =>
      control.matches(CHECKABLE) ? one.hasNewState || one.wasHeld : one.hasEffect;
    if (answers(press) || press.click || press.hasThrown) return press;
    await press.outlast(() => answers(press));
    if (answers(press) || !isSeen(control)) return press;
    const click = await this.press(control);
    if (answers(click) && !(await this.mayBeChance(click)))
      this.session.report(
        'no-key-handler',
        press.selector,
        `A click works it, but ${key} does nothing.`,
        press.keys,
      );
    return click;
  }

  private async tryKey(control: HTMLElement, key: string, isPromised: boolean) {
    const { session } = this;
    const surroundings = noteSurroundings(control);
    const isLink = fragmentOf(control) !== undefined;
    const top = isLink ? targetOf(control)?.getBoundingClientRect().top : undefined;
    const place = placeOf(location);
    let press = await this.press(control, key);
    if (isPromised) press = await this.checkKey(press, key);
    if (press.hasThrown || placeOf(location) !== place) return;

    const overlay = findOverlay(press);
    if (press.wasHeld) {
      if (overlay) await session.press('Escape');
      return;
    }
    const { shown } = press.change;
    await this.runAxe(overlay ? [overlay.element] : shown, control);
    if (overlay) {
      this.work += OVERLAY_WORK;
      this.isOver = !(await auditOverlay(session, press, overlay)) && overlay.isModal;
      return;
    }
    if (isLink) await checkLink(session, press, top);
    // Following a link leaves focus on the body, and Tab goes on from its target.
    if (!isLink || press.click?.defaultPrevented) await checkFocusKept(session, press, surroundings);

    const message = await findSilentMessage(press);
    const { keys } = press;
    if (mayDisclose(press)) {
      await this.messages.finish();
      const texts = shown.filter(textOf);
      // What has gone by itself was not hidden by a second press.
      if (!texts.every(isSeen)) return;
      if (checkDisclosure(session, press, texts, await this.press(control, key))) return;
    }
    if (message)
      session.review(
        'message-not-announced',
        message.selector,
        `“${message.text.slice(0, 60)}” appears in silence.`,
        keys,
      );
  }

  /** Takes the page back to the address that it had, by the way that its router listens for. */
  private async goBack(entry: NavigationHistoryEntry | null, address: string) {
    if (location.href === address) return;
    const isPushed = entry && entry.key !== navigation.currentEntry?.key;
    if (isPushed)
      await Promise.race([navigation.traverseTo(entry.key).committed?.catch(() => {}), pause(1000)]);
    if (location.href !== address) history.replaceState(history.state, '', address);
    await pause();
  }

  private async tryControl(control: HTMLElement) {
    const { session } = this;
    const [entry, address] = [navigation.currentEntry, location.href];
    const promised = promisedKeys(control);
    const usual = control.matches(CHECKABLE) ? 'Space' : 'Enter';
    for (const key of promised.length > 0 ? promised : [usual]) {
      await session.returnTo(control);
      if (this.isOver || focused() !== control || findCover(control)) break;
      this.messages.changes.scan();
      await this.tryKey(control, key, promised.length > 0);
      await this.messages.finish();
      // After an error the page is in a state that nobody meant.
      this.isOver ||= this.presses.some(({ hasThrown }) => hasThrown) && !control.isConnected;
      for (const press of this.presses.splice(0)) press.end();
    }
    await this.goBack(entry, address);
  }

  async run(): Promise<void> {
    const size = settings.isStory ? 'story' : 'page';
    const { work, ofAKind } = LIMITS[size];
    // The rest of a story's page is Storybook's.
    const elements = queryAll(document.querySelector('#storybook-root') ?? document, '*').length;
    const most = work / (1 + elements / ELEMENTS_A_UNIT[size]);
    const sample = new Sample(this.session, ofAKind);
    // A dialog that is still open is stuck, and has been reported.
    const isStuck = () => queryAll(document, DIALOG).some((dialog) => isModal(dialog) && isShown(dialog));
    let count = 0;
    let control;
    while ((control = sample.next()) && !this.isOver && this.work < most && !isStuck()) {
      await this.tryControl(control);
      count++;
      // One that has been closed may still be fading out.
      if (!this.isOver) await eventually(() => !isStuck());
    }
    if (count > 0 && (control || sample.hasLeftAny))
      this.session.note(`Exploring pressed ${count} of the buttons and in-page links, and left the rest.`);
  }
}

export const explore = (session: Session, messages: MessageWatch): Promise<void> =>
  new Exploration(session, messages).run();
