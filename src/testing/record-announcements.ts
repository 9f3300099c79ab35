import { SPOKEN, type Politeness, type Spoken } from '../a11y/speak.js';
import { globalDocument } from './arguments.js';

/**
 * Records what is announced through `speak` from now on, by the kit, the editor or your own code. It gives a function
 * that lists the messages so far: all of them, or those of one politeness.
 */
export function recordAnnouncements(): (politeness?: Politeness) => string[] {
  const heard: Spoken[] = [];
  globalDocument('recordAnnouncements').addEventListener(SPOKEN, (event) =>
    heard.push((event as CustomEvent<Spoken>).detail),
  );
  return (only) =>
    heard.filter(({ politeness }) => !only || politeness === only).map(({ message }) => message);
}
