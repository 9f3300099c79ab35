import { HELD_CHANNEL, holdEffects, type Held } from '../hold-effects.js';

/** How many things have been kept from leaving the page, its frames and its workers. */
export const held: Record<Held, number> = { request: 0, exit: 0 };

/** Call it before the page's scripts run, since they may keep their own reference to `fetch`. Gives the way to stop. */
export function countHeld(): () => void {
  const holding = holdEffects(HELD_CHANNEL);
  if (window !== top) return holding.remove;
  holding.onHeld = (what) => held[what]++;
  const others = new BroadcastChannel(HELD_CHANNEL);
  others.onmessage = ({ data }: MessageEvent<Held>) => held[data]++;
  return () => {
    others.close();
    holding.remove();
  };
}
