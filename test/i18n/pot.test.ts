// @vitest-environment node
import { expect, test } from 'vitest';
import { extractFromBlock, extractFromSource, toPot } from '../../scripts/extract-messages.js';

test('the template has each message once, with its notes, places, context and plural', () => {
  const code = `__('Say "hi"', 'quoin');
    // translators: %d is a count
    // of blocks.
    const label = <b title={sprintf(_nx('%d block', '%d blocks', count, 'selected', 'quoin'), count)} />;
    __(\`Say "hi"\`, 'quoin');`;
  const pot = toPot([
    ...extractFromSource('a.tsx', code),
    ...extractFromBlock('block.json', { title: 'Note' }),
  ]);
  expect(pot.split('\n\n').slice(1)).toEqual([
    '#: a.tsx:1\n#: a.tsx:5\nmsgid "Say \\"hi\\""\nmsgstr ""',
    '#. translators: %d is a count of blocks.\n#: a.tsx:4\nmsgctxt "selected"\nmsgid "%d block"\nmsgid_plural "%d blocks"\nmsgstr[0] ""\nmsgstr[1] ""',
    '#: block.json\nmsgctxt "block title"\nmsgid "Note"\nmsgstr ""\n',
  ]);
});

test('a text that is not a literal is refused, with its place', () => {
  expect(() => extractFromSource('a.ts', '\n__(name, "quoin")')).toThrow(
    'a.ts:2: the text must be a string literal',
  );
});
