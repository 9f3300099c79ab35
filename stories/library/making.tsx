import { expect, within } from 'storybook/test';
import { createRegistry } from 'quoin/blocks';
import '../../src/editor.css';
import { Editor } from 'quoin/editor';
import { registerCoreBlocks } from 'quoin/library';
import { BareEditor } from '../editor/bare-editor.js';

export const registry = createRegistry();
registerCoreBlocks(registry);

export const make = (name, attributes = {}, ...inner) =>
  registry.createBlock(`core/${name}`, attributes, inner);
export const post = (...blocks) => ({ defaultValue: registry.serialize(blocks) });
export const text = (content, attributes = {}) => make('paragraph', { content, ...attributes });
export const link = (label, attributes = {}) =>
  make('button', { text: label, url: 'https://example.com/', ...attributes });

/** Selects a block, which brings up its toolbar and its settings. */
export const selecting =
  (role, name) =>
  async ({ canvasElement }) => {
    const canvas = within(canvasElement);
    canvas.getAllByRole(role, { name })[0].focus();
    await expect(await canvas.findByRole('toolbar', { name: 'Block tools' })).toBeVisible();
  };

/** What every file of block stories has in its default export. */
export const blockStories = {
  component: Editor,
  args: { label: 'Post' },
  render: (args) => <BareEditor key={args.defaultValue} {...args} registry={registry} />,
};
