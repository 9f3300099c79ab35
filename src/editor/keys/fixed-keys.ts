import type { BlockRegistry } from '../../blocks/index.js';
import { __ } from '../../i18n/index.js';
import { displayShortcut } from '../../index.js';
import { getBlockTitle } from '../block-labels.js';
import type { Command } from '../commands/command.js';

/** Keys that cannot be rebound, as they are shown, and what they do. */
export interface FixedKeys {
  label: string;
  keys: readonly string[];
}

const entry = (label: string, ...keys: readonly string[]): FixedKeys => ({
  label,
  keys: keys.map((key) => displayShortcut(key)),
});

function listPrefixes(registry: BlockRegistry): FixedKeys[] {
  const prefixes = new Map<string, string[]>();
  for (const transform of registry.getBlockTransforms('from')) {
    if (transform.type !== 'prefix') continue;
    prefixes.set(transform.blockName, [...(prefixes.get(transform.blockName) ?? []), transform.prefix]);
  }
  return [...prefixes].map(([name, keys]) => ({ label: getBlockTitle(registry, name), keys }));
}

export function getFixedKeys(registry: BlockRegistry, commands: readonly Command[]) {
  return [
    {
      title: __('While writing', 'quoin'),
      entries: [
        entry(
          __('Move through text and between blocks', 'quoin'),
          'ArrowUp',
          'ArrowDown',
          'ArrowLeft',
          'ArrowRight',
        ),
        entry(__('Extend the selection', 'quoin'), 'Shift+ArrowUp', 'Shift+ArrowDown'),
        entry(__('Start a new block', 'quoin'), 'Enter'),
        entry(__('Start a new line', 'quoin'), 'Shift+Enter'),
        entry(__('Choose a block, in an empty paragraph', 'quoin'), '/'),
      ],
    },
    {
      title: __('With a whole block selected', 'quoin'),
      entries: [
        entry(__('Step between blocks', 'quoin'), 'ArrowUp', 'ArrowDown', 'Tab'),
        entry(__('Step out of and into a container', 'quoin'), 'ArrowLeft', 'ArrowRight'),
        entry(__('Write in a block that Esc selected', 'quoin'), 'Enter'),
        ...commands.flatMap(({ label, wholeBlockKeys = [] }) =>
          wholeBlockKeys.length > 0 ? entry(label, ...wholeBlockKeys) : [],
        ),
      ],
    },
    {
      title: __('In the list view', 'quoin'),
      entries: [
        entry(__('Select a block', 'quoin'), 'Enter', 'Space'),
        entry(__('Select several blocks', 'quoin'), 'Shift+ArrowUp', 'Shift+ArrowDown'),
        entry(__('Go to the selected block', 'quoin'), 'Enter', 'Escape'),
        entry(__('Remove a block', 'quoin'), 'Backspace', 'Delete'),
      ],
    },
    {
      title: __('At the start of a paragraph, followed by a space', 'quoin'),
      entries: listPrefixes(registry),
    },
  ];
}
