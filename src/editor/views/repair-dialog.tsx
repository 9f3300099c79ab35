'use client';
import { useId, useMemo } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import type { Block } from '../../blocks/index.js';
import { __, sprintf } from '../../i18n/index.js';
import { Button, Modal, Notice, speak } from '../../index.js';
import { getBlockTitle } from '../block-labels.js';
import { contentOf } from '../canvas/block-look.js';
import { useEditor, useEditorState } from '../context.js';
import { describeRefusal } from '../refusal-text.js';
import { arriveAt, replaceBlocks } from '../state/block-edits.js';
import { checkEdit, getSelectedBlock } from '../state/editor-state.js';
import { END } from '../state/selection.js';
import { toInertHtml } from './inert-html.js';
import { markupOf } from '../state/markup-of.js';

function Version({ title, blocks }: { title: string; blocks: readonly Block[] }) {
  const { registry } = useEditor().state;
  const id = useId();
  const html = toInertHtml(blocks.map((block) => contentOf(registry, block)).join(''));
  return (
    <div role="group" aria-labelledby={id} className="quoin-repair__version">
      <h3 id={id}>{title}</h3>
      <div className="quoin-repair__shown quoin-content" dangerouslySetInnerHTML={{ __html: html }} />
      <pre dir="ltr" className="quoin-repair__markup">
        {blocks.map((block) => markupOf(registry, block)).join('\n\n')}
      </pre>
    </div>
  );
}

function Repair({ block }: { block: Block }) {
  const editor = useEditor();
  const { state } = editor;
  const { registry } = state;
  const repaired = useMemo(() => registry.repairBlock(block), [registry, block]);
  const [first] = repaired;
  const staysItself = first?.clientId === block.clientId;
  const edit = replaceBlocks(
    state,
    block.clientId,
    repaired,
    staysItself ? undefined : first && arriveAt(state, first, END),
  );
  const refusal = edit && checkEdit(state, edit);
  const close = () => editor.setUi({ dialog: undefined });

  function repair() {
    close();
    if (editor.edit(edit)) speak(__('Block repaired.', 'quoin'));
  }

  return (
    <Modal
      // translators: %s is a block's title.
      title={sprintf(__('Repair %s', 'quoin'), getBlockTitle(registry, block.name))}
      size="large"
      focusOnMount
      onRequestClose={close}
    >
      <div className="quoin-repair">
        <p>
          {__(
            'This block has markup that its type does not write. You can keep editing it as it is.',
            'quoin',
          )}
        </p>
        <p className="quoin-repair__difference">
          {registry.validateBlock(block).difference?.message ??
            __('An edit has no place in its markup.', 'quoin')}
        </p>
        <div className="quoin-repair__versions">
          <Version title={__('Now', 'quoin')} blocks={[block]} />
          <Version title={__('After the repair', 'quoin')} blocks={repaired} />
        </div>
        {refusal && (
          <Notice status="warning" isDismissible={false}>
            {describeRefusal(registry, refusal)}
          </Notice>
        )}
      </div>
      <div className="quoin-modal__actions">
        <Button variant="tertiary" onClick={close}>
          {__('Keep as it is', 'quoin')}
        </Button>
        <Button variant="primary" disabled={refusal !== undefined} onClick={repair}>
          {__('Repair', 'quoin')}
        </Button>
      </div>
    </Modal>
  );
}

/** Shows what a repair would do to the selected block, before it is done. */
export function RepairDialog() {
  const editor = useEditor();
  const block = useEditorState(getSelectedBlock);
  useClientLayoutEffect(() => {
    if (!block) editor.setUi({ dialog: undefined });
  }, [editor, block]);
  return block ? <Repair block={block} /> : null;
}
