import { __ } from '../i18n/index.js';
import { StorageError } from './storage.js';

export const deleted = () => new StorageError('missing', __('It has been deleted.', 'quoin'));

export const changedElsewhere = () =>
  new StorageError('conflict', __('It has been changed elsewhere since you opened it.', 'quoin'));
