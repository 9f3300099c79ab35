import type { Rule } from './rule.js';
import { altFileName, altFiller, altMissing } from './rules/alt-text.js';
import { anchorDuplicate } from './rules/anchors.js';
import { contrastLow } from './rules/contrast.js';
import { contentElsewhere } from './rules/elsewhere.js';
import { headingEmpty, headingSkipped } from './rules/headings.js';
import { linkEmpty, linkVague } from './rules/links.js';
import { tableHeaders } from './rules/tables.js';
import { videoCaptions } from './rules/video.js';

/** The rules that the editor and `quoin check` use unless they are given others. */
export const defaultRules: readonly Rule[] = [
  altMissing,
  altFileName,
  altFiller,
  headingSkipped,
  headingEmpty,
  linkEmpty,
  linkVague,
  contrastLow,
  tableHeaders,
  videoCaptions,
  anchorDuplicate,
  contentElsewhere,
];
