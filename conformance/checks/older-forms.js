// An older form keeps every setting that it can hold, so it must hold none that Gutenberg's version of it cannot.
import { isDeepStrictEqual } from 'node:util';
import { applyChanges } from '../attributes.js';
import { pairUp } from '../pairs.js';
import { getContent, getSamples } from '../samples.js';
import { findFault } from './edited-block.js';

const edit = 'a setting of an older form';

/** Markup in an older form that both accept, written by a type that has only that form. */
function findMarkup({ name, deprecated }, index, { registry, createRegistry, judge }) {
  const { apiVersion, attributes, supports, save } = deprecated[index];
  const past = createRegistry();
  const form = past.registerBlockType(name, { title: name, apiVersion, attributes, supports, save });
  const content = getContent(form);
  for (const changes of [{}, ...getSamples(form).map(([path, value]) => ({ [path]: value }))]) {
    const markup = past.serialize(past.createBlock(name, applyChanges(content, changes)));
    if (registry.validateBlock(registry.parse(markup)[0]).deprecation === index && judge.read(markup).isValid)
      return markup;
  }
  return undefined;
}

function checkSettings(file, pair, context) {
  const { registry, report } = context;
  const { block, isWhole } = pair;
  const type = registry.getBlockType(block.name);
  for (const [path, value] of getSamples(type)) {
    const attributes = applyChanges(block.attributes, { [path]: value });
    const edited = { ...block, attributes, innerBlocks: isWhole ? block.innerBlocks : [] };
    // Once it is in the current form, it is as the new blocks are.
    if (isDeepStrictEqual(attributes, block.attributes)) continue;
    if (registry.validateBlock(edited).deprecation === undefined) continue;
    report.count('Edits', edit);
    const after = registry.serialize(edited);
    const fault = findFault(pair, after, { edit, changes: { [path]: value }, innerChanges: [] }, context);
    const finding = { file, edit, block: block.name, before: pair.markup, after, ...fault };
    if (fault?.isNote) report.note(finding);
    else if (fault) report.fail({ ...finding, cause: `${path}: ${fault.cause}` });
  }
}

/** Tries each setting on the first blocks of each older form that the posts have: one with JSON, and one without. */
export function checkOlderBlocks({ file, markup }, context) {
  const { registry, judge, report, includesBlock, includesEdit } = context;
  if (!includesEdit(edit)) return;
  for (const pair of pairUp(registry.parse(markup), judge.outline(markup))) {
    const { name, source } = pair.block;
    // Markup with other keys may be in another form for Gutenberg.
    const key = [name, source.deprecation?.index, Object.keys(pair.node.json).length > 0].join(' in form ');
    if (!source.deprecation || !includesBlock(name) || report.seen.has(key)) continue;
    if (!judge.read(pair.markup).isValid) continue;
    report.seen.add(key);
    checkSettings(file, pair, context);
  }
}

/** The same for the forms that no post has. */
export function checkOlderForms(context) {
  for (const type of context.registry.getBlockTypes().filter(({ name }) => context.includesBlock(name))) {
    for (const index of context.includesEdit(edit) ? type.deprecated.keys() : []) {
      const markup = findMarkup(type, index, context);
      if (markup) checkOlderBlocks({ file: 'older forms', markup }, context);
    }
  }
}
