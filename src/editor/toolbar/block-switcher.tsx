'use client';
import { Layers } from 'lucide-react';
import { isRecord } from '../../blocks/json-value.js';
import { __, sprintf } from '../../i18n/index.js';
import { Icon, MenuGroup, MenuItem, ToolbarDropdownMenu } from '../../index.js';
import { getBlockIcon, getBlockTitle, getVariationTitle, toIconSource } from '../block-labels.js';
import { useCommandControl } from '../commands/command-controls.js';
import { alignChoices, styleChoices, variationChoices, type Choice } from '../commands/look-commands.js';
import { nameRun } from '../commands/name-run.js';
import { convertCommandId, getConversions } from '../commands/type-commands.js';
import { useEditor, useEditorState } from '../context.js';
import type { EditorState } from '../state/editor-state.js';
import { isContentOnly } from '../state/rules.js';
import { getSelectedBlocks, selectedIds } from '../state/selection.js';
import { getAncestors } from '../state/tree.js';

function ChoiceItem({ id, title }: Pick<Choice, 'id' | 'title'>) {
  const { isActive = false, props } = useCommandControl(id);
  return (
    <MenuItem {...props} role="menuitemradio" isSelected={isActive}>
      {title}
    </MenuItem>
  );
}

function Choices({ label, choices }: { label?: string; choices: readonly Choice[] }) {
  if (choices.length === 0) return null;
  return (
    <MenuGroup label={label}>
      {choices.map(({ id, title }) => (
        <ChoiceItem key={id} id={id} title={title} />
      ))}
    </MenuGroup>
  );
}

/** The type of the selected blocks, if they are all of one. */
function sharedName(state: EditorState): string | undefined {
  const [first, ...rest] = getSelectedBlocks(state);
  return rest.every(({ name }) => name === first?.name) ? first?.name : undefined;
}

function activeVariation(state: EditorState) {
  const [block, second] = getSelectedBlocks(state);
  return block && !second ? state.registry.getActiveBlockVariation(block.name, block.attributes) : undefined;
}

const hasFixedDesign = (state: EditorState) => selectedIds(state).some((id) => isContentOnly(state, id));

function SwitcherItems({ name }: { name: string | undefined }) {
  const { state } = useEditor();
  const { registry } = state;
  const others = getConversions(state).filter((type) => type.name !== name);
  return (
    <>
      {others.length > 0 && (
        <MenuGroup label={__('Change to', 'quoin')}>
          {name && (
            <MenuItem role="menuitemradio" isSelected icon={getBlockIcon(registry, name)}>
              {getBlockTitle(registry, name)}
            </MenuItem>
          )}
          {others.map((type) => (
            <ChoiceItem
              key={type.name}
              id={convertCommandId(type.name)}
              title={getBlockTitle(registry, type.name)}
            />
          ))}
        </MenuGroup>
      )}
      {name && <Choices label={__('Variations', 'quoin')} choices={variationChoices(registry, name)} />}
      {name && <Choices label={__('Styles', 'quoin')} choices={styleChoices(registry, name)} />}
    </>
  );
}

/** Says what is selected, and offers the other types, variations and styles that it can have. */
export function BlockSwitcher() {
  const { registry } = useEditor().state;
  const name = useEditorState(sharedName);
  const variation = useEditorState(activeVariation);
  const runName = useEditorState((state) => nameRun(state, selectedIds(state)));
  const isMany = useEditorState((state) => getSelectedBlocks(state).length > 1);
  const converts = useEditorState((state) => getConversions(state).some((type) => type.name !== name));
  const isFixed = useEditorState(hasFixedDesign);
  const title = getVariationTitle(registry.getBlockType(name ?? ''), variation) ?? runName;
  const icon = toIconSource(variation?.icon) ?? (name && !isMany ? getBlockIcon(registry, name) : Layers);
  const hasLooks = name && variationChoices(registry, name).length + styleChoices(registry, name).length > 0;

  if (isFixed || (!converts && !hasLooks)) {
    return (
      <span className="quoin-block-toolbar__title">
        <Icon icon={icon} />
        <span>{title}</span>
      </span>
    );
  }
  return (
    <ToolbarDropdownMenu
      icon={icon}
      text={isMany ? title : undefined}
      // translators: %s is a block's title, or a number of blocks.
      label={sprintf(__('Change type: %s', 'quoin'), title)}
    >
      <SwitcherItems name={name} />
    </ToolbarDropdownMenu>
  );
}

/** Whether the selected blocks are held to the text's measure, as they are not in a column or a row. */
function hasRoomToWiden(state: EditorState): boolean {
  const parent = getAncestors(state.tree, getSelectedBlocks(state)[0]?.clientId ?? '').at(-1);
  const { layout } = parent?.attributes ?? {};
  if (!isRecord(layout)) return !parent;
  return layout.type === 'constrained' || Boolean(layout.inherit ?? layout.contentSize);
}

/** The menu for `supports.align`. */
export function AlignMenu() {
  const editor = useEditor();
  const unseen = useEditorState(hasRoomToWiden) ? [] : ['align:wide', 'align:full'];
  const choices = alignChoices(editor.state.registry).filter(
    (choice) => choice.isEnabled(editor) && (!unseen.includes(choice.id) || choice.isActive?.(editor)),
  );
  // It renders again when what is offered or chosen changes, and not at each key.
  useEditorState((state) =>
    getSelectedBlocks(state)
      .map(({ name, attributes }) => `${name} ${String(attributes.align)}`)
      .join(),
  );
  if (useEditorState(hasFixedDesign) || choices.length < 2) return null;
  const { icon } = choices.find((choice) => choice.isActive?.(editor)) ?? choices[0] ?? {};
  return (
    <ToolbarDropdownMenu icon={icon} label={__('Position and width', 'quoin')}>
      <Choices choices={choices} />
    </ToolbarDropdownMenu>
  );
}
