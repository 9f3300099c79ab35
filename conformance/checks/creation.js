import { applyChanges, compareAttributes, describeDifferences } from '../attributes.js';
import { edits } from '../edits.js';
import { FREEFORM } from '../judge.js';
import { getContent, getSamples } from '../samples.js';
import { isForOlderReleases } from './edited-block.js';

/**
 * An attribute may do nothing without another, as a link's `rel` without its address. So the standard is what
 * Gutenberg reads back from its own markup for the same attributes.
 */
function findFault({ name, attributes }, markup, isNew, { registry, judge, report }) {
  if (name === FREEFORM && !attributes.content && !markup)
    return report.exempt('Classic content has no delimiters, so with no text it has no markup');
  const theirs = judge.write({ name, attributes });
  const [wanted, found] = [judge.read(theirs), judge.read(markup)];
  if (!wanted.isValid) return report.exempt('Gutenberg finds its own markup for these attributes invalid');
  if (isNew) report.judged(name, 'created');
  const detail = `Gutenberg writes ${theirs}`;
  if (!found?.isValid) return { cause: 'invalid', detail };
  const differences = compareAttributes(wanted.attributes, found.attributes, name, judge).filter(
    ({ path }) => !isForOlderReleases(name, path, found.attributes, report),
  );
  if (differences.length) return describeDifferences('Gutenberg reads otherwise', differences);
  if (!isNew) return undefined;
  const [ours] = registry.parse(markup);
  const isPreferred = registry.getBlockType(name).deprecated[ours.source.deprecation?.index]?.isPreferred;
  if (markup !== theirs && !isPreferred && !judge.isCurrentForm(markup) && judge.isCurrentForm(theirs))
    return { cause: 'an older form', detail };

  if (!ours.isValid) return { cause: 'invalid for Quoin' };
  const given = (from) => Object.fromEntries(Object.keys(attributes).map((key) => [key, from[key]]));
  const misread = compareAttributes(given(wanted.attributes), given(ours.attributes), name, judge);
  return misread.length ? describeDifferences('Quoin reads otherwise', misread) : undefined;
}

function checkType(type, context) {
  const { registry, judge, report, includesEdit } = context;
  const { name } = type;
  const fail = (fields) => report.fail({ file: 'new blocks', block: name, ...fields });

  // Otherwise a block that lacked a support would pass by never being edited.
  for (const [edit, getChanges] of Object.entries(edits)) {
    const offers = (blockType) => Object.keys(getChanges(blockType, {}, '<img>')).length > 0;
    if (offers(judge.getBlockType(name)) && !offers(type))
      fail({ edit, cause: 'only Gutenberg offers this edit' });
  }

  function check(edit, attributes, path, before) {
    if (!includesEdit(edit)) return;
    const created = registry.createBlock(name, attributes);
    const block = before ? { ...registry.parse(before)[0], attributes: created.attributes } : created;
    const after = registry.serialize(block);
    report.count('New blocks', edit);
    const fault = findFault({ name, attributes }, after, !before, context);
    if (fault) fail({ edit, before, after, ...fault, detail: `${path}: ${fault.detail ?? fault.cause}` });
  }

  const samples = getSamples(type);
  const content = getContent(type);
  const save = (attributes) => registry.serialize(registry.createBlock(name, attributes));

  check('created empty', {}, 'nothing set');
  for (const [path, value] of samples) {
    const filled = applyChanges(content, { [path]: value });
    const unset = applyChanges(content, { [path]: undefined });
    check('created with one attribute', applyChanges({}, { [path]: value }), path);
    check('created with content and one attribute', filled, path);
    check('saved, then given an attribute', filled, path, save(unset));
    check('saved, then rid of an attribute', unset, path, save(filled));
  }
  check(
    'created with every attribute',
    applyChanges({}, Object.fromEntries([...samples].reverse())),
    'all set',
  );
}

/** Every registered type, new and with each of its attributes and supports set. */
export function checkCreation(context) {
  for (const type of context.registry.getBlockTypes().filter(({ name }) => context.includesBlock(name))) {
    if (context.judge.getBlockType(type.name)) checkType(type, context);
    else context.report.exempt('Gutenberg has no block type of this name');
  }
}
