'use client';
import { Server, TriangleAlert } from 'lucide-react';
import { useMemo, type ReactNode } from 'react';
import { copyJson } from '../../blocks/json-value.js';
import type { Block, BlockRegistry } from '../../blocks/index.js';
import { __, sprintf } from '../../i18n/index.js';
import { Button, Icon } from '../../index.js';
import { getBlockTitle } from '../block-labels.js';
import { useEditor, useHost } from '../context.js';
import { wholeBlock } from '../state/selection.js';
import { toInertHtml } from '../views/inert-html.js';
import { useAnswer } from './use-answer.js';

/** What tells one template part, pattern or list of terms from another. */
function detailOf(registry: BlockRegistry, { name, attributes: { slug, term } }: Block): string | undefined {
  if (typeof slug !== 'string') return typeof term === 'string' ? term : undefined;
  const pattern = name === 'core/pattern' ? registry.getBlockPattern(slug) : undefined;
  return pattern?.title ?? slug.slice(slug.indexOf('/') + 1);
}

/** The name of a block that has nothing of its own to show. */
export function BlockTag({ block, children }: { block: Block; children?: ReactNode }) {
  const { registry } = useEditor().state;
  const detail = detailOf(registry, block);
  return (
    <div className="quoin-ui quoin-block-tag">
      <Icon icon={Server} />
      <span className="quoin-block-tag__title">{getBlockTitle(registry, block.name)}</span>
      {detail && <span>{detail}</span>}
      {children}
    </div>
  );
}

/** A block that saves no HTML: what the host's server makes of it, or else its name. */
export function ServerBlock({ block }: { block: Block }) {
  const { clientId, name, attributes } = block;
  const editor = useEditor();
  const source = useHost('dataSource');
  const ask = useMemo(
    () =>
      source?.renderBlock &&
      (async () => {
        const html = (await source.renderBlock?.(name, copyJson(attributes))) ?? '';
        if (typeof html !== 'string') throw new TypeError(__('renderBlock must give a string.', 'quoin'));
        return { __html: toInertHtml(html) };
      }),
    [source, name, attributes],
  );
  const { value, error, isLoading, retry } = useAnswer(ask);

  function tryAgain() {
    retry();
    // The button is about to go.
    editor.post.select(wholeBlock(clientId));
    editor.focus('selection');
  }

  if (value?.__html) return <div className="quoin-static-block__html" dangerouslySetInnerHTML={value} />;
  return (
    <BlockTag block={block}>
      {isLoading && <span>{__('Loading…', 'quoin')}</span>}
      {error !== undefined && (
        <span className="quoin-block-tag__error">
          <Icon icon={TriangleAlert} />
          {/* translators: %s is an error message. */}
          <span>{sprintf(__('No preview. %s', 'quoin'), error)}</span>
          <Button size="small" variant="secondary" onClick={tryAgain}>
            {__('Try again', 'quoin')}
          </Button>
        </span>
      )}
    </BlockTag>
  );
}
