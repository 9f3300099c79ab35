import { expect, userEvent, within } from 'storybook/test';
import { createRegistry } from 'quoin/blocks';
import '../../src/editor.css';
import { Editor } from 'quoin/editor';
import { registerCoreBlocks } from 'quoin/library';
import { BareEditor } from './bare-editor.js';

const registry = createRegistry();
registerCoreBlocks(registry);

const heading = '<!-- wp:heading -->\n<h2 class="wp-block-heading">Locking up</h2>\n<!-- /wp:heading -->';
const paragraph = (html, attributes = '') =>
  `<!-- wp:paragraph -->\n<p${attributes}>${html}</p>\n<!-- /wp:paragraph -->`;
const post = `${heading}\n\n${paragraph('Tighten each quoin a little at a time, then <a href="#lift">lift the forme</a> to see that nothing drops.')}`;

async function choose(canvasElement, menu, item) {
  const canvas = within(canvasElement);
  await userEvent.click(await canvas.findByRole('button', { name: menu }));
  await userEvent.click(within(await canvas.findByRole('menu')).getByText(item));
  return canvas;
}

const renderWhole = (args) => <Editor key={args.defaultValue} {...args} registry={registry} />;

/** The editor keeps markup that it does not know, and shows the post as code or as readers will see it. */
export default {
  title: 'Editor/Markup',
  component: Editor,
  args: { label: 'Post', defaultValue: post },
  render: (args) => <BareEditor key={args.defaultValue} {...args} registry={registry} />,
  parameters: {
    showsProps: false,
    keyboard: [
      ['Mod+V, Mod+Shift+V', 'Paste as blocks, and as plain text.'],
      ['Mod+Alt+Shift+C', 'Shows or leaves code view.'],
      ['Mod+Alt+Shift+P', 'Shows or leaves the preview.'],
      ['Escape', 'Leaves either view. In a block’s HTML, applies it.'],
    ],
  },
};

/** Classic content converts on request, and the children of an unknown container are edited in place. */
export const UnknownMarkup = {
  args: {
    defaultValue: `<h2>From an old post</h2>\nIt was written before there were blocks.

<!-- wp:acme/callout -->
<aside class="callout" style="padding:1em 1.25em 0;border:1px solid #8c857c;border-radius:8px"><p><strong>Take care</strong></p>${paragraph('The type is <em>heavy</em>.')}</aside>
<!-- /wp:acme/callout -->

<!-- wp:latest-posts /-->`,
  },
};

/** The whole post as markup, with the faults in its delimiters. */
export const CodeView = {
  render: renderWhole,
  args: { defaultValue: `${post}\n\n<!-- /wp:quote -->` },
  async play({ canvasElement }) {
    const canvas = await choose(canvasElement, 'More tools', 'Code view');
    await expect(await canvas.findByText('1 problem in the markup', { selector: 'p > span' })).toBeVisible();
  },
};

/** The post as it is published, at three widths. */
export const Preview = {
  render: renderWhole,
  async play({ canvasElement }) {
    const canvas = await choose(canvasElement, 'More tools', 'Preview');
    await expect(await canvas.findByTitle('The post as published')).toBeVisible();
  },
};

/** Any block can be edited as markup, where it stands. */
export const EditAsHtml = {
  name: 'Edit as HTML',
  async play({ canvasElement }) {
    within(canvasElement).getByRole('textbox', { name: 'Paragraph' }).focus();
    const canvas = await choose(canvasElement, 'Options', 'Edit as HTML');
    await expect(await canvas.findByRole('textbox', { name: 'HTML of Paragraph' })).toBeVisible();
  },
};

/** A block with unexpected markup is edited as usual. Its toolbar offers a repair, which is shown first. */
export const Repair = {
  args: {
    defaultValue: paragraph(
      'Plane the type before you lock it.',
      ' data-press="albion" style="font-style:italic"',
    ),
  },
  async play({ canvasElement }) {
    const canvas = within(canvasElement);
    canvas.getByRole('textbox', { name: 'Paragraph' }).focus();
    await userEvent.click(await canvas.findByRole('button', { name: 'Repair block…' }));
    await expect(await canvas.findByRole('dialog', { name: 'Repair Paragraph' })).toBeInTheDocument();
  },
};
