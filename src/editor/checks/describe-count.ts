import { __, _n, sprintf } from '../../i18n/index.js';

export function describeCount(count: number): string {
  if (count === 0) return __('No issues found', 'quoin');
  // translators: %d is a number of accessibility problems.
  return sprintf(_n('%d issue', '%d issues', count, 'quoin'), count);
}
