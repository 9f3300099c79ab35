export { button } from './button/index.js';
export { buttons } from './buttons/index.js';
export { cover } from './cover/index.js';
export { group } from './group/index.js';
export { heading } from './heading/index.js';
export { image } from './image/index.js';
export { paragraph } from './paragraph/index.js';
export { registerCoreBlocks } from './register.js';
