import { __, _n, sprintf } from '../../i18n/index.js';
import { deleted } from '../record-errors.js';
import { StorageError } from '../storage.js';
import type { Reply } from './reply.js';
import { toLine } from './values.js';

const MAX_REASON = 200;

const unavailable = (message: string) => new StorageError('unavailable', message);

export const unreachable = () =>
  unavailable(__('The site could not be reached. Check your connection, or try again in a minute.', 'quoin'));

/** A server that refuses a file for its size often hangs up, or answers without the headers that CORS needs. */
export const cutOff = () =>
  unavailable(__('The upload was cut off. Check your connection, or try a smaller file.', 'quoin'));

export const timedOut = () => unavailable(__('The site took too long to answer. Try again.', 'quoin'));

export const unreadable = () =>
  unavailable(
    __(
      'The site’s answer could not be read. Check the site’s address, or ask its administrator whether a plugin is in the way.',
      'quoin',
    ),
  );

export const redirected = () =>
  unavailable(
    __(
      'The site pointed to another address, which was not followed. Check that you are logged in, and that the site’s address is exact, with its “https” and any “www”.',
      'quoin',
    ),
  );

export const tooLarge = () =>
  new StorageError(
    'too-large',
    __('It is too large for the site. Make it smaller, or ask an administrator to raise the limit.', 'quoin'),
  );

export const loggedOut = () =>
  new StorageError(
    'unauthenticated',
    __('Your login has expired. Log in to the site in another tab, then try again here.', 'quoin'),
  );

/** WordPress often answers a wrong password just as it does one that never reached it. */
export function passwordRefused({ code = '' }: Reply): StorageError {
  let message = __(
    'The site did not accept your login. Check the user name and application password. If they are right, ask an administrator whether the server passes on the Authorization header.',
    'quoin',
  );
  if (/^(incorrect_password|invalid_username|invalid_email)$/.test(code))
    message = __('The user name or application password is wrong, or was revoked. Log in again.', 'quoin');
  if (code.startsWith('application_passwords_disabled'))
    message = __('The site does not allow you application passwords. Ask an administrator.', 'quoin');
  return new StorageError('unauthenticated', message);
}

function whenToRetry(reply: Reply): string {
  const after = reply.header('Retry-After')?.trim() ?? '';
  const sent = Date.parse(reply.header('Date') ?? '') || Date.now();
  const seconds = /^\d+$/.test(after) ? Number(after) : Math.ceil((Date.parse(after) - sent) / 1000);
  if (!(seconds > 0 && seconds <= 86_400)) return __('Try again in a minute.', 'quoin');
  if (seconds < 120)
    // translators: %d is a number of seconds.
    return sprintf(_n('Try again in %d second.', 'Try again in %d seconds.', seconds, 'quoin'), seconds);
  const minutes = Math.ceil(seconds / 60);
  // translators: %d is a number of minutes.
  return sprintf(_n('Try again in %d minute.', 'Try again in %d minutes.', minutes, 'quoin'), minutes);
}

/** WordPress's own words, which are in the site's language. */
function reasonOf({ message }: Reply): string {
  const characters = [...toLine(message)];
  return characters.slice(0, MAX_REASON).join('') + (characters.length > MAX_REASON ? '…' : '');
}

function forbidden(reason: string): StorageError {
  const message = reason
    ? // translators: %s is WordPress's reason, such as "Sorry, you are not allowed to edit this post."
      sprintf(__('%s Ask an administrator for permission.', 'quoin'), reason)
    : __('The site’s server or firewall refused the request. Ask an administrator to allow it.', 'quoin');
  return new StorageError('forbidden', message);
}

/** What to tell the user about a reply that is not the one hoped for. */
export function errorOf(reply: Reply): StorageError {
  const { status, code = '' } = reply;
  const reason = reasonOf(reply);
  if (code === 'rest_post_invalid_id' || code === 'rest_post_invalid_parent') return deleted();
  if (status === 413 || code === 'rest_upload_file_too_big') return tooLarge();
  if (status === 507 || /^rest_upload_(limited_space|user_quota_exceeded)$/.test(code))
    return new StorageError(
      'full',
      __('The site has no room left. Delete some files, or ask an administrator for more.', 'quoin'),
    );
  if (status === 403 || status === 406) return forbidden(reason);
  if (status === 429)
    // translators: %s says when to try again.
    return unavailable(sprintf(__('The site is getting too many requests. %s', 'quoin'), whenToRetry(reply)));
  if (status === 503)
    // translators: %s says when to try again.
    return unavailable(sprintf(__('The site is busy or under maintenance. %s', 'quoin'), whenToRetry(reply)));
  if (status === 408 || status === 504) return timedOut();
  if (code === 'rest_no_route')
    return unavailable(
      __(
        'The site does not offer this. Ask an administrator to update WordPress or check its plugins.',
        'quoin',
      ),
    );
  if (status === 404 && !code)
    return unavailable(__('WordPress was not found at this address. Check the site’s address.', 'quoin'));
  // A file of the wrong type is refused with a 500, and only the reason helps.
  if (reason && (status < 500 || code.startsWith('rest_upload_')))
    // translators: %s is WordPress's reason.
    return unavailable(sprintf(__('The site refused it: %s', 'quoin'), reason));
  if (status < 400) return unreadable();
  return unavailable(
    sprintf(
      // translators: %d is an HTTP status, such as 500.
      __('The site had an error (%d). Try again, and tell an administrator if it goes on.', 'quoin'),
      status,
    ),
  );
}

/** The body of a reply, which must be a success. */
export function bodyOf(reply: Reply): unknown {
  if (reply.status >= 300 || reply.body === undefined) throw errorOf(reply);
  return reply.body;
}

export function itemsOf(reply: Reply): unknown[] {
  const body = bodyOf(reply);
  if (!Array.isArray(body)) throw unreadable();
  return body;
}
