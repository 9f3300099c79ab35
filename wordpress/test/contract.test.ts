import { describeStorage } from '../../test/storage/contract.js';
import { storageOf } from './site.js';

// There are drafts only where there is IndexedDB, so editor.test.ts tries them.
describeStorage('WordPress', () => storageOf('administrator'), {
  autosave: true,
  media: true,
  preferences: false,
  drafts: false,
});
