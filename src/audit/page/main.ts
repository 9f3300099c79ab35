// The script that runs in an audited page, before any of the page's own.
import type { KeyboardResult, PageScript } from '../finding.js';
import { runAxe } from './axe.js';
import { auditOpenLayers, auditScope } from './layers.js';
import { recordListeners } from './listeners.js';
import { findPointerTargets, reportPointerOnly } from './pointer-only.js';
import { checkReflow } from './reflow.js';
import { Session } from './session.js';
import { stayOnPage } from './stay-on-page.js';
import { hasStoryStyles, switchStory, waitForStory, watchStorybook } from './story.js';
import { walkPage } from './tab-walk.js';

async function pressKeys(): Promise<KeyboardResult> {
  const session = new Session();
  stayOnPage();
  await auditOpenLayers(session);
  const targets = findPointerTargets(document);
  await walkPage(session);
  await reportPointerOnly(session, targets);
  await auditScope(session, document, 0);
  return session.result;
}

const script: PageScript = {
  hasStoryStyles: async () => hasStoryStyles(),
  switchStory,
  waitForStory,
  async checkAtRest({ isStory, isNarrow }) {
    await document.fonts.ready;
    // The page round a story is Storybook's.
    return [...(await runAxe(isStory ? document.body : document, [])), ...(isNarrow ? checkReflow() : [])];
  },
  pressKeys,
};

recordListeners();
watchStorybook();
Object.defineProperty(window, '__quoinAudit', { value: script });
