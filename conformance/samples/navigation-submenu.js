export { default } from './navigation-link.js';
