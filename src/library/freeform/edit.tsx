'use client';
import { useMemo } from 'react';
import type { BlockEditProps } from '../../blocks/index.js';
import { runCommand } from '../../editor/commands/table.js';
import { useEditor, useIsReadOnly } from '../../editor/context.js';
import { tools } from '../../editor/deferred/parts.js';
import { useRule } from '../../editor/hooks/use-rule.js';
import { useBlockProps } from '../../editor/index.js';
import { openWhenLoaded } from '../../editor/on-demand.js';
import { canConvert } from '../../editor/paste/convert-classic.js';
import { isContentOnly } from '../../editor/state/rules.js';
import { wholeBlock } from '../../editor/state/selection.js';
import { getBlock } from '../../editor/state/tree.js';
import { __ } from '../../i18n/index.js';
import { Button } from '../../index.js';
import type { HtmlAttributes } from '../html/save.js';
import { UnlessContainer } from '../html/unless-container.js';
import { useEdgeKeys } from '../use-edge-keys.js';
import { ClassicText } from './classic-text.js';
import { Fields } from './fields.js';

function Classic(props: BlockEditProps<HtmlAttributes>) {
  const { clientId, attributes } = props;
  const editor = useEditor();

  const isReadOnly = useIsReadOnly();
  const isDesignable = useRule((state) => !isContentOnly(state, clientId));
  const text = useMemo(() => new ClassicText(editor, clientId), [editor, clientId]);
  const parts = text.read(attributes.content ?? '');
  const isEmpty = !attributes.content;
  const onRemove = useEdgeKeys(props, true);
  const blockProps = useBlockProps({ className: 'quoin-classic' });

  // A trial conversion is too much work for each key.
  const { asRead } = text;
  const isConvertible = useMemo(() => {
    const block = getBlock(editor.state.tree, clientId);
    return !isEmpty && !isReadOnly && asRead.length > 0 && block && canConvert(editor.state.registry, block);
  }, [editor, clientId, asRead, isEmpty, isReadOnly]);

  function run(command: string) {
    editor.post.select(wholeBlock(clientId));
    editor.revealSelection();
    openWhenLoaded(editor, tools, () => runCommand(editor, command));
  }

  return (
    <div {...blockProps}>
      <Fields text={text} parts={parts} onRemove={isEmpty ? onRemove : undefined} />
      {!isReadOnly && isDesignable && (
        <div className="quoin-ui quoin-classic__actions">
          <span>{blockProps['aria-label']}</span>
          {isConvertible && (
            <Button size="small" variant="tertiary" onClick={() => run('convert-to-blocks')}>
              {__('Convert to blocks', 'quoin')}
            </Button>
          )}
          <Button size="small" variant="tertiary" onClick={() => run('edit-as-html')}>
            {__('Edit as HTML', 'quoin')}
          </Button>
        </div>
      )}
    </div>
  );
}

export function ClassicEdit(props: BlockEditProps<HtmlAttributes>) {
  return (
    <UnlessContainer clientId={props.clientId}>
      <Classic {...props} />
    </UnlessContainer>
  );
}
