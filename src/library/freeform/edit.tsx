'use client';
import { useMemo } from 'react';
import type { BlockEditProps } from '../../blocks/index.js';
import { useEditor } from '../../editor/context.js';
import { useBlockProps, useDispatch, useSelect } from '../../editor/index.js';
import { canConvert } from '../../editor/paste/convert-classic.js';
import { __ } from '../../i18n/index.js';
import { Button } from '../../index.js';
import type { HtmlAttributes } from '../html/save.js';
import { UnlessContainer } from '../html/unless-container.js';
import { useIsReadOnly } from '../use-abilities.js';
import { useEdgeKeys } from '../use-edge-keys.js';
import { ClassicText } from './classic-text.js';
import { Fields } from './fields.js';

function Classic(props: BlockEditProps<HtmlAttributes>) {
  const { clientId, attributes } = props;
  const editor = useEditor();
  const { getBlock, getRegistry } = useSelect();
  const { selectBlock, runCommand } = useDispatch();
  const isReadOnly = useIsReadOnly();
  const isDesignable = useSelect(({ getBlockEditingMode }) => getBlockEditingMode(clientId) === 'default');
  const text = useMemo(() => new ClassicText(editor, clientId), [editor, clientId]);
  const parts = text.read(attributes.content ?? '');
  const isEmpty = !attributes.content;
  const onRemove = useEdgeKeys(props, true);
  const blockProps = useBlockProps({ className: 'quoin-classic' });

  // A trial conversion is too much work for each key.
  const { asRead } = text;
  const isConvertible = useMemo(() => {
    const block = getBlock(clientId);
    return !isEmpty && !isReadOnly && asRead.length > 0 && block && canConvert(getRegistry(), block);
  }, [getBlock, getRegistry, clientId, asRead, isEmpty, isReadOnly]);

  function run(command: string) {
    selectBlock(clientId, null);
    runCommand(command);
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
