import { render, screen } from '@testing-library/react';
import { expect, test } from 'vitest';
import { createRegistry } from '../../src/blocks/index.js';
import { Editor } from '../../src/editor/index.js';
import { registerCoreBlocks } from '../../src/library/index.js';

test('an editor is read-only for as long as a fieldset round it is disabled', () => {
  const registry = createRegistry();
  registerCoreBlocks(registry);
  const page = (disabled) => (
    <fieldset disabled={disabled}>
      <Editor
        label="Post"
        defaultValue="<!-- wp:paragraph --><p>One</p><!-- /wp:paragraph -->"
        registry={registry}
      />
    </fieldset>
  );
  const { rerender } = render(page(true));
  expect(screen.getByText('One').getAttribute('contenteditable')).toBe('false');
  rerender(page(false));
  expect(screen.getByText('One').getAttribute('contenteditable')).toBe('true');
});
