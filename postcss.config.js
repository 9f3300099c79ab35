// Vite finds this, so that Storybook and the tests get the same rules as the package.
import { outweighResets } from './scripts/outweigh-resets.js';

export default { plugins: [outweighResets] };
