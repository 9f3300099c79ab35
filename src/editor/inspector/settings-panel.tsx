'use client';
import { Fragment, type ReactNode } from 'react';
import { onePer } from '../../blocks/get-or-make.js';
import { getAt, isBlank } from '../../blocks/json-value.js';
import { __ } from '../../i18n/index.js';
import { Slot, ToolsPanel, ToolsPanelItem } from '../../index.js';
import { useEditor, useIsReadOnly, useStore } from '../context.js';
import type { EditorController } from '../controller.js';
import { nameSetting } from '../setting-names.js';
import { createStore, type Store } from '../state/store.js';
import { clearing } from './attribute-paths.js';
import { slotsOf, type PanelName } from './inspector-controls.js';
import type { Setting } from './setting.js';
import { useAttributes, useChange } from './use-attributes.js';

type OpenPanels = Store<Partial<Record<PanelName, boolean>>>;

const openPanelsOf = /* @__PURE__ */ onePer<EditorController, OpenPanels>(() => createStore({}));

/** Disables all the controls in it while the editor is read-only, a block author's among them. */
export function Controls({ className, children }: { className: string; children: ReactNode }) {
  return (
    <fieldset role="none" disabled={useIsReadOnly()} className={className}>
      {children}
    </fieldset>
  );
}

interface SettingsPanelProps {
  name: PanelName;
  title: string;
  settings: readonly Setting[];
}

const useIsSet = (paths: readonly string[]) =>
  useAttributes((attributes) => paths.some((path) => !isBlank(getAt(attributes, path))));

function Item({ paths, control }: Setting) {
  const change = useChange();
  return (
    <ToolsPanelItem
      label={nameSetting(paths.find((path) => path.includes('.')) ?? '')}
      className="quoin-inspector__item"
      isShownByDefault
      hasValue={useIsSet(paths)}
      onDeselect={() => change(clearing(paths))}
    >
      {control}
    </ToolsPanelItem>
  );
}

function Body({ name, title, settings, fills }: SettingsPanelProps & { fills: ReactNode[] }) {
  const panels = openPanelsOf(useEditor());
  const isOpen = useStore(panels, (open) => open[name] ?? false);
  const change = useChange();
  const paths = settings.flatMap((setting) => setting.paths);
  const isSet = useIsSet(paths);

  return (
    <ToolsPanel
      label={title}
      className="quoin-inspector__panel"
      data-set={isSet ? '' : undefined}
      buttonProps={{ 'aria-description': isSet ? __('Changed from the default', 'quoin') : undefined }}
      dropdownMenuProps={{ disabled: useIsReadOnly() }}
      open={isOpen}
      onToggle={(opened) => panels.set({ ...panels.get(), [name]: opened })}
      resetAll={() => change(clearing(paths))}
    >
      <Controls className="quoin-inspector__fields">
        {settings.map((setting, index) =>
          setting.paths.length > 0 ? (
            <Item key={setting.paths[0]} {...setting} />
          ) : (
            <Fragment key={index}>{setting.control}</Fragment>
          ),
        )}
        {fills}
      </Controls>
    </ToolsPanel>
  );
}

/** A panel of settings and of the block's own controls for its group. With neither, it is not shown. */
export function SettingsPanel(props: SettingsPanelProps) {
  return (
    <Slot name={slotsOf(useEditor())[props.name]}>
      {(fills) => props.settings.length + fills.length > 0 && <Body {...props} fills={fills} />}
    </Slot>
  );
}
