'use client';
import { TriangleAlert } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { FREEFORM } from '../../blocks/freeform.js';
import { messageOf } from '../../blocks/message-of.js';
import { classNames } from '../../components/class-names.js';
import { __, sprintf } from '../../i18n/index.js';
import { Button, Placeholder } from '../../index.js';
import { getBlockIcon, getBlockTitle } from '../block-labels.js';
import { runCommand } from '../commands/table.js';
import { useBlockState, useClientId, useEditor, useIsReadOnly } from '../context.js';
import { tools } from '../deferred/parts.js';
import { openWhenLoaded } from '../on-demand.js';
import { canConvert } from '../paste/convert-classic.js';
import { wholeBlock } from '../state/selection.js';
import { getBlock } from '../state/tree.js';
import { ContainerShell } from '../views/container-shell.js';
import { toInertHtml } from '../views/inert-html.js';
import { RepairButton } from '../views/repair-button.js';
import { contentOf } from './block-look.js';
import { BlockTag, ServerBlock } from './server-block.js';
import { useWrapperProps } from './use-block-props.js';

const classesFor = (align: unknown) =>
  classNames('quoin-static-block', (align === 'wide' || align === 'full') && `align${align}`);

interface StaticBlockProps {
  failure?: { error: unknown; retry: () => void };
}

/** A block that has no `edit`, or whose `edit` threw. It is shown whole and kept whole, and can be edited as HTML. */
export function StaticBlock({ failure }: StaticBlockProps) {
  const clientId = useClientId('StaticBlock');
  const editor = useEditor();
  const { registry } = editor.state;
  const isReadOnly = useIsReadOnly();
  const block = useBlockState(clientId, ({ tree }) => getBlock(tree, clientId));
  const html = useMemo(
    () => ({ __html: block ? toInertHtml(contentOf(registry, block)) : '' }),
    [registry, block],
  );
  const name = block?.name ?? '';
  const title = getBlockTitle(registry, name);
  const props = useWrapperProps({
    className: classesFor(block?.attributes.align),
    'aria-description': isReadOnly
      ? undefined
      : __('This block can be moved, removed or edited as HTML.', 'quoin'),
  });
  const isSelected = props['data-selected'] !== undefined;

  function run(command: string) {
    editor.post.select(wholeBlock(clientId));
    openWhenLoaded(editor, tools, () => runCommand(editor, command));
  }

  function retry() {
    editor.post.select(wholeBlock(clientId));
    failure?.retry();
    editor.focus('selection');
  }

  const isHtml = name === FREEFORM || name === 'core/html';
  const hasNote = failure || (isHtml && !html.__html);
  const editAsHtml = !isReadOnly && (
    <Button size="small" variant={hasNote ? 'secondary' : 'tertiary'} onClick={() => run('edit-as-html')}>
      {__('Edit as HTML', 'quoin')}
    </Button>
  );
  return (
    <div {...props}>
      {hasNote && (
        <Placeholder
          // The block round it is already a group of the same name.
          role={undefined}
          aria-labelledby={undefined}
          className="quoin-static-block__note"
          data-failed={failure && ''}
          icon={failure ? TriangleAlert : getBlockIcon(registry, name)}
          label={title}
          instructions={
            failure
              ? sprintf(
                  // translators: %s is an error message.
                  __('This block met an error. Its content is kept. (%s)', 'quoin'),
                  messageOf(failure.error),
                )
              : __('There is nothing to show here. The block is kept as it is.', 'quoin')
          }
        >
          {failure && (
            <Button size="small" variant="secondary" onClick={retry}>
              {__('Try again', 'quoin')}
            </Button>
          )}
          {editAsHtml}
        </Placeholder>
      )}
      {block && !hasNote && !html.__html && <ServerBlock block={block} />}
      {html.__html && <div className="quoin-static-block__html" dangerouslySetInnerHTML={html} />}
      {!hasNote && !isReadOnly && block && name === FREEFORM && (
        <div className="quoin-ui quoin-static-block__actions">
          <span>{title}</span>
          {canConvert(registry, block) && (
            <Button size="small" variant="tertiary" onClick={() => run('convert-to-blocks')}>
              {__('Convert to blocks', 'quoin')}
            </Button>
          )}
          {editAsHtml}
        </div>
      )}
      {isSelected && <RepairButton />}
    </div>
  );
}

const NO_PIECES: readonly string[] = [];

/** A container that has no `edit`. Its own HTML is only shown, or its name if that shows nothing. Its children are blocks like any others. */
export function StaticContainer({ children }: { children: ReactNode }) {
  const clientId = useClientId('StaticContainer');
  const { post, state } = useEditor();
  const pieces = useBlockState(clientId, ({ tree }) => getBlock(tree, clientId)?.source?.pieces ?? NO_PIECES);
  const block = getBlock(state.tree, clientId);
  const isBare = useMemo(() => !toInertHtml(pieces.join('')), [pieces]);
  const props = useWrapperProps({ className: classesFor(block?.attributes.align) });

  useClientLayoutEffect(() => {
    post.setList(clientId, {});
    return () => post.setList(clientId, undefined);
  }, [post, clientId]);

  return (
    <div {...props} data-named={isBare ? '' : undefined}>
      {isBare && block && <BlockTag block={block} />}
      <ContainerShell pieces={pieces} holdsListItems={block?.innerBlocks[0]?.name === 'core/list-item'}>
        {children}
      </ContainerShell>
      {props['data-selected'] !== undefined && <RepairButton />}
    </div>
  );
}
