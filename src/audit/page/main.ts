// The script that runs in an audited page, before any of the page's own.
import type { KeyboardResult } from '../finding.js';
import { auditOpenLayers, auditScope } from './layers.js';
import { recordListeners } from './listeners.js';
import { findPointerTargets, reportPointerOnly } from './pointer-only.js';
import { Session } from './session.js';
import { stayOnPage } from './stay-on-page.js';
import { walkPage } from './tab-walk.js';

async function audit(): Promise<KeyboardResult> {
  const session = new Session();
  stayOnPage();
  await auditOpenLayers(session);
  const targets = findPointerTargets(document);
  await walkPage(session);
  await reportPointerOnly(session, targets);
  await auditScope(session, document, 0);
  return session.result;
}

recordListeners();
Object.defineProperty(window, '__quoinAudit', { value: audit });
