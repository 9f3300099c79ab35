// A run that cannot fail proves nothing, so each run first has to catch a Quoin that was broken on purpose.
import { checkCreation, checkPost } from './checks/index.js';
import { createReport } from './report.js';

const markup = `<!-- wp:paragraph -->
<p>One</p>
<!-- /wp:paragraph -->

<!-- wp:acme/note {"tone":"warm"} -->
<aside>Two</aside>
<!-- /wp:acme/note -->
`;

const spoilSaving = (spoil) => (registry) => ({
  serialize(...values) {
    const saved = registry.serialize(...values);
    return saved === markup ? saved : spoil(saved);
  },
});

/** The fault, the edit and the cause under which it must be reported, and how to bring it about. */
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
];

export function checkSelf(context) {
  function isReported(registry, edit, cause) {
    const report = createReport();
    const trial = {
      ...context,
      registry,
      report,
      includesEdit: (name) => name === edit,
      includesBlock: (name) => name === 'core/paragraph',
    };
    checkPost({ file: 'self-check', markup }, trial);
    checkCreation(trial);
    return report.failures.some((failure) => failure.edit === edit && failure.cause.startsWith(cause));
  }

  const { registry, report } = context;
  for (const [fault, edit, cause, sabotage] of sabotages) {
    if (
      isReported({ ...registry, ...sabotage(registry) }, edit, cause) &&
      !isReported(registry, edit, cause)
    ) {
      report.count('Self-check', 'faults made on purpose and caught');
    } else report.fail({ file: 'self-check', edit, cause: `the run cannot tell when ${fault}` });
  }
}
