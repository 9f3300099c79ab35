import { checkDefinition } from './check-definition.js';
import { isRecord } from './json-value.js';
import { requirements } from './requirements.js';
import { withSupportedAttributes } from './supports/index.js';
import type { BlockMetadata, BlockSettings, BlockType } from './types.js';

/** In `block.json` these may name a PHP file. */
const isServerFile = ([key, value]: [string, unknown]) =>
  (key === 'render' || key === 'variations') && typeof value === 'string';

/** Checks a definition, and fills in what it leaves out. */
export function defineBlockType(nameOrMetadata: string | BlockMetadata, settings?: BlockSettings): BlockType {
  const metadata = typeof nameOrMetadata === 'string' ? { name: nameOrMetadata } : { ...nameOrMetadata };
  const { name } = metadata;
  const need = requirements(`Block "${String(name)}"`);
  need(settings === undefined || isRecord(settings), 'settings', 'an object');
  const fields = Object.entries({ ...metadata, ...settings, name }).filter((field) => !isServerFile(field));
  checkDefinition(Object.fromEntries(fields), need);

  const definition: BlockSettings = Object.fromEntries(fields);
  const { title = '', keywords = [], attributes = {}, supports = {}, deprecated = [] } = definition;
  return {
    ...definition,
    name,
    title,
    keywords,
    attributes: withSupportedAttributes(attributes, supports),
    supports,
    save: definition.save ?? (() => null),
    deprecated,
  };
}
