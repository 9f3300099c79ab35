import type { ElementHandle, Frame } from 'playwright-core';
import type { FrameJob, FrameResults } from './finding.js';
import { PATIENCE_MS } from './traffic.js';

/**
 * Puts axe in a frame, under a name of ours, and out of the way of a page's module loader. Where a sandbox forbids
 * scripts no timer fires, so the one by which axe yields between rules is stood in for.
 */
export async function injectAxe(frame: Frame, source: string): Promise<void> {
  if (await frame.evaluate('"__quoinAxe" in window')) return;
  await frame.evaluate(`((define, module, theirs, setTimeout) => {
    ${source}
    ;window.__quoinAxe = window.axe;
    window.axe = theirs;
    // The driver takes axe to each frame, so it need not listen for messages.
    __quoinAxe.frameMessenger({ open() {}, post() {} });
  })(undefined, undefined, window.axe, matchMedia('(scripting: none)').matches
    ? (resume, delay) => void (delay || Promise.resolve().then(resume))
    : setTimeout.bind(window))`);
}

/** Runs in the page. A query may hold a key. */
function nameFrame({ title, id, src }: HTMLIFrameElement): string {
  const address = /^https?:/.test(src) && `(${src.replace(/^.*?\/\/([^/]*@)?|[?#].*/g, '')})`;
  return [title && `“${title}”`, id && `#${id}`, address].filter(Boolean).join(' ') || 'with no name';
}

/** Gives a frame once it has loaded, or throws with the reason why it cannot be audited. */
async function open(element: ElementHandle<HTMLIFrameElement>): Promise<Frame> {
  const hasAddress = await element.evaluate((node) => {
    // A lazy frame loads only when it is scrolled near.
    if (node.loading === 'lazy') node.loading = 'eager';
    return /^https?:/.test(node.src);
  });
  const frame = await element.contentFrame();
  if (!frame) throw new Error('it has no document');
  const isThere = () => frame.url() !== '' && !(hasAddress && frame.url() === 'about:blank');
  // One that has no address is written by its parent, and may never say that it has loaded.
  if (hasAddress || !isThere())
    await frame.waitForURL(isThere, { timeout: PATIENCE_MS }).catch(() => {
      if (!isThere()) throw new Error('it did not load');
    });
  const [protocol, type, status] = await frame.evaluate(() => {
    const [entry] = performance.getEntriesByType('navigation') as PerformanceNavigationTiming[];
    return [location.protocol, document.contentType, entry?.responseStatus ?? 0] as const;
  });
  if (status >= 400) throw new Error(`the server answered ${status}`);
  if (protocol === 'chrome-error:') throw new Error('it did not load');
  if (!type.includes('html')) throw new Error(`it is ${type}`);
  return frame;
}

const runIn = ({ frameContext }: FrameJob, options: object) => `(async () => ({
  jobs: __quoinAxe.utils.getFrameContexts(${JSON.stringify(frameContext)}),
  partial: await __quoinAxe.runPartial(${JSON.stringify(frameContext)}, {
    ...${JSON.stringify(options)},
    preload: !matchMedia('(scripting: none)').matches,
  }),
  hasUnseenControls: (() => { try { return !top.document } catch { return true } })() &&
    !!document.querySelector('a[href], button, input, select, textarea, [tabindex], [role], [onclick]'),
}))()`;

/**
 * Runs axe in frames and in theirs, in the order that `axe.finishRun` takes. Left to itself, axe would pass over any
 * frame that does not answer a message in half a second.
 */
export async function auditFrames(
  parent: Frame,
  jobs: FrameJob[],
  options: object,
  source: string,
  path = '',
): Promise<FrameResults> {
  const each = jobs.map(async (job): Promise<FrameResults> => {
    let name = path + [job.frameSelector].flat().join(' >>> ');
    try {
      const element = await parent.evaluateHandle<HTMLIFrameElement>(
        `__quoinAxe.utils.shadowSelect(${JSON.stringify(job.frameSelector)})`,
      );
      name = path + (await element.evaluate(nameFrame));
      const frame = await open(element as ElementHandle<HTMLIFrameElement>);
      await injectAxe(frame, source);
      const own = await frame.evaluate<{ jobs: FrameJob[]; partial: unknown; hasUnseenControls: boolean }>(
        runIn(job, options),
      );
      const inner = await auditFrames(frame, own.jobs, options, source, `${name} >>> `);
      const note = `The frame ${name} is of another origin, so only axe checked it, and not the keyboard rules.`;
      return {
        partials: [own.partial, ...inner.partials],
        notes: [...(own.hasUnseenControls ? [note] : []), ...inner.notes],
      };
    } catch (error) {
      const [reason] = (error as Error).message.replace(/^\w+\.\w+: /, '').split('\n');
      return { partials: [null], notes: [`The frame ${name} was not audited: ${reason}.`] };
    }
  });
  const all = await Promise.all(each);
  return { partials: all.flatMap(({ partials }) => partials), notes: all.flatMap(({ notes }) => notes) };
}
