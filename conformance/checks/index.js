import { checkEditing, checkAllAtOnce } from './editing.js';
import { checkOlderBlocks } from './older-forms.js';
import { checkStructure } from './structure.js';
import { checkTree } from './tree.js';

export { checkCoverage, checkShare } from './coverage.js';
export { checkCreation } from './creation.js';
export { checkOlderForms } from './older-forms.js';

export function checkPost(post, context) {
  try {
    // The other checks find a block by its place, which needs the trees to agree.
    if (!checkTree(post, context)) return;
    checkEditing(post, context);
    checkOlderBlocks(post, context);
    checkStructure(post, context);
    checkAllAtOnce(post, context);
  } catch (error) {
    context.report.fail({ file: post.file, edit: 'any', cause: 'an error was thrown', detail: error.stack });
  }
}
