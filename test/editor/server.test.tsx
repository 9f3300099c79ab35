// @vitest-environment node
import { renderToString } from 'react-dom/server';
import { expect, test } from 'vitest';
import {
  Editor,
  EditorProvider,
  InnerBlocks,
  useBlockProps,
  useCommand,
  useDispatch,
  useInnerBlocksProps,
  useSelect,
} from '../../src/editor/index.js';
import { samplePost } from '../../stories/editor/sample-post.js';
import { block, coreRegistry, p, post } from './markup.js';

const toHtml = (markup) =>
  renderToString(<Editor label="Post" registry={coreRegistry()} defaultValue={markup} />);

test('a post renders in plain Node, the same each time', () => {
  expect(toHtml(samplePost)).toContain('What holds a page together');
  expect(toHtml(samplePost)).toBe(toHtml(samplePost));
});

test("a post's attributes cannot put script or a floating box in the server's HTML", () => {
  const escape = 'red;position:fixed';
  const html = toHtml(
    post(
      block('cover', '<div></div>', {
        url: 'javascript:alert(1)',
        tagName: 'script',
        customOverlayColor: escape,
        minHeight: 1,
        minHeightUnit: escape,
        contentPosition: 'a b quoin-layer',
      }),
      block('image', '<figure><img src="javascript:alert(1)"/></figure>', { className: 'quoin-layer' }),
      block('image', '<figure><img src="a.png"/></figure>', { width: escape }),
      block('heading', '<h2>One</h2>', { level: '1 onclick=alert(1)' }),
    ),
  );
  expect(html).not.toMatch(/alert|<script|position:fixed|quoin-layer(?! quoin-snackbar-list)/);
});

test("the block author's save helpers write a wrapper and its inner blocks", () => {
  const registry = coreRegistry();
  registry.registerBlockType('acme/a', {
    title: 'A',
    save: () => <div {...useInnerBlocksProps.save(useBlockProps.save())} />,
  });
  registry.registerBlockType('acme/b', { title: 'B', save: () => <InnerBlocks.Content /> });
  const inner = registry.createBlock('acme/b', {}, [
    registry.createBlock('core/paragraph', { content: 'x' }),
  ]);
  expect(registry.getBlockContent(registry.createBlock('acme/a', {}, [inner]))).toMatch(
    /^<div class="wp-block-acme-a">\s*<p>x<\/p>\s*<\/div>$/,
  );
});

test('a block hook outside a block says where it belongs', () => {
  const Stray = () => <div {...useBlockProps()} />;
  expect(() => renderToString(<Stray />)).toThrow(
    "useBlockProps belongs to a block. Use it in a block's edit component.",
  );
});

test('the hooks render on a server', () => {
  function Count() {
    useDispatch();
    useCommand({ name: 'acme/count', label: 'Count', keys: 'Mod+Alt+J', callback() {} });
    return <output>{useSelect(({ getBlockOrder }) => [...getBlockOrder()]).length}</output>;
  }
  const editor = (
    <EditorProvider label="Post" registry={coreRegistry()} defaultValue={post(p('one'), p('two'))}>
      <Count />
    </EditorProvider>
  );
  expect(renderToString(editor)).toContain('<output>2</output>');
});
