'use client';
import { useEditor, useStore } from '../context.js';
import { componentOnDemand } from '../on-demand.js';
import { useCache } from './use-records.js';

const CreateReusableDialog = /* @__PURE__ */ componentOnDemand(
  async () => (await import('./create-reusable-dialog.js')).CreateReusableDialog,
);

export function StoredDialogs() {
  const isOpen = useStore(useEditor().ui, ({ dialog }) => dialog === 'create-reusable');
  const cache = useCache('block');
  return isOpen && cache ? <CreateReusableDialog cache={cache} /> : null;
}
