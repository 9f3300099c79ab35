import { screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { userEvent } from 'vitest/browser';
import {
  AlignmentToolbar,
  BlockControls,
  InnerBlocks,
  InspectorControls,
  RichText,
  useBlockProps,
} from '../../src/editor/index.js';
import { __ } from '../../src/i18n/index.js';
import { PanelBody, TextControl } from '../../src/index.js';
import { expectNoViolations } from '../support/axe.js';
import { block, click, coreRegistry, editing, selectBlock } from './editing.js';

// Written as Gutenberg's tutorials write a block, with only the imports changed.
const metadata = {
  $schema: 'https://schemas.wp.org/trunk/block.json',
  apiVersion: 3,
  name: 'acme/notice',
  version: '0.1.0',
  title: 'Notice',
  category: 'widgets',
  icon: 'smiley',
  example: {},
  attributes: { content: { type: 'string', source: 'html', selector: 'p' }, alignment: { type: 'string' } },
  supports: { html: false, color: { background: true }, __experimentalBorder: { radius: true } },
  textdomain: 'acme',
  editorScript: 'file:./index.js',
  style: 'file:./style-index.css',
  render: 'file:./render.php',
};

function Edit({ attributes: { content, alignment }, setAttributes }) {
  return (
    <div {...useBlockProps()}>
      <BlockControls>
        <AlignmentToolbar value={alignment} onChange={(next) => setAttributes({ alignment: next })} />
      </BlockControls>
      <RichText
        tagName="p"
        style={{ textAlign: alignment }}
        placeholder={__('Say something', 'acme')}
        value={content}
        onChange={(next) => setAttributes({ content: next })}
      />
    </div>
  );
}

const save = ({ attributes: { content, alignment } }) => (
  <div {...useBlockProps.save()}>
    <RichText.Content tagName="p" style={{ textAlign: alignment }} value={content} />
  </div>
);

test('a block written for Gutenberg is edited and saved', async () => {
  const registry = coreRegistry();
  registry.registerBlockType(metadata, { edit: Edit, save });
  const notice = (p, json) => block('acme/notice', `<div class="wp-block-acme-notice">${p}</div>`, json);
  const editor = await editing({ registry }, notice('<p>One|</p>'));
  await editor.type(' more');
  await editor.press('Alt+F10');
  await click('Align text');
  await expectNoViolations();
  await click('Align right', 'menuitemradio');
  expect(editor).toShow(notice('<p style="text-align:right">One more|</p>', { alignment: 'right' }));
});

test('context reaches descendants, and follows its attribute', async () => {
  const registry = coreRegistry();
  registry.registerBlockType('acme/shop', {
    title: 'Shop',
    icon: { src: <svg />, background: '#123', foreground: '#fff' },
    attributes: { currency: { type: 'string', default: 'EUR' } },
    providesContext: { 'acme/currency': 'currency' },
    edit: ({ attributes, setAttributes }) => (
      <>
        <InspectorControls>
          <PanelBody title="Money">
            <TextControl
              label="Currency"
              value={attributes.currency}
              onChange={(currency) => setAttributes({ currency })}
            />
          </PanelBody>
        </InspectorControls>
        <InnerBlocks />
      </>
    ),
    save: () => <InnerBlocks.Content />,
  });
  registry.registerBlockType('acme/price', {
    title: 'Price',
    usesContext: ['acme/currency'],
    edit: ({ context }) => <p>5 {context['acme/currency']}</p>,
  });
  await editing({ registry }, block('acme/shop', '<!-- wp:acme/price /-->'));
  expect(screen.getByRole('group', { name: 'Price' })).toHaveTextContent('5 EUR');
  await selectBlock('Shop');
  expect(getComputedStyle(document.querySelector('.quoin-block-icon')).backgroundColor).toBe(
    'rgb(17, 34, 51)',
  );
  await userEvent.fill(screen.getByLabelText('Currency'), 'GBP');
  expect(screen.getByRole('group', { name: 'Price' })).toHaveTextContent('5 GBP');
});
