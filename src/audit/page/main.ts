// The script that runs in an audited page, before any of the page's own.
import type { KeyboardResult, PageScript } from '../finding.js';
import { isBlank } from './blank.js';
import { withCauses } from './causes.js';
import { checkTextSize, checkTextSpacing } from './clipped-text.js';
import { checkContent } from './content/check-content.js';
import { checkChangeOnFocus, checkChangeOnInput } from './context-change.js';
import { forgetSelectors } from './describe.js';
import { explore } from './explore.js';
import { arriveLate } from './guest.js';
import { countHeld } from './held.js';
import { checkHover } from './hover-only.js';
import { hearKeys } from './hearing.js';
import { auditOpenLayers, auditScope } from './layers.js';
import { hasFileEffects, hasStored } from './leftovers.js';
import { recordListeners, type ListListeners } from './listeners.js';
import { MessageWatch } from './messages.js';
import { checkAccessKeys, checkOddStops } from './odd-stops.js';
import { findPointerTargets, reportPointerOnly } from './pointer-only.js';
import { checkReflow } from './reflow.js';
import { recordTimers } from './schedule.js';
import { findInvalid, takeScopes } from './scopes.js';
import { eventually, Session } from './session.js';
import { settings } from './settings.js';
import { stayOnPage } from './stay-on-page.js';
import { findAddonWaivers, findViewport } from './story-settings.js';
import { findStoryFailure, switchStory, waitForStory, watchStorybook } from './story.js';
import { checkTabOrder } from './tab-order.js';
import { walkPage } from './tab-walk.js';

declare const getEventListeners: ListListeners | undefined;

let letGo: (() => void) | undefined;
let pass: { session: Session; messages: MessageWatch } | undefined;

async function pressKeys(): Promise<KeyboardResult> {
  const session = new Session();
  hearKeys(session);
  letGo = stayOnPage();
  const messages = new MessageWatch(session);
  pass = { session, messages };
  await checkTextSpacing(session);
  await auditOpenLayers(session);
  const targets = findPointerTargets(document);
  const stops = await walkPage(session);
  checkTabOrder(session, stops);
  await checkChangeOnFocus(session, stops);
  await reportPointerOnly(session, targets);
  await checkHover(session);
  await checkOddStops(session, stops);
  checkAccessKeys(session);
  await auditScope(session, document, 0);
  await checkChangeOnInput(session, stops);
  await messages.finish();
  await checkTextSize(session);
  return withCauses(session.result);
}

async function explorePage(): Promise<KeyboardResult> {
  if (!pass) throw new Error('The keys must be pressed first.');
  // A form's own handlers may now run. The driver's guard still keeps it from being sent.
  letGo?.();
  await explore(pass.session, pass.messages);
  return withCauses(pass.session.result);
}

function endPass() {
  letGo?.();
  pass?.messages.changes.stop();
}

const script: PageScript = {
  configure: async (given) => findInvalid(Object.assign(settings, given).scopes),
  takeScopes: async (selectors) => takeScopes(selectors),
  hasFileEffects: async () => hasFileEffects(),
  hasStored,
  switchStory(id) {
    scrollTo(0, 0);
    endPass();
    forgetSelectors();
    return switchStory(id);
  },
  findViewport,
  waitForStory,
  findAddonWaivers,
  findStoryFailure: async () => findStoryFailure(),
  waitForContent: (isStory, patience) => eventually(() => !isBlank(isStory), patience),
  async checkAtRest({ isStory, isNarrow }) {
    await document.fonts.ready;
    // The page round a story is Storybook's.
    const result = await checkContent(isStory ? document.body : document, []);
    if (isNarrow) result.findings.push(...checkReflow());
    return withCauses(result);
  },
  pressKeys,
  explore: explorePage,
};

const stopHolding = countHeld();
const stopTimers = recordTimers();
recordListeners();
Object.defineProperty(window, '__quoinAudit', { value: script, configurable: true });
// The command puts the script in before the page's own. `auditPage` comes later, with the console's list of listeners.
if (typeof getEventListeners === 'undefined') watchStorybook();
else {
  const leave = arriveLate(getEventListeners, endPass);
  // Putting focus back may make a field save, so the holding ends last.
  Object.assign(script, { leave: () => [leave, stopTimers, stopHolding].forEach((step) => step()) });
}
