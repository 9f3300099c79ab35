import { isDeepStrictEqual } from 'node:util';
import { applyChanges, compareAttributes, describeDifferences, getPath } from '../attributes.js';
import { edits } from '../edits.js';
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

/** `keepsBreaks` says that the edited markup has as many line breaks as the original. */
function findInnerFault(was, is, keepsBreaks, { judge, report }) {
  const [inner, innerNow] = [flatten(was.innerBlocks), flatten(is.innerBlocks)];
  if (inner.length !== innerNow.length) return { cause: 'migrated inner blocks were lost or added' };
  const changed = inner
    .flatMap(({ name, attributes }, index) => {
      const now = innerNow[index].attributes;
      return compareAttributes(attributes, now, name, judge).filter(({ path }) => {
        const [before, after] = [attributes, now].map(({ content }) => withoutBreaks(String(content)));
        if (path !== 'content' || !keepsBreaks || before !== after) return true;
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

function askGutenberg({ block, node, markup, isWhole }, after, edit, { registry, judge, report }) {
  const [was, is] = [judge.read(markup), judge.read(after)];
  if (!is?.isValid) return { cause: 'newly invalid' };
  const changes = edits[edit](registry.getBlockType(block.name), block.attributes);
  const wanted = applyChanges(was.attributes, changes);
  // Gutenberg also counts among `className` any class that it finds in the HTML and cannot account for.
  if (changes.className) wanted.className += ` ${was.attributes.className ?? ''}`;
  const compare = (attributes) => compareAttributes(attributes, is.attributes, was.name, judge);
  const pathsUnlike = (attributes) => new Set(compare(attributes).map(({ path }) => path));

  let differences = compare(wanted);
  if (differences.length) {
    // Gutenberg works some attributes out afresh on each load, and would do so after its own edit too.
    const theirs = judge.read(judge.write({ name: was.name, attributes: wanted })).attributes;
    const unlikeTheirs = pathsUnlike(theirs);
    differences = differences.filter(({ path }) => {
      if (unlikeTheirs.has(path) || !(path in changes)) return unlikeTheirs.has(path);
      if (!judge.isMigrated(after) || !judge.isCurrentForm(after)) return true;
      report.exempt(
        'Gutenberg takes the edited block for an older form, and so loses the edit from its own markup too',
      );
      return false;
    });
  }
  const innerFault = isWhole
    ? findInnerFault(was, is, countBreaks(markup) === countBreaks(after), { judge, report })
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
export function findFault(pair, after, edit, context) {
  const { judge, report } = context;
  if (!judge.read(pair.markup).isValid) {
    return report.exempt('Before the edit, Gutenberg found the block invalid or took all its HTML for text');
  }
  const likeness = getLikeness(edit, pair.markup, after);
  if (report.seen.has(likeness))
    return report.count('Blocks', 'edited just as one that had passed, plain words apart');
  const fault = askGutenberg(pair, after, edit, context);
  if (!fault && likeness) report.seen.add(likeness);
  return fault;
}
