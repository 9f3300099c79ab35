import type { PageSettings } from '../finding.js';

/** The options of the audit that is under way. The driver sets them before any rule runs. */
export const settings: PageSettings = { exclude: [], scopes: [], explore: false, isStory: false };
