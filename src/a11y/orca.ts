import { speak } from './speak.js';

/**
 * Whether a screen reader here would be Orca, reading Chromium. A page cannot ask if one is running, but Linux has no
 * other in wide use, so what makes up for its gaps is never heard in NVDA, JAWS or VoiceOver.
 */
export const mayBeOrca = () => /X11;.*Linux.*Chrome\//.test(navigator.userAgent);

/** Says what other screen readers say by themselves. */
export function speakForOrca(message: string): void {
  if (mayBeOrca()) speak(message);
}
