import { virtual } from '@guidepup/virtual-screen-reader';
import { onTestFinished } from 'vitest';

/**
 * Starts the virtual screen reader, which follows focus and live regions, and gives a function for all that it has
 * said since: `await expect.poll(heard).toContain('polite: 3 results')`. Start it after rendering.
 */
export async function listen() {
  await virtual.start({ container: document.body });
  onTestFinished(() => virtual.stop());
  await virtual.clearSpokenPhraseLog();
  return () => virtual.spokenPhraseLog();
}
