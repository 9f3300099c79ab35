import { __, sprintf } from '../../i18n/index.js';

/** A kind of content that a paste had to leave out. */
export type Loss = 'local-picture' | 'script' | 'form' | 'comment' | 'embed' | 'drawing' | 'unsafe-link';

/** A notice that names what was left out, or nothing. `blocks` are the titles of types that had no place. */
export function describeLosses(losses: Iterable<Loss>, blocks: Iterable<string> = []): string {
  const names: Record<Loss, string> = {
    'local-picture': __('pictures stored on your device (add them as files)', 'quoin'),
    script: __('scripts', 'quoin'),
    form: __('form fields', 'quoin'),
    comment: __('comments', 'quoin'),
    embed: __('embedded content', 'quoin'),
    drawing: __('drawings', 'quoin'),
    'unsafe-link': __('links to unsafe or local addresses', 'quoin'),
  };
  const list = [...[...losses].map((loss) => names[loss]), ...blocks];
  // translators: This goes between the items of a list.
  const items = list.join(__(', ', 'quoin'));
  // translators: %s is a list, such as "scripts, comments".
  return items && sprintf(__('Not imported: %s.', 'quoin'), items);
}
