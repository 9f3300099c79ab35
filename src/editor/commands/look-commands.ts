import type { Block, BlockRegistry } from '../../blocks/index.js';
import { getAlignments } from '../../blocks/supports/index.js';
import { __, _x, sprintf } from '../../i18n/index.js';
import {
  getBlockIcon,
  getBlockTitle,
  getVariationTitle,
  toIconSource,
  translateMetadata,
} from '../block-labels.js';
import { changeEach, hasStyle, listStyles, withStyle } from '../state/block-styles.js';
import type { EditorState } from '../state/editor-state.js';
import { isContentOnly } from '../state/rules.js';
import { getSelectedBlocks, selectedIds } from '../state/selection.js';
import type { Command } from './command.js';

/** A command that is one of a menu's choices. `title` is its name there, where the menu says the rest. */
export interface Choice extends Command {
  title: string;
}

interface Look extends Pick<Choice, 'id' | 'title' | 'label' | 'icon'> {
  suits(block: Block): boolean;
  isOn(block: Block): boolean;
  attributes(block: Block): object | undefined;
}

/** Sets attributes of every selected block. It is offered when it suits them all. */
function toChoice({ suits, isOn, attributes, ...named }: Look): Choice {
  const holds = (state: EditorState, test: (block: Block) => boolean) =>
    state.selection !== null && getSelectedBlocks(state).every(test);
  return {
    ...named,
    group: 'block',
    scope: 'block',
    keys: [],
    isEnabled: ({ state }) => holds(state, (block) => suits(block) && !isContentOnly(state, block.clientId)),
    isActive: ({ state }) => holds(state, (block) => suits(block) && isOn(block)),
    run: (editor) => void editor.edit(changeEach(editor.state, selectedIds(editor.state), attributes)),
    // translators: %s is an alignment, a style or a variation of a block.
    announcement: () => sprintf(__('%s applied.', 'quoin'), named.title),
  };
}

/** The values of `supports.align`. The first is none. */
export function alignChoices(registry: BlockRegistry): Choice[] {
  const table = [
    ['none', __('Default position', 'quoin')],
    ['wide', __('Wide width', 'quoin')],
    ['full', __('Full width', 'quoin')],
    ['left', __('Position left', 'quoin')],
    ['center', __('Position centre', 'quoin')],
    ['right', __('Position right', 'quoin')],
  ] as const;
  const typeOf = ({ name }: Block) => registry.getBlockType(name);
  return table.map(([value, title]) =>
    toChoice({
      id: `align:${value}`,
      title,
      label: title,
      suits(block) {
        const allowed = getAlignments(typeOf(block)?.supports ?? {});
        return value === 'none' ? allowed.length > 0 : allowed.includes(value);
      },
      isOn: ({ attributes }) => (attributes.align || 'none') === value,
      attributes(block) {
        // With no value at all, the type's default would come back.
        const none = typeOf(block)?.attributes.align?.default ? '' : undefined;
        return { align: value === 'none' ? none : value };
      },
    }),
  );
}

export function styleChoices(registry: BlockRegistry, name: string): Choice[] {
  return listStyles(registry, name, _x('Default', 'block style', 'quoin')).map((style) => {
    const title = translateMetadata(registry.getBlockType(name), 'style label', style.label ?? style.name);
    return toChoice({
      id: `style:${name}:${style.name}`,
      title,
      // translators: 1 is a block's title, and 2 the name of one of its styles.
      label: sprintf(__('%1$s style: %2$s', 'quoin'), getBlockTitle(registry, name), title),
      suits: (block) => block.name === name,
      isOn: (block) => hasStyle(block, style),
      attributes: (block) => (hasStyle(block, style) ? undefined : withStyle(block, style)),
    });
  });
}

export function variationChoices(registry: BlockRegistry, name: string): Choice[] {
  return registry.getBlockVariations(name, 'transform').map((variation) => {
    const title = getVariationTitle(registry.getBlockType(name), variation) ?? variation.name;
    const isOn = ({ attributes }: Block) =>
      registry.getActiveBlockVariation(name, attributes)?.name === variation.name;
    return toChoice({
      id: `variation:${name}:${variation.name}`,
      title,
      // translators: 1 is a block's title, and 2 the name of one of its variations.
      label: sprintf(__('%1$s variation: %2$s', 'quoin'), getBlockTitle(registry, name), title),
      icon: toIconSource(variation.icon) ?? getBlockIcon(registry, name),
      suits: (block) => block.name === name,
      isOn,
      attributes: (block) => (isOn(block) ? undefined : variation.attributes),
    });
  });
}
