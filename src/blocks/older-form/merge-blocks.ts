import { getDefault, isInJson, mapSchemas } from '../attribute-schema.js';
import type { Form } from '../form.js';
import { mergeHtml } from '../html/merge.js';
import { parseHtml } from '../html/parse-html.js';
import { isEqual, own } from '../json-value.js';
import type { GetBlockType } from '../parse.js';
import { saveHtml } from '../save-html.js';
import type { Block, BlockAttributes } from '../types.js';

/** The HTML that blocks save, with no delimiters, and the settings that those would have held. */
function describe(blocks: readonly Block[], getBlockType: GetBlockType) {
  const settings = new Set<string>();
  let isWhole = true;
  function write({ name, attributes, innerBlocks, source }: Block): string {
    const type = getBlockType(name);
    // A block with markup of its own may have more in it than its attributes tell.
    isWhole &&= type !== undefined && !source;
    if (!type) return '';
    const json = mapSchemas(type.attributes, (schema, key) =>
      isInJson(schema) && !isEqual(own(attributes, key), getDefault(schema))
        ? own(attributes, key)
        : undefined,
    );
    if (Object.keys(json).length) settings.add(name + JSON.stringify(json));
    return saveHtml(type, attributes, innerBlocks, innerBlocks.map(write).join(''));
  }
  const html = blocks.map(write).join('');
  return isWhole ? { root: parseHtml(html), settings } : undefined;
}

/** For blocks that came, went or moved: each old attribute that may be their HTML, with the difference made to it. */
export function mergeBlocks(
  form: Form,
  old: BlockAttributes,
  from: readonly Block[],
  to: readonly Block[],
  getBlockType: GetBlockType,
): BlockAttributes[] {
  const [before, after] = [describe(from, getBlockType), describe(to, getBlockType)];
  // HTML alone cannot hold a new setting, even one that `migrate` would work out from it: WordPress's does not.
  if (!before || !after || [...after.settings].some((one) => !before.settings.has(one))) return [];
  return Object.entries(form.attributes).flatMap(([key, { source }]) => {
    const value = own(old, key);
    if (source !== 'html' || typeof value !== 'string') return [];
    return [{ [key]: mergeHtml(parseHtml(value), before.root, after.root, new Set()).html }];
  });
}
