import type { CDPSession, Frame, Page } from 'playwright-core';
import { HELD_CHANNEL, holdEffects } from './hold-effects.js';
import { Traffic } from './traffic.js';

/** A frame or a worker. */
interface Realm {
  evaluate(script: string): Promise<unknown>;
}

const scriptFor = (isOn: boolean) =>
  `(${holdEffects})('${HELD_CHANNEL}').${isOn ? 'isOn = true' : 'remove()'}`;

// Scripts, styles and pictures are only ever read.
const patterns = (['Document', 'XHR', 'Fetch', 'Ping', 'Other'] as const).map((resourceType) => ({
  resourceType,
}));

/** A frame or a worker may go at any moment. */
const ignore = () => undefined;

/** A worker that is busy, or a frame that has not loaded, answers nothing. */
const briefly = (work: Promise<unknown>) =>
  Promise.race([work.catch(ignore), new Promise((resume) => setTimeout(resume, 1000).unref())]);

/**
 * Keeps what keys do inside a tab. Each frame and worker holds back its own requests, and the browser refuses any that
 * get past them. Playwright's `route` is not used, since it turns the cache off.
 */
class Guard {
  /** What the page has asked for since the guard went up. */
  readonly traffic: Traffic;
  hasRefused = false;
  private readonly sessions = new Map<Frame, Promise<CDPSession | undefined>>();

  constructor(private readonly page: Page) {
    this.traffic = new Traffic(page, ignore);
    this.listen('on');
  }

  private listen(how: 'on' | 'off') {
    this.page[how]('worker', this.hold);
    this.page[how]('framenavigated', this.onFrame);
    this.page[how]('popup', this.onPopup);
  }

  private readonly hold = (realm: Realm) => briefly(realm.evaluate(scriptFor(true)));

  private readonly onFrame = (frame: Frame) => void (frame.parentFrame() && this.hold(frame));

  private readonly onPopup = (popup: Page) => void popup.close().catch(ignore);

  private get realms(): Realm[] {
    const { page } = this;
    return [
      ...page.frames().filter((frame) => frame.url()),
      ...page.workers(),
      ...page.context().serviceWorkers(),
    ];
  }

  private async intercept(frame: Frame): Promise<CDPSession> {
    const session = await this.page.context().newCDPSession(frame);
    const top = frame.parentFrame()
      ? undefined
      : (await session.send('Page.getFrameTree')).frameTree.frame.id;
    session.on('Fetch.requestPaused', ({ requestId, request, resourceType, frameId }) => {
      const leaves = resourceType === 'Document' && frameId === top;
      if (!leaves && /^(GET|HEAD|OPTIONS)$/.test(request.method))
        return void session.send('Fetch.continueRequest', { requestId }).catch(ignore);
      this.hasRefused = true;
      const what = leaves ? 'exit' : 'request';
      if (resourceType !== 'Ping')
        this.page.evaluate(`new BroadcastChannel('${HELD_CHANNEL}').postMessage('${what}')`).catch(ignore);
      // Any other reason would put the browser's error page in the tab.
      session.send('Fetch.failRequest', { requestId, errorReason: 'Aborted' }).catch(ignore);
    });
    await session.send('Fetch.enable', { patterns });
    return session;
  }

  async raise(): Promise<void> {
    for (const frame of this.page.frames()) {
      if (this.sessions.has(frame)) continue;
      const session = this.intercept(frame);
      // Only a frame in a process of its own has a session. The rest are covered by their parent's.
      this.sessions.set(frame, frame.parentFrame() ? session.catch(ignore) : session);
    }
    await Promise.all([...this.sessions.values(), ...this.realms.map(this.hold)]);
  }

  async lift(isLeaving: boolean): Promise<void> {
    this.listen('off');
    this.traffic.stop();
    const staying = isLeaving ? this.page.context().serviceWorkers() : this.realms;
    await Promise.all([
      ...[...this.sessions.values()].map((session) => briefly(session.then((one) => one?.detach()))),
      ...staying.map((realm) => briefly(realm.evaluate(scriptFor(false)))),
    ]);
  }
}

const guards = new WeakMap<Page, Guard>();

/** Blocks navigation and whatever writes to a server, until `liftGuard`. */
export async function raiseGuard(page: Page): Promise<void> {
  const guard = guards.get(page) ?? new Guard(page);
  guards.set(page, guard);
  await guard.raise();
}

/** A document that is about to be left stays blocked, since it may save as it goes. */
export async function liftGuard(page: Page, { isLeaving = false } = {}): Promise<void> {
  const guard = guards.get(page);
  guards.delete(page);
  await guard?.lift(isLeaving);
}

/** Whether an exception is the page's own, and not its answer to a request that the browser refused for the guard. */
export const isOwnError = (page: Page, { message }: Error): boolean =>
  !(guards.get(page)?.hasRefused && /fetch|network|abort/i.test(message));

/** Waits for what a press has asked a server for. */
export async function waitForAnswers(page: Page): Promise<void> {
  await guards.get(page)?.traffic.settle();
}
