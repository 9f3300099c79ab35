'use client';
import { Compass, Lock } from 'lucide-react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { useEditor, useEditorState, useIsReadOnly, useStore } from '../../editor/context.js';
import { InspectorControls } from '../../editor/index.js';
import type { Shared } from '../../editor/saving/shared-work.js';
import { getBlock } from '../../editor/state/tree.js';
import { autosaveOf } from '../../editor/stored/autosave.js';
import type { RecordState } from '../../editor/stored/record-cache.js';
import { StoredPreview } from '../../editor/stored/stored-preview.js';
import { useCan, useRecord } from '../../editor/stored/use-records.js';
import { useShared } from '../../editor/stored/use-shared.js';
import { __, sprintf } from '../../i18n/index.js';
import { Button, Icon, Placeholder } from '../../index.js';
import { deferred } from '../deferred.js';
import { useHoldsSelection } from '../navigation-link/use-holds-selection.js';
import { UnavailableRecord } from '../unavailable-record.js';
import type { NavigationAttributes } from './appearance.js';
import { ChooseButton } from './choose-button.js';
import type { Chooser } from './chooser.js';
import { SaveStatus } from './save-status.js';
import { changeMenu, followMenu, useStoredItems } from './use-stored-items.js';

const MenuName = /* @__PURE__ */ deferred('MenuName');

export function UnavailableMenu({
  state,
  chooser,
  onRetry,
}: {
  state?: RecordState;
  chooser?: Chooser;
  onRetry?: () => void;
}) {
  return (
    <UnavailableRecord
      icon={Compass}
      label={__('Navigation', 'quoin')}
      whenMissing={__(
        'Its menu has been deleted, or belongs to another site. Readers see nothing here.',
        'quoin',
      )}
      state={state}
      onRetry={onRetry}
    >
      {chooser && <ChooseButton chooser={chooser} />}
    </UnavailableRecord>
  );
}

/** For a block that has neither a menu nor items. */
export function NoMenu({ chooser }: { chooser: Chooser }) {
  const canCreate = useCan(chooser.cache) !== false;
  const isReadOnly = useIsReadOnly();
  return (
    <Placeholder
      // The block round it is already a group of the same name.
      role={undefined}
      aria-labelledby={undefined}
      icon={Compass}
      label={__('Navigation', 'quoin')}
      instructions={
        canCreate
          ? __('Start a new menu, or show one that you already have.', 'quoin')
          : __('Choose a menu to show. You do not have permission to create one.', 'quoin')
      }
    >
      {canCreate && !isReadOnly && (
        <Button variant="primary" isBusy={chooser.isBusy} onClick={() => chooser.create()}>
          {__('Create a menu', 'quoin')}
        </Button>
      )}
      <ChooseButton chooser={chooser} />
    </Placeholder>
  );
}

interface StoredMenuProps {
  clientId: string;
  id: number;
  chooser: Chooser;
  layout: NavigationAttributes['layout'];
}

/** All that a block shows of its menu, but for the items of one that can be edited: those are its inner blocks. */
export function StoredMenu({ clientId, id, chooser, layout }: StoredMenuProps) {
  const editor = useEditor();
  const { cache } = chooser;
  const autosave = autosaveOf(cache, id);
  const state = useRecord(cache, id);
  const draft = useStore(autosave.store, (now) => now.draft);
  const hasItems = useEditorState(({ tree }) => getBlock(tree, clientId)?.borrowed !== undefined);
  // Items that have just become a menu must not go while the storage is asked.
  const canEdit = useCan(cache, id) ?? (hasItems || undefined);
  const content = draft?.content ?? state.record?.content;
  const title = draft?.title ?? state.record?.title ?? '';
  const error = useStoredItems(clientId, id, autosave, canEdit ? content : undefined);
  const hasDraft = draft !== undefined;
  useClientLayoutEffect(() => {
    if (hasDraft) followMenu(editor, clientId, autosave);
  }, [editor, clientId, autosave, hasDraft]);
  const restore: Shared['restore'] = (text, { revision }) => (autosave.restore(text, revision), true);
  useShared({ cache, id, read: () => autosave.fields, restore }, canEdit);
  const isActive = useHoldsSelection(clientId);
  const retry = () => void cache.reload(id);

  if (error !== undefined) return <UnavailableMenu state={{ status: 'failed', error }} onRetry={retry} />;
  if (content === undefined) return <UnavailableMenu state={state} chooser={chooser} onRetry={retry} />;
  if (canEdit === undefined) return <UnavailableMenu state={{ status: 'loading' }} />;
  if (!canEdit) {
    const { registry } = editor.state;
    return (
      <>
        <StoredPreview
          markup={registry.serialize(registry.createBlock('core/navigation', { ref: id, layout }))}
        />
        <p className="quoin-ui quoin-navigation__reason">
          <Icon icon={Lock} />
          <span>
            {/* translators: %s is the name of a menu. */}
            {sprintf(__('You do not have permission to edit the menu “%s”.', 'quoin'), title)}
          </span>
        </p>
      </>
    );
  }
  return (
    <>
      <SaveStatus autosave={autosave} isActive={isActive} />
      <InspectorControls>
        <MenuName
          title={title}
          onChange={(text) => changeMenu(editor, clientId, autosave, { title: text })}
        />
      </InspectorControls>
    </>
  );
}
