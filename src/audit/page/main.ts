// The script that runs in an audited page, before any of the page's own.
import type { KeyboardResult, PageScript } from '../finding.js';
import { checkContent } from './content/check-content.js';
import { isBlank } from './blank.js';
import { withCauses } from './causes.js';
import { checkTextSize, checkTextSpacing } from './clipped-text.js';
import { checkChangeOnFocus, checkChangeOnInput } from './context-change.js';
import { forgetSelectors } from './describe.js';
import { arriveLate } from './guest.js';
import { checkHover } from './hover-only.js';
import { auditOpenLayers, auditScope } from './layers.js';
import { hasFileEffects, hasStored } from './leftovers.js';
import { recordListeners, type ListListeners } from './listeners.js';
import { checkAccessKeys, checkOddStops } from './odd-stops.js';
import { findPointerTargets, reportPointerOnly } from './pointer-only.js';
import { checkReflow } from './reflow.js';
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

async function pressKeys(): Promise<KeyboardResult> {
  const session = new Session();
  letGo = stayOnPage();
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
  await checkTextSize(session);
  return withCauses(session.result);
}

const script: PageScript = {
  configure: async (given) => findInvalid(Object.assign(settings, given).scopes),
  takeScopes: async (selectors) => takeScopes(selectors),
  hasFileEffects: async () => hasFileEffects(),
  hasStored,
  switchStory(id) {
    scrollTo(0, 0);
    letGo?.();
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
};

recordListeners();
Object.defineProperty(window, '__quoinAudit', { value: script, configurable: true });
// The command puts the script in before the page's own. `auditPage` comes later, with the console's list of listeners.
if (typeof getEventListeners === 'undefined') watchStorybook();
else Object.assign(script, { leave: arriveLate(getEventListeners, () => letGo?.()) });
