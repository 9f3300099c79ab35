import type { Post } from './content';

const subjects = [
  ['a composing stick', 'Type'],
  ['cotton paper', 'Paper'],
  ['a platen press', 'Workshop'],
  ['wood type', 'Type'],
  ['linseed ink', 'Craft'],
  ['a proofing press', 'Workshop'],
  ['deckle edges', 'Paper'],
  ['brass rule', 'Type'],
] as const;
const openings = [
  'Working with',
  'A year with',
  'Caring for',
  'In praise of',
  'First steps with',
  'Choosing',
];

const markupAbout = (subject: string) => `<!-- wp:paragraph -->
<p>Most of printing is preparation. These notes on <strong>${subject}</strong> come from the bench.</p>
<!-- /wp:paragraph -->

<!-- wp:heading -->
<h2 class="wp-block-heading">Before you start</h2>
<!-- /wp:heading -->

<!-- wp:list -->
<ul class="wp-block-list"><!-- wp:list-item -->
<li>Clear the stone, and wipe it down.</li>
<!-- /wp:list-item -->

<!-- wp:list-item -->
<li>Pull a proof, and read it backwards.</li>
<!-- /wp:list-item --></ul>
<!-- /wp:list -->`;

const DAY = 86_400_000;
const NEWEST = Date.parse('2027-02-10T09:30:00Z');

export const samplePosts = (): Post[] =>
  openings.flatMap((opening, row) =>
    subjects.map(([subject, category], column) => {
      const id = row * subjects.length + column + 1;
      const age = (id * 17) % 48;
      return {
        id,
        title: `${opening} ${subject}`,
        content: markupAbout(subject),
        status: age < 3 ? 'scheduled' : age % 4 === 0 ? 'draft' : 'published',
        date: new Date(NEWEST - age * 5 * DAY).toISOString(),
        category,
        tags: ['letterpress'],
      };
    }),
  );
