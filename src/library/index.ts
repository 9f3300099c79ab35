export { cover } from './cover/index.js';
export { heading } from './heading/index.js';
export { image } from './image/index.js';
export { paragraph } from './paragraph/index.js';
export { registerCoreBlocks } from './register.js';
