'use client';
import { useEffect, useState } from 'react';
import type { BlockRegistry } from '../../blocks/index.js';
import { sanitizeHtml } from '../../html/sanitize.js';
import { Icon, type IconSource } from '../../index.js';
import { useEditor } from '../context.js';
import { createExample, type InserterItem } from './items.js';

async function renderExample(registry: BlockRegistry, item: InserterItem): Promise<string> {
  try {
    const block = createExample(registry, item);
    return block ? sanitizeHtml(await registry.render(registry.serialize([block]))) : '';
  } catch {
    // The icon stands in. A block's faults are reported if it is added.
    return '';
  }
}

// React 18 and 19 disagree on how this attribute is written.
const makeInert = (element: HTMLElement | null) => element?.setAttribute('inert', '');

interface ItemPreviewProps {
  title: string;
  icon?: IconSource;
  description?: string;
  item?: InserterItem;
}

/** A picture of a choice. Screen readers have the same words from the choice's own button. */
export function ItemPreview({ title, icon, description, item }: ItemPreviewProps) {
  const { registry } = useEditor().state;
  const [shown, setShown] = useState<{ item: InserterItem; __html: string }>();

  useEffect(() => {
    let isWanted = true;
    if (item?.variation?.example ?? item?.type.example)
      void renderExample(registry, item).then((__html) => isWanted && setShown({ item, __html }));
    return () => void (isWanted = false);
  }, [registry, item]);

  return (
    <div aria-hidden className="quoin-inserter__preview">
      <div ref={makeInert} className="quoin-inserter__stage">
        {shown?.__html && shown.item.id === item?.id ? (
          <div className="quoin-content quoin-inserter__example" dangerouslySetInnerHTML={shown} />
        ) : (
          icon && <Icon icon={icon} />
        )}
      </div>
      <div className="quoin-inserter__title">{title}</div>
      <div className="quoin-inserter__description">{description}</div>
    </div>
  );
}
