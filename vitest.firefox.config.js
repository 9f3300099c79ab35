import { configFor } from './test/support/drivers/config.js';
import { launchFirefox } from './test/support/drivers/firefox.js';

export default configFor('firefox', {
  launch: launchFirefox,
  // The caret and the selection are where Firefox differs most.
  quick: [
    'test/components/{select-control,toolbar}.browser.test.tsx',
    'test/editor/{moving,text-selection}.browser.test.tsx',
  ],
});
