'use client';
import { Plus } from 'lucide-react';
import { useState } from 'react';
import { classNames } from '../../components/class-names.js';
import { __, sprintf } from '../../i18n/index.js';
import { Button } from '../../index.js';
import { getBlockTitle } from '../block-labels.js';
import { useEditor, useEditorState } from '../context.js';
import { Choices, Dropdown, tools } from '../deferred/parts.js';
import { openWhenLoaded } from '../on-demand.js';
import { getBlock, getChildren } from '../state/tree.js';
import { addItem, findDirectItem } from './add-item.js';
import { useItemsFor } from './use-items.js';

interface BlockAppenderProps {
  /** The block whose list it adds to, or null for the post. */
  parent: string | null;
  className?: string;
}

/** A button that adds a block at the end of a list. It asks which only if there is a choice, and is absent if nothing fits. */
export function BlockAppender({ parent, className }: BlockAppenderProps) {
  const editor = useEditor();
  const items = useItemsFor(parent);
  const isEmpty = useEditorState(({ tree }) => !tree.order.has(parent));
  const [isOpen, setOpen] = useState(false);
  if (items.length === 0) return null;

  const { registry, tree } = editor.state;
  const direct = findDirectItem(editor.state, parent, items);
  const name = parent && getBlock(tree, parent)?.name;
  const label = direct
    ? // translators: %s is a block's title.
      sprintf(__('Add %s', 'quoin'), direct.title)
    : name
      ? // translators: %s is the title of a block that holds others, such as "Group".
        sprintf(__('Add block to %s', 'quoin'), getBlockTitle(registry, name))
      : __('Add block at the end', 'quoin');

  const place = { parent, index: getChildren(tree, parent).length };

  const wrapper = {
    className: classNames('quoin-ui quoin-appender', className),
    'data-empty': isEmpty ? '' : undefined,
  };
  const button = (onClick: () => void) => (
    <Button icon={Plus} label={label} className="quoin-appender__button" onClick={onClick} />
  );
  if (direct) return <div {...wrapper}>{button(() => addItem(editor, direct, place))}</div>;
  return (
    <Dropdown
      {...wrapper}
      open={isOpen}
      onToggle={setOpen}
      contentClassName="quoin-inserter"
      popoverProps={{ placement: 'bottom' }}
      renderToggle={({ onToggle }) => button(() => openWhenLoaded(editor, tools, onToggle))}
      renderContent={() => <Choices items={items} place={place} onChoose={() => setOpen(false)} />}
    />
  );
}
