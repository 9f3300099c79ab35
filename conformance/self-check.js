// A run that cannot fail proves nothing, so each run first has to catch a Quoin that was broken on purpose.
import { checkCoverage, checkCreation, checkPost, checkShare } from './checks/index.js';
import { createReport } from './report.js';

const markup = `<!-- wp:paragraph -->
<p>One</p>
<!-- /wp:paragraph -->

<!-- wp:acme/note {"tone":"warm"} -->
<aside>Two</aside>
<!-- /wp:acme/note -->
`;

const media = `<!-- wp:table -->
<figure class="wp-block-table"><table class="has-fixed-layout"><tbody><tr><td>A</td><td>B</td></tr></tbody></table></figure>
<!-- /wp:table -->

<!-- wp:image -->
<figure class="wp-block-image"><img src="a.png" alt=""/></figure>
<!-- /wp:image -->

<!-- wp:list -->
<ul><li>One</li><li>Two</li></ul>
<!-- /wp:list -->
`;

const findNothingValid = (registry) => ({
  parse: (text) => registry.parse(text).map((block) => ({ ...block, isValid: false })),
});

const spoilSaving = (spoil) => (registry) => ({
  serialize(...values) {
    const saved = registry.serialize(...values);
    return saved === markup || saved === media ? saved : spoil(saved);
  },
});

/** The fault, the edit and the cause under which it must be reported, how to bring it about, and in which post. */
const sabotages = [
  [
    'a block is not found',
    'none',
    'the trees differ',
    (registry) => ({ parse: (text) => registry.parse(text).slice(1) }),
  ],
  ['the text is not saved', 'text', 'Gutenberg reads otherwise', spoilSaving(() => markup)],
  [
    'a stray attribute is written',
    'class',
    'newly invalid',
    spoilSaving((text) => text.replace('<p ', '<p lang="x" ')),
  ],
  [
    'a stray class is written',
    'alignment',
    'Gutenberg reads otherwise',
    spoilSaving((text) => text.replace('class="', 'class="x ')),
  ],
  [
    'a neighbour is respelt',
    'text',
    'bytes changed',
    spoilSaving((text) => text.replace('"tone":', '"tone": ')),
  ],
  ['a gap is closed', 'text', 'bytes changed', spoilSaving((text) => text.replace('\n\n', '\n'))],
  ['a move is not saved', 'move: reverse', 'Gutenberg reads another tree', spoilSaving(() => markup)],
  [
    'a moved block is respelt',
    'move: reverse',
    'bytes changed',
    spoilSaving((text) => text.replace('<aside>', '<aside >')),
  ],
  [
    'edits together break a block',
    'all at once',
    'newly invalid',
    spoilSaving((text) => text.replace('<p ', '<p lang="x" ')),
  ],
  [
    'a new block is wrong',
    'created empty',
    'invalid',
    spoilSaving((text) => text.replace('<p>', '<p lang="x">')),
  ],
  [
    'the wrong cell is written',
    'text in a list',
    'Gutenberg reads otherwise',
    spoilSaving((text) => text.replace(/(<td>A.*?<\/td>)(<td>B<\/td>)/, '$2$1')),
    media,
  ],
  ['an address is not saved', 'address', 'Gutenberg reads otherwise', spoilSaving(() => media), media],
  ['alt text is not saved', 'alt text', 'Gutenberg reads otherwise', spoilSaving(() => media), media],
  [
    'an item of an old list is not saved',
    'text of a migrated inner block',
    'a migrated inner block differs',
    spoilSaving(() => media),
    media,
  ],
  ['too few blocks are valid', 'none', 'under 99%', findNothingValid],
  [
    'a block that is not recognised cannot be edited',
    'none',
    'cannot be edited',
    (registry) => ({ ...findNothingValid(registry), ...spoilSaving(() => markup)(registry) }),
  ],
  [
    'a type is in no post',
    'none',
    'never judged: read in a post',
    (registry) => ({
      getBlockTypes: () => ['core/paragraph', 'core/table'].map((name) => registry.getBlockType(name)),
    }),
  ],
];

export function checkSelf(context) {
  function isReported(registry, edit, cause, post) {
    const report = createReport();
    const trial = {
      ...context,
      registry,
      report,
      includesEdit: (name) => name === edit,
      includesBlock: () => true,
    };
    checkPost({ file: 'self-check', markup: post }, trial);
    checkCreation(trial);
    checkCoverage(trial);
    checkShare(trial);
    return report.failures.some((failure) => failure.edit === edit && failure.cause.startsWith(cause));
  }

  const { report } = context;
  const registry = {
    ...context.registry,
    getBlockTypes: () => [context.registry.getBlockType('core/paragraph')],
  };
  for (const [fault, edit, cause, sabotage, post = markup] of sabotages) {
    if (
      isReported({ ...registry, ...sabotage(registry) }, edit, cause, post) &&
      !isReported(registry, edit, cause, post)
    ) {
      report.count('Self-check', 'faults made on purpose and caught');
    } else report.fail({ file: 'self-check', edit, cause: `the run cannot tell when ${fault}` });
  }
}
