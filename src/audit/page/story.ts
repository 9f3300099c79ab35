import type { StoryOutcome } from '../finding.js';
import { held } from './held.js';
import { noteBarePage, noteStoryEnd, noteStoryStart } from './leftovers.js';
import { pause } from './session.js';

interface Channel {
  emit(event: string, detail: unknown): void;
  on(event: string, listener: (detail: unknown) => void): void;
}

interface Storybook {
  __STORYBOOK_ADDONS_CHANNEL__?: Channel;
  __STORYBOOK_PREVIEW__?: {
    currentRender?: {
      id?: string;
      phase?: string;
      story?: { parameters?: { quoinAudit?: { waive?: unknown } } };
    };
  };
}

export const previewOf = () => (window as Storybook).__STORYBOOK_PREVIEW__;

const failures = {
  configError: "Storybook's configuration threw",
  storyMissing: 'Storybook could not load the story',
  storyErrored: 'The story failed',
  storyThrewException: 'The story threw',
  playFunctionThrewException: 'Its play function threw',
  unhandledErrorsWhilePlaying: 'It threw while its play function ran',
};

let failure: string | undefined;

function describe(detail: unknown): string {
  const { message, title } = Object([detail].flat()[0]) as Record<string, unknown>;
  // Testing Library follows its message with the whole DOM.
  return String(message ?? title ?? detail).replace(/\n+Ignored nodes:[^]*/, '');
}

let startedId: string | undefined;

function hearPhase(detail: unknown) {
  const { newPhase, storyId } = detail as { newPhase: string; storyId: string };
  if (newPhase !== 'loading' || storyId === startedId) return;
  startedId = storyId;
  // Like any failure of a story that took another's place, this has it audited on a fresh page.
  if (noteStoryStart()) failure ??= 'The story before it left the page changed.';
}

/** A story can fail before the page has loaded, so Storybook's channel is listened to as soon as it is made. */
export function watchStorybook(): void {
  let channel: Channel | undefined;
  Object.defineProperty(window, '__STORYBOOK_ADDONS_CHANNEL__', {
    configurable: true,
    get: () => channel,
    set(value: Channel | undefined) {
      channel = value;
      value?.on('currentStoryWasSet', noteBarePage);
      value?.on('storyRenderPhaseChanged', hearPhase);
      for (const [event, what] of Object.entries(failures))
        value?.on(event, (detail) => (failure ??= `${what}: ${describe(detail)}`));
    },
  });
}

/** How much had been held back when this story took another's place. */
let heldAtSwitch: number | undefined;

/** Puts another story in place of the one that is shown. */
export async function switchStory(storyId: string): Promise<void> {
  noteStoryEnd();
  heldAtSwitch = held.request + held.exit;
  (document.activeElement as HTMLElement | null)?.blur();
  getSelection()?.removeAllRanges();
  (window as Storybook).__STORYBOOK_ADDONS_CHANNEL__?.emit('setCurrentStory', { storyId, viewMode: 'story' });
}

const followsScroll = ({ playState, timeline }: Animation) =>
  playState === 'running' && timeline !== document.timeline;

export function findStoryFailure(): string | undefined {
  // The guard stays up, since the last story may yet save. So one that needs to send something gets a fresh page.
  if (held.request + held.exit > (heldAtSwitch ?? Infinity)) failure ??= 'It needs a page of its own.';
  const isShown = document.body.classList.contains('sb-show-errordisplay');
  return (
    failure ??
    (isShown ? `The story failed: ${document.getElementById('error-message')?.textContent}` : undefined)
  );
}

/** Waits until the story has rendered and its play function has ended. */
export async function waitForStory(id: string): Promise<StoryOutcome> {
  const paused: Animation[] = [];
  for (; ; await pause(5)) {
    const render = previewOf()?.currentRender;
    // Storybook waits five seconds for animations to end, which one that follows scrolling never does.
    if (render?.phase === 'completing') paused.push(...document.getAnimations().filter(followsScroll));
    for (const animation of paused) animation[render?.phase === 'completing' ? 'pause' : 'play']();
    const error = findStoryFailure();
    if (error) return { error };
    // Storybook 8.5 added "finished" after "completed".
    if (render?.id === id && /^(completed|finished)$/.test(render.phase ?? ''))
      return { waivers: JSON.stringify(render.story?.parameters?.quoinAudit?.waive ?? {}) };
  }
}
