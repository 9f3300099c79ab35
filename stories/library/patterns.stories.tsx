import { expect, userEvent, waitFor, within } from 'storybook/test';
import { Editor } from 'quoin/editor';
import { balloon, lighthouse, press } from '../pictures/index.js';
import { blockStories, make, post, registry, text } from './making.js';

/** A pattern is a ready-made run of blocks. A dynamic block gets its HTML from the host’s data. */
export default {
  ...blockStories,
  title: 'Block library/Patterns and dynamic blocks',
  parameters: {
    showsProps: false,
    keyboard: [
      ['Tab, Right', 'In the inserter, go from the search field to the tabs, and to Patterns.'],
      ['Arrows, Enter', 'Move through the patterns, and add one.'],
      ['Tab, Enter', 'In an empty group, reach a layout and choose it.'],
    ],
  },
};

/** The library's own, one after another. */
export const Patterns = {
  render(args) {
    const markup = registry.getBlockPatterns().map(({ content }) => content);
    return blockStories.render({ ...args, defaultValue: markup.join('\n\n') });
  },
};

export const InTheInserter = {
  render: (args) => <Editor {...args} registry={registry} />,
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    await userEvent.click(canvas.getByRole('button', { name: 'Add block' }));
    await userEvent.click(await canvas.findByRole('tab', { name: 'Patterns' }));
    await waitFor(() => expect(canvasElement.querySelector('.quoin-thumbnail__page')).not.toBeNull());
  },
};

const laidOut = (layout, ...words) => make('group', { layout }, ...words.map((word) => text(word)));

/** A row, a stack, a grid, and an empty group, which asks for its layout. */
export const GroupLayouts = {
  args: post(
    laidOut(
      { type: 'flex', justifyContent: 'space-between' },
      '<strong>Spring catalogue</strong>',
      'Issue 12',
    ),
    laidOut({ type: 'flex', orientation: 'vertical' }, 'Set by hand in lead.', 'Printed on cotton paper.'),
    laidOut({ type: 'grid' }, 'Posters', 'Broadsides', 'Chapbooks', 'Cards', 'Bookplates', 'Maps'),
    make('group'),
  ),
};

const posts = [
  [
    'A day at the lighthouse',
    '2024-05-14',
    lighthouse,
    'Two hundred steps, one lamp and a logbook kept since 1871.',
  ],
  [
    'Mending the old press',
    '2024-04-02',
    press,
    'A cracked platen, a patient foundry and a winter of evenings.',
  ],
  ['The valley from above', '2024-03-09', balloon, 'What an hour in a basket taught us about drawing maps.'],
].map(([title, date, url, excerpt], id) => ({
  id,
  title,
  date,
  excerpt,
  link: `#${id}`,
  featuredImage: { url },
}));

const dataSource = {
  async getPosts({ count, orderBy, order }) {
    const sorted = posts.toSorted((a, b) => a[orderBy].localeCompare(b[orderBy]));
    return (order === 'asc' ? sorted : sorted.reverse()).slice(0, count);
  },
};

/** Fed by `dataSource.getPosts`. */
export const LatestPosts = {
  args: {
    dataSource,
    ...post(
      make('latest-posts', {
        layout: { type: 'grid', columnCount: 3 },
        displayFeaturedImage: true,
        displayPostDate: true,
        displayPostContent: true,
      }),
    ),
  },
};

/** Blocks that only a server can render go by their names. Their inner blocks are edited as usual. */
export const ServerRendered = {
  args: {
    defaultValue: `<!-- wp:template-part {"slug":"header"} /-->

<!-- wp:query -->
<div class="wp-block-query"><!-- wp:post-template -->
<!-- wp:post-title /-->

<!-- wp:post-date /-->
<!-- /wp:post-template -->

<!-- wp:query-no-results -->
${post(text('Nothing has been printed yet.')).defaultValue}
<!-- /wp:query-no-results --></div>
<!-- /wp:query -->`,
  },
};
