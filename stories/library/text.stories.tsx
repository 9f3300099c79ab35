import { expect, userEvent, within } from 'storybook/test';
import { blockStories, make, post, text } from './making.js';

/** Blocks that keep their white space, set text apart, break a post up, or hold HTML as it is. */
export default {
  ...blockStories,
  title: 'Block library/Code and asides',
  parameters: {
    showsProps: false,
    keyboard: [
      [
        'Enter',
        'Breaks the line in code, verse and HTML. After two empty lines at the end, leaves the block.',
      ],
      ['Mod+Enter', 'Leaves such a block for a new paragraph.'],
      ['Enter in a summary', 'Goes to the content. In an empty last paragraph, leaves the details.'],
      ['Tab, then arrows', 'Reaches a spacer’s handle, and resizes it.'],
    ],
  },
};

export const Code = {
  args: post(
    make('code', { content: 'for (const page of book) {\n  if (page.isInked) press.pull(page);\n}' }),
  ),
};

export const Preformatted = {
  args: post(make('preformatted', { content: 'Pica        12 pt\nBrevier      8 pt\nNonpareil    6 pt' })),
};

export const Verse = {
  args: post(
    make('verse', {
      content: 'The ink is dry,\n    the press is still,\nand every letter\n    back in its case.',
    }),
  ),
};

export const Pullquote = {
  args: post(make('pullquote', { value: 'Mind your p’s and q’s.', citation: 'A printers’ saying' })),
};

export const Details = {
  args: post(
    make('details', { summary: 'What is a quoin?' }, text('A wedge that locks a page of type in its frame.')),
  ),
};

export const Spacer = {
  args: post(
    text('A gap follows this line.'),
    make('spacer', { height: '64px' }),
    text('And the text goes on.'),
  ),
};

export const More = {
  args: post(
    text('Every book starts as loose letters.'),
    make('more'),
    text('The first job is to sort them.'),
  ),
};

export const PageBreak = {
  args: post(text('So ends the first page.'), make('nextpage'), text('And here begins the second.')),
};

/** The preview is a sandboxed frame, in which no script runs. */
export const CustomHtml = {
  name: 'Custom HTML',
  args: post(
    make('html', { content: '<p style="letter-spacing: 0.1em">\n  Set <mark>by hand</mark>.\n</p>' }),
  ),
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    await userEvent.click(canvas.getByRole('button', { name: 'Preview HTML' }));
    await expect(await canvas.findByTitle('Preview of the HTML')).toBeVisible();
  },
};

export const Shortcode = { args: post(make('shortcode', { text: '[calendar month="5"]' })) };

/** Each paragraph, item and cell is edited where it stands, and the markup round it is kept. */
export const Classic = {
  args: {
    defaultValue:
      '<h2>Opening hours</h2>\nThe workshop is open on <em>weekdays</em>.\n\n<ul>\n<li>Setting, from nine</li>\n<li>Printing, from two</li>\n</ul>',
  },
};
