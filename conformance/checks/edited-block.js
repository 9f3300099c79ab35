import { isDeepStrictEqual } from 'node:util';
import { applyChanges, compareAttributes, describeDifferences, getPath } from '../attributes.js';
import { flatten } from '../judge.js';

/** Text between two tags, with no entity and no line break. */
const PLAIN_WORDS = /(?<=>)[^<>&\s][^<>&\r\n]*(?=<)/g;

export const withoutWords = (markup) => markup.replace(PLAIN_WORDS, 'x');

/** A key that edits share if they differ only in plain words that the edit did not touch. */
function getLikeness(edit, before, after) {
  if (!isDeepStrictEqual(before.match(PLAIN_WORDS), after.match(PLAIN_WORDS))) return undefined;
  return withoutWords([edit, before, after].join('\0'));
}

const withoutBreaks = (html) => html.replace(/(?:<br>|\s)+/g, ' ').trim();

const countBreaks = (markup) => markup.match(/<br\b/gi)?.length ?? 0;

/** `keepsBreaks` says that the edited markup has as many line breaks as the original. `changes` go by position. */
function findInnerFault(was, is, keepsBreaks, changes, { judge, report }) {
  const [inner, innerNow] = [flatten(was.innerBlocks), flatten(is.innerBlocks)];
  if (inner.length !== innerNow.length) return { cause: 'migrated inner blocks were lost or added' };
  if (innerNow.some(({ isValid }, index) => !isValid && inner[index].isValid !== false))
    return { cause: 'a migrated inner block is invalid' };
  const changed = inner
    .flatMap(({ name, attributes: old }, index) => {
      const attributes = applyChanges(old, changes[index] ?? {});
      const now = innerNow[index].attributes;
      return compareAttributes(attributes, now, name, judge).filter(({ path }) => {
        const [before, after] = [attributes, now].map((values) => withoutBreaks(String(values[path])));
        if (!/^(?:content|caption)$/.test(path) || !keepsBreaks || before !== after) return true;
        report.exempt(
          "Gutenberg's migration keeps the white space of the source, or makes line breaks of it",
        );
        return false;
      });
    })
    // Gutenberg's migrations add a prompt in its own words, which no reader of the post sees.
    .filter(({ path }) => path !== 'placeholder');
  return changed.length ? describeDifferences('a migrated inner block differs', changed) : undefined;
}

/** Whether an attribute that Gutenberg reads otherwise is one that only its latest release would read as meant. */
export function isForOlderReleases(name, path, read, report) {
  const isExempt =
    (name === 'core/image' && path === 'isDecorative') ||
    (name === 'core/cover' && path === 'isUserOverlayColor' && read.isUserOverlayColor === true) ||
    (name === 'core/button' && /(?:^|\.)textAlign$/.test(path) && read.textAlign !== undefined);
  if (isExempt)
    report.exempt('A mark that only the latest form has, left out so that every release accepts the block');
  return isExempt;
}

function askGutenberg({ block, node, markup, isWhole }, after, { changes, innerChanges }, { judge, report }) {
  const [was, is] = [judge.read(markup), judge.read(after)];
  if (!is?.isValid) return { cause: 'newly invalid' };
  const wanted = applyChanges(was.attributes, changes);
  // Gutenberg also counts among `className` any class that it finds in the HTML and cannot account for.
  if (changes.className) wanted.className += ` ${was.attributes.className ?? ''}`;
  const compare = (attributes) => compareAttributes(attributes, is.attributes, was.name, judge);
  const pathsUnlike = (attributes) => new Set(compare(attributes).map(({ path }) => path));

  let differences = compare(wanted).filter(
    ({ path }) => !isForOlderReleases(was.name, path, is.attributes, report),
  );
  // In the form that the block has now, Gutenberg may read a key that it used to pass over.
  const isRegained = ({ path }) =>
    !(path in changes) &&
    getPath(was.attributes, path) === undefined &&
    isDeepStrictEqual(getPath(is.attributes, path), getPath(node.json, path));
  // Its migration may turn a class into a setting, as it did before the edit.
  const isClassAdded = ({ path }) =>
    path === 'className' &&
    judge.isMigrated(after) &&
    changes.className === `${node.json.className} ${is.attributes.className}` &&
    !was.attributes.className;
  differences = differences.filter((difference) => !isRegained(difference) && !isClassAdded(difference));
  if (differences.length) {
    // Gutenberg works some attributes out afresh on each load, and would do so after its own edit too.
    const own = judge.write({ name: was.name, attributes: wanted });
    const theirs = judge.read(own).attributes;
    const unlikeTheirs = pathsUnlike(theirs);
    differences = differences.filter(({ path }) => {
      if (unlikeTheirs.has(path) || !(path in changes)) return unlikeTheirs.has(path);
      const unedited = applyChanges(wanted, { [path]: getPath(was.attributes, path) });
      if (judge.write({ name: was.name, attributes: unedited }) === own) {
        report.exempt(
          'Gutenberg saves the same markup with the edit as without, as for the caption of an empty table',
        );
        return false;
      }
      if (!judge.isMigrated(after) || !judge.isCurrentForm(after)) return true;
      report.exempt(
        'Gutenberg takes the edited block for an older form, and so loses the edit from its own markup too',
      );
      return false;
    });
  }
  const innerFault = isWhole
    ? findInnerFault(was, is, countBreaks(markup) === countBreaks(after), innerChanges, { judge, report })
    : undefined;
  if (!differences.length) return innerFault;

  const unlikeOurs = pathsUnlike(applyChanges(block.attributes, changes));
  const isLost = (path) =>
    getPath(node.json, path) !== undefined && getPath(is.attributes, path) === undefined;
  const faults = differences.filter(({ path }) => unlikeOurs.has(path) || isLost(path));
  if (faults.length || !judge.isMigrated(markup)) {
    return describeDifferences('Gutenberg reads otherwise', faults.length ? faults : differences);
  }
  if (innerFault) return innerFault;
  report.exempt(
    "An older form that the two migrate differently: Gutenberg must read Quoin's values, and lose no key",
  );
  return { ...describeDifferences('migrated differently', differences), isNote: true };
}

/** What is wrong with an edited block: Gutenberg must read what it read before, with the edit made and no other. */
export function findFault(pair, after, made, context) {
  const { judge, report } = context;
  if (!judge.read(pair.markup).isValid) {
    return report.exempt('Before the edit, Gutenberg found the block invalid or took all its HTML for text');
  }
  report.judged(pair.block.name, 'edited in a post');
  const likeness = getLikeness(made.edit, pair.markup, after);
  if (report.seen.has(likeness))
    return report.count('Blocks', 'edited just as one that had passed, plain words apart');
  const fault = askGutenberg(pair, after, made, context);
  if (!fault && likeness) report.seen.add(likeness);
  return fault;
}
