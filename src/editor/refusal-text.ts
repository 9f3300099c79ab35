import type { BlockRegistry } from '../blocks/index.js';
import { __, sprintf } from '../i18n/index.js';
import { getBlockTitle } from './block-labels.js';
import type { Refusal } from './state/rules.js';

export function describeRefusal(registry: BlockRegistry, { reason, name = '', limit = '' }: Refusal): string {
  const title = getBlockTitle(registry, name);
  switch (reason) {
    case 'read-only':
      return __('This post is read-only.', 'quoin');
    case 'past-limit':
      // translators: %s is a sentence that names a limit.
      return sprintf(
        __('That change was not made, as the post could not be opened with it. %s', 'quoin'),
        limit,
      );
    case 'list-locked':
      return __('This part of the post is locked, so no block can be added to it.', 'quoin');
    case 'move-locked':
      // translators: %s is a block's title.
      return sprintf(__('%s is locked, and cannot be moved.', 'quoin'), title);
    case 'remove-locked':
      // translators: %s is a block's title.
      return sprintf(__('%s is locked, and cannot be removed from its place.', 'quoin'), title);
    case 'not-allowed':
      // translators: %s is a block's title.
      return sprintf(__('%s cannot go there.', 'quoin'), title);
  }
}
