'use client';
import { memo } from 'react';
import type { BlockType } from '../../blocks/index.js';
import { __ } from '../../i18n/index.js';
import { Icon, Slot } from '../../index.js';
import {
  getBlockIcon,
  getBlockTitle,
  getDescription,
  getVariationTitle,
  toIconSource,
} from '../block-labels.js';
import { BlockContext, useEditor, useEditorState, useStore } from '../context.js';
import { isContentOnly } from '../state/rules.js';
import { getBlock } from '../state/tree.js';
import { advancedSettings } from './advanced-settings.js';
import { borderSettings } from './border-settings.js';
import { colorSettings } from './color-settings.js';
import { dimensionSettings } from './dimension-settings.js';
import { slotsOf } from './inspector-controls.js';
import { layoutSettings } from './layout-settings.js';
import { createOffer } from './setting.js';
import { Controls, SettingsPanel } from './settings-panel.js';
import { StylePicker } from './style-picker.js';
import { typographySettings } from './typography-settings.js';
import { useAttributes } from './use-attributes.js';

function Card({ name }: { name: string }) {
  const { registry } = useEditor().state;
  const type = registry.getBlockType(name);
  const variation = useAttributes((attributes) => registry.getActiveBlockVariation(name, attributes));
  const description = getDescription(type, variation);
  return (
    <div className="quoin-inspector__card">
      <Icon icon={toIconSource(variation?.icon) ?? getBlockIcon(registry, name)} />
      <strong>{getVariationTitle(type, variation) ?? getBlockTitle(registry, name)}</strong>
      {description && <p>{description}</p>}
      {!type && <code>{name}</code>}
    </div>
  );
}

function Panels({ type, clientId }: { type: BlockType; clientId: string }) {
  const editor = useEditor();
  const slots = slotsOf(editor);
  const theme = useStore(editor.settings, (settings) => settings.theme);
  const offer = createOffer(type, theme);
  if (useEditorState((state) => isContentOnly(state, clientId))) {
    return (
      <>
        <Controls className="quoin-inspector__own">
          <Slot name={slots.content} />
        </Controls>
        <p className="quoin-inspector__note">
          {__('The design here is locked. You can change the text and media.', 'quoin')}
        </p>
      </>
    );
  }
  return (
    <>
      <Controls className="quoin-inspector__own">
        <StylePicker type={type} />
        <Slot name={slots.content} />
        <Slot name={slots.settings} />
        <Slot name={slots.styles} />
      </Controls>
      <SettingsPanel name="layout" title={__('Layout', 'quoin')} settings={layoutSettings(offer)} />
      <SettingsPanel name="color" title={__('Colour', 'quoin')} settings={colorSettings(offer)} />
      <SettingsPanel
        name="typography"
        title={__('Typography', 'quoin')}
        settings={typographySettings(offer)}
      />
      <SettingsPanel
        name="dimensions"
        title={__('Dimensions', 'quoin')}
        settings={dimensionSettings(offer)}
      />
      <SettingsPanel
        name="border"
        title={offer.has('shadow') ? __('Border and shadow', 'quoin') : __('Border', 'quoin')}
        settings={borderSettings(offer)}
      />
      <SettingsPanel name="advanced" title={__('Advanced', 'quoin')} settings={advancedSettings(offer)} />
    </>
  );
}

/** One block's card and settings. Give it the block's id as its key too, so that no draft passes to the next block. */
export const BlockSettings = /* @__PURE__ */ memo(function BlockSettings({ clientId }: { clientId: string }) {
  const name = useEditorState(({ tree }) => getBlock(tree, clientId)?.name) ?? '';
  const type = useEditorState(({ registry }) => registry.getBlockType(name));
  const isValid = useEditorState(({ tree }) => getBlock(tree, clientId)?.isValid);
  return (
    <BlockContext.Provider value={clientId}>
      <Card name={name} />
      {!type?.edit && (
        <p className="quoin-inspector__note">
          {__(
            'This block cannot be edited here. You can move it or remove it, and it is saved exactly as it came.',
            'quoin',
          )}
        </p>
      )}
      {type?.edit && !isValid && (
        <p className="quoin-inspector__note">
          {__('This block has markup of its own, which is kept as you edit.', 'quoin')}
        </p>
      )}
      {type?.edit && <Panels type={type} clientId={clientId} />}
    </BlockContext.Provider>
  );
});
