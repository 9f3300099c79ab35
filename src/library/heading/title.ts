import { __, sprintf } from '../../i18n/index.js';

// translators: %d is a heading's level, from 1 to 6.
export const titleOf = (level: number) => sprintf(__('Heading %d', 'quoin'), level);
