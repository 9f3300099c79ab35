import { decodeHTML } from 'entities/decode';
import type { Block, BlockRegistry } from '../../blocks/index.js';
import { findLostSettings } from '../../blocks/transforms/carry.js';
import { tokenize } from '../../html/tokenize.js';
import { __, sprintf } from '../../i18n/index.js';
import type { EditorController } from '../controller.js';
import { nameSetting } from '../setting-names.js';
import type { Edit } from '../state/block-edits.js';
import { markupOf } from '../state/markup-of.js';
import { getChildren } from '../state/tree.js';

const valuesIn = (value: unknown): string[] =>
  typeof value === 'object' && value ? Object.values(value).flatMap(valuesIn) : [String(value ?? '')];

const attributesIn = (blocks: readonly Block[]): string[] =>
  blocks.flatMap(({ attributes, innerBlocks }) => [...valuesIn(attributes), ...attributesIn(innerBlocks)]);

const wordsIn = (text: string) => text.match(/[\p{L}\p{N}]+/gu) ?? [];

/** The kinds of content, and the settings, that some blocks have and those made from them do not. */
export function findLeftBehind(
  registry: BlockRegistry,
  before: readonly Block[],
  after: readonly Block[],
): string[] {
  const [old = '', next = ''] = [before, after].map((blocks) =>
    blocks.map((one) => markupOf(registry, one)).join('\n'),
  );
  const kept = [decodeHTML(next), ...attributesIn(after)].join('\n');
  const keptWords = new Set(wordsIn(kept));
  const names = {
    text: __('some text', 'quoin'),
    href: __('a link', 'quoin'),
    src: __('a picture or other media', 'quoin'),
    track: __('text tracks', 'quoin'),
    poster: __('the poster picture', 'quoin'),
    alt: __('alternative text', 'quoin'),
    title: __('a title attribute', 'quoin'),
    id: __('an HTML anchor', 'quoin'),
  };
  const lost = new Set<string>();
  let text = '';
  for (const token of tokenize(old)) {
    if (token.type === 'text') text += token.source;
    else if (token.type === 'entity') text += token.text;
    else text += ' ';
    if (token.type !== 'open') continue;
    for (const key of ['href', 'src', 'poster', 'alt', 'title', 'id'] as const) {
      const value = token.attributes[key];
      // The editor makes such ids, and nobody links to them.
      if (value && !kept.includes(value) && !value.startsWith('wp-block-'))
        lost.add(names[token.name === 'track' ? 'track' : key]);
    }
  }
  if (wordsIn(text).some((word) => !keptWords.has(word))) lost.add(names.text);
  for (const path of findLostSettings(registry, before, after))
    lost.add(path === 'anchor' ? names.id : nameSetting(path));
  return [...lost];
}

/** Makes an edit that turns blocks into others, and names whatever those had no place for. */
export function replaceAndTell(editor: EditorController, edit: Edit): void {
  const { registry, tree } = editor.state;
  const [step] = edit?.steps ?? [];
  if (!editor.edit(edit) || !step) return;
  const removed = getChildren(tree, step.parent).slice(step.index, step.index + step.remove);
  const lost = findLeftBehind(registry, removed, step.insert);
  if (lost.length === 0) return;
  // translators: This goes between the items of a list.
  const list = lost.join(__(', ', 'quoin'));
  // translators: %s is a list, such as "a link, alternative text".
  editor.notify(sprintf(__('Not kept: %s. Undo brings everything back.', 'quoin'), list), {
    status: 'warning',
    explicitDismiss: true,
  });
}
