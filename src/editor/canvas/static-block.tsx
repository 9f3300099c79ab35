'use client';
import { TriangleAlert } from 'lucide-react';
import { useMemo } from 'react';
import { classNames } from '../../components/class-names.js';
import { sanitizeHtml } from '../../html/sanitize.js';
import { __, sprintf } from '../../i18n/index.js';
import { Placeholder } from '../../index.js';
import { getBlockIcon, getBlockTitle } from '../block-labels.js';
import { useClientId, useEditor, useEditorState } from '../context.js';
import { getBlock } from '../state/tree.js';
import { contentOf } from './block-look.js';
import { useWrapperProps } from './use-block-props.js';

/** The sanitiser escapes every other `<` and `"`, so these patterns can match only its own tags. */
function toInertHtml(html: string): string {
  const safe = sanitizeHtml(html).replace(/(<a\b[^>]*?) href="[^"]*"/g, '$1');
  const showsSomething =
    /<(img|video|audio|hr|svg)\b/.test(safe) || /\S/.test(safe.replace(/<[^>]*>|&nbsp;/g, ''));
  return showsSomething ? safe : '';
}

/** A block that cannot be edited, because it is not known or its `edit` threw. It is shown whole and kept whole. */
export function StaticBlock({ failure }: { failure?: { error: unknown } }) {
  const clientId = useClientId('StaticBlock');
  const { registry } = useEditor().state;
  const block = useEditorState(({ tree }) => getBlock(tree, clientId));
  const html = useMemo(
    () => ({ __html: block ? toInertHtml(contentOf(registry, block)) : '' }),
    [registry, block],
  );
  const name = block?.name ?? '';
  const align = block?.attributes.align;
  const title = getBlockTitle(registry, name);
  const props = useWrapperProps({
    className: classNames('quoin-static-block', (align === 'wide' || align === 'full') && `align${align}`),
    'aria-description': __('This block cannot be edited here. It can be moved or removed.', 'quoin'),
  });

  return (
    <div {...props}>
      {(failure || !html.__html) && (
        <Placeholder
          className="quoin-static-block__note"
          data-failed={failure && ''}
          icon={failure ? TriangleAlert : getBlockIcon(registry, name)}
          label={title}
          instructions={
            failure
              ? sprintf(
                  // translators: %s is an error message.
                  __('This block met an error and cannot be edited. Its content is kept. (%s)', 'quoin'),
                  failure.error instanceof Error ? failure.error.message : String(failure.error),
                )
              : __('There is nothing to show here. The block is kept as it is.', 'quoin')
          }
        />
      )}
      {html.__html && <div className="quoin-static-block__html" dangerouslySetInnerHTML={html} />}
    </div>
  );
}
