'use client';
import { useMemo } from 'react';
import { Icon } from '../../index.js';
import { useAnswer } from '../canvas/use-answer.js';
import { useEditor } from '../context.js';
import type { Choice } from './choice-grid.js';
import { createExample } from './item-details.js';
import { makeInert, renderPreview } from './render-preview.js';
import { Thumbnail } from './thumbnail.js';

/** A picture of a choice. Screen readers have the same words from the choice's own button. */
export function ItemPreview({ choice }: { choice?: Choice }) {
  const { title, icon, description, item, pattern } = choice ?? {};
  const editor = useEditor();
  const ask = useMemo(() => {
    if (!item || !(item.variation?.example ?? item.type.example)) return undefined;
    return async () => {
      const { registry } = editor.state;
      const markup = registry.serialize([createExample(registry, item) ?? []].flat());
      return { id: item.id, ...(await renderPreview(editor, markup)) };
    };
  }, [editor, item]);
  // If it fails, the icon stands in. A block's faults are reported if it is added.
  const { value } = useAnswer(ask);

  return (
    <div aria-hidden className="quoin-inserter__preview">
      <div ref={makeInert} className="quoin-inserter__stage">
        {pattern ? (
          <Thumbnail key={pattern.name} pattern={pattern} />
        ) : value?.html && value.id === item?.id ? (
          <>
            <div
              className="quoin-content quoin-inserter__example"
              dangerouslySetInnerHTML={{ __html: value.html }}
            />
            <style dangerouslySetInnerHTML={{ __html: value.css }} />
          </>
        ) : (
          icon && <Icon icon={icon} />
        )}
      </div>
      <div className="quoin-inserter__title">{title}</div>
      <div className="quoin-inserter__description">{description}</div>
    </div>
  );
}
