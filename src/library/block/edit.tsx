'use client';
import { Repeat2 } from 'lucide-react';
import { useEffect, useState, type ReactNode } from 'react';
import type { BlockEditProps } from '../../blocks/index.js';
import { useEditor, useEditorState } from '../../editor/context.js';
import { BlockControls, InnerBlocks, useBlockProps } from '../../editor/index.js';
import { openWhenLoaded, reportNotLoaded, useArrived } from '../../editor/on-demand.js';
import { getAncestors, getBlock } from '../../editor/state/tree.js';
import type { RecordCache } from '../../editor/stored/record-cache.js';
import { REUSABLE } from '../../editor/stored/reusable.js';
import { StoredPreview } from '../../editor/stored/stored-preview.js';
import { useCache, useCan, useRecord } from '../../editor/stored/use-records.js';
import { useShared } from '../../editor/stored/use-shared.js';
import { __, sprintf } from '../../i18n/index.js';
import { Notice, ToolbarButton } from '../../index.js';
import type { StoredRecord } from '../../storage/index.js';
import { controls } from '../deferred.js';
import { Save } from '../icons.js';
import { UnavailableRecord } from '../unavailable-record.js';
import type { Instance } from './instance.js';
import { leadsTo } from './loops.js';
import type { ReusableAttributes } from './overrides.js';
import { RestingPanel } from './resting-panel.js';
import { draftOf, sessionOf } from './session.js';

const MISSING = { status: 'missing' } as const;

function Frame({
  title,
  state,
  children,
}: {
  title?: string;
  state?: 'resting' | 'editing';
  children: ReactNode;
}) {
  // translators: %s is the name of a reusable block.
  const label = title && sprintf(__('Reusable block: %s', 'quoin'), title);
  return (
    <div {...useBlockProps({ className: 'quoin-reusable', 'aria-label': label })} data-state={state}>
      {children}
    </div>
  );
}

const describeAbsence = () => ({
  icon: Repeat2,
  label: __('Reusable block', 'quoin'),
  whenMissing: __('It has been deleted, or belongs to another site. Readers see nothing here.', 'quoin'),
});

function Resting({
  cache,
  record,
  clientId,
}: {
  cache: RecordCache;
  record: StoredRecord;
  clientId: string;
}) {
  const { registry } = useEditor().state;
  const content = useEditorState(({ tree }) => getBlock(tree, clientId)?.attributes.content);
  const [looping, setLooping] = useState<StoredRecord>();
  useEffect(() => {
    leadsTo(registry, cache, record.content, record.id).then(
      (isLoop) => isLoop && setLooping(record),
      // The preview reports markup that cannot be read.
      () => {},
    );
  }, [registry, cache, record]);
  return (
    <>
      {looping === record && (
        <Notice status="warning" spokenMessage={null}>
          {__(
            'It contains itself, directly or through another reusable block. The repeat is left out.',
            'quoin',
          )}
        </Notice>
      )}
      <StoredPreview
        markup={registry.serialize(registry.createBlock(REUSABLE, { ref: record.id, content }))}
      />
    </>
  );
}

function Reference({ cache, clientId, id }: { cache: RecordCache; clientId: string; id: number }) {
  const editor = useEditor();
  const state = useRecord(cache, id);
  const canEdit = useCan(cache, id);
  const session = useEditorState(({ tree }) => sessionOf(getBlock(tree, clientId)));
  const isInItself = useEditorState(({ tree }) =>
    getAncestors(tree, clientId).some(({ name, attributes }) => name === REUSABLE && attributes.ref === id),
  );
  const code = useArrived(controls);
  const act = (action: (instance: Instance) => unknown) =>
    openWhenLoaded(editor, controls, (loaded) => action(new loaded.Instance(editor, cache, clientId, id)));
  useShared(
    {
      cache,
      id,
      read: () => draftOf(editor.state.registry, getBlock(editor.state.tree, clientId)) ?? state.record,
      restore: (text, options) =>
        controls.load().then(
          (loaded) => new loaded.Instance(editor, cache, clientId, id).restore(text, options),
          () => (reportNotLoaded(editor), false),
        ),
    },
    canEdit && !isInItself,
  );
  const record = state.record ?? session?.get().base;
  const title = record && (record.title || __('Untitled', 'quoin'));

  if (session) {
    return (
      <Frame title={title} state="editing">
        {code && (
          <code.EditingPanel instance={new code.Instance(editor, cache, clientId, id)} session={session} />
        )}
        <div className="quoin-reusable__content">
          <InnerBlocks />
        </div>
        <BlockControls group="parent">
          <ToolbarButton
            icon={Save}
            label={__('Save reusable block', 'quoin')}
            onClick={() => act((instance) => instance.save())}
          />
        </BlockControls>
      </Frame>
    );
  }
  if (isInItself) {
    const reason = __('A reusable block cannot be inside itself. Remove this one.', 'quoin');
    return (
      <Frame title={title}>
        <UnavailableRecord {...describeAbsence()} state={MISSING} whenMissing={reason} />
      </Frame>
    );
  }
  if (!record || !title) {
    return (
      <Frame>
        <UnavailableRecord {...describeAbsence()} state={state} onRetry={() => void cache.reload(id)} />
      </Frame>
    );
  }
  return (
    <Frame title={title} state="resting">
      <RestingPanel
        title={title}
        canEdit={canEdit}
        onEdit={() => act((instance) => instance.edit(record))}
        onDetach={() => act((instance) => instance.detach(record))}
      />
      <div className="quoin-reusable__content">
        <Resting cache={cache} record={record} clientId={clientId} />
      </div>
    </Frame>
  );
}

export function ReusableEdit({ attributes: { ref }, clientId }: BlockEditProps<ReusableAttributes>) {
  const cache = useCache('block');
  if (cache && ref !== undefined) return <Reference cache={cache} clientId={clientId} id={ref} />;
  return (
    <Frame>
      <UnavailableRecord {...describeAbsence()} state={ref === undefined ? MISSING : undefined} />
    </Frame>
  );
}
