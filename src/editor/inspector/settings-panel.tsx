'use client';
import { Fragment, type ReactNode } from 'react';
import { onePer } from '../../blocks/get-or-make.js';
import { getAt } from '../../blocks/json-value.js';
import { __, sprintf } from '../../i18n/index.js';
import { Button, PanelBody, Slot, speak } from '../../index.js';
import { useEditor, useIsReadOnly, useStore } from '../context.js';
import type { EditorController } from '../controller.js';
import { createStore, type Store } from '../state/store.js';
import { clearing, isBlank } from './attribute-paths.js';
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

function Body({ name, title, settings, fills }: SettingsPanelProps & { fills: ReactNode[] }) {
  const panels = openPanelsOf(useEditor());
  const isOpen = useStore(panels, (open) => open[name] ?? false);
  const change = useChange();
  const paths = settings.flatMap((setting) => setting.paths);
  const isSet = useAttributes((attributes) => paths.some((path) => !isBlank(getAt(attributes, path))));

  function reset() {
    change(clearing(paths));
    // translators: %s is the title of a panel, such as "Typography".
    speak(sprintf(__('%s reset.', 'quoin'), title));
  }

  return (
    <PanelBody
      title={title}
      className="quoin-inspector__panel"
      data-set={isSet ? '' : undefined}
      buttonProps={{ 'aria-description': isSet ? __('Changed from the default', 'quoin') : undefined }}
      opened={isOpen}
      onToggle={(opened) => panels.set({ ...panels.get(), [name]: opened })}
    >
      <Controls className="quoin-inspector__fields">
        {settings.map(({ paths: [path], control }, index) => (
          <Fragment key={path ?? index}>{control}</Fragment>
        ))}
        {fills}
        {paths.length > 0 && (
          <Button
            size="small"
            variant="tertiary"
            className="quoin-inspector__reset"
            // translators: %s is the title of a panel, such as "Typography".
            aria-label={sprintf(__('Reset %s', 'quoin'), title)}
            disabled={!isSet}
            onClick={reset}
          >
            {__('Reset', 'quoin')}
          </Button>
        )}
      </Controls>
    </PanelBody>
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
