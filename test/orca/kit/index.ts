import { actions } from './actions.js';
import { choices } from './choices.js';
import { data } from './data.js';
import { design } from './design.js';
import { fields } from './fields.js';
import { layers } from './layers.js';

export const scripts = [...actions, ...layers, ...fields, ...choices, ...design, ...data];
