import { randomId } from './random-id.js';

/** How long the page before a reload may take to let go of its lock. */
const LOCK_WAIT_MS = 250;
/** A page that answers later than this counts as closed, which at worst offers a draft that was not lost. */
const ANSWER_WAIT_MS = 500;

const nameFor = (page: string) => `quoin-page:${page}`;

let ownId: string | undefined;
const reasons = new Set<string>();
let sign: { isUp: Promise<void>; takeDown(): void } | undefined;

/** Names this page for as long as it is loaded. */
export const thisPage = (): string => (ownId ??= randomId());

function putUpSign() {
  if (sign) return;
  const name = nameFor(thisPage());
  // Web Locks exist only on secure pages, and may be refused, so the page also answers when it is called.
  const channel = globalThis.BroadcastChannel && new BroadcastChannel(name);
  channel?.addEventListener('message', ({ data }) => data === 'call' && channel.postMessage('here'));
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  const isUp = new Promise<void>((resolve) => {
    const request = globalThis.navigator?.locks?.request(name, () => (resolve(), held));
    Promise.resolve(request).then(resolve, () => resolve());
  });
  sign = {
    isUp,
    takeDown() {
      channel?.close();
      release();
    },
  };
}

function takeDownSign() {
  sign?.takeDown();
  sign = undefined;
}

/** Lets other pages see that this one is open, until each `reason` is withdrawn or the page is left. */
export async function showPresence(reason: string): Promise<void> {
  reasons.add(reason);
  // A page in the back-forward cache writes nothing, and may never come back.
  globalThis.addEventListener?.('pagehide', takeDownSign);
  globalThis.addEventListener?.('pageshow', putUpSign);
  putUpSign();
  await sign?.isUp;
}

export function withdrawPresence(reason: string): void {
  reasons.delete(reason);
  if (reasons.size > 0) return;
  globalThis.removeEventListener?.('pagehide', takeDownSign);
  globalThis.removeEventListener?.('pageshow', putUpSign);
  takeDownSign();
}

async function holdsLock(name: string): Promise<boolean> {
  const isHeld = async () =>
    (await navigator.locks.query()).held?.some((lock) => lock.name === name && lock.mode === 'exclusive') ===
    true;
  if (!(await isHeld())) return false;
  const signal = AbortSignal.timeout(LOCK_WAIT_MS);
  return navigator.locks.request(name, { mode: 'shared', signal }, () => false).catch(isHeld);
}

function answersCall(name: string): Promise<boolean> {
  const channel = new BroadcastChannel(name);
  return new Promise<boolean>((resolve) => {
    setTimeout(resolve, ANSWER_WAIT_MS, false);
    channel.onmessage = ({ data }) => data === 'here' && resolve(true);
    channel.postMessage('call');
  }).finally(() => channel.close());
}

/** Whether that page shows its presence. With no way to tell, it does not. */
export function isPresent(page: string): Promise<boolean> {
  const name = nameFor(page);
  return holdsLock(name)
    .catch(() => answersCall(name))
    .catch(() => false);
}
