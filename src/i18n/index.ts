export { __, _n, _nx, _x } from './translate.js';
export { sprintf } from './sprintf.js';
