import { __ } from '../i18n/index.js';

/** What a host's rejection says, for the user. */
export function describeCause(error: unknown): string {
  const message = typeof error === 'string' ? error : (error as Partial<Error> | null)?.message;
  return (typeof message === 'string' && message) || __('No reason was given.', 'quoin');
}
