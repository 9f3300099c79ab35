'use client';
import { useEffect, useId, useRef, useState, type KeyboardEvent } from 'react';
import { findTabbable } from '../../a11y/focus-order.js';
import { __, _n, sprintf } from '../../i18n/index.js';
import { Button, Icon, NavigableGrid, SearchControl, speak, type IconSource } from '../../index.js';
import { useEditor } from '../context.js';
import { ItemPreview } from './item-preview.js';
import { describeItem, keywordsOf, type InserterItem } from './items.js';
import { search } from './search.js';
import { arrangeItems } from './sections.js';

/** Long enough that the count is not read out over each letter. */
const ANNOUNCE_DELAY_MS = 400;

/** One button of the inserter. */
export interface Choice {
  id: string;
  title: string;
  icon?: IconSource;
  description?: string;
  keywords?: readonly string[];
  item?: InserterItem;
  choose(): void;
}

interface ChoicesProps {
  items: readonly InserterItem[];
  onChoose(item: InserterItem): void;
  /** What can go in the text, at the caret. */
  inline?: readonly Choice[];
}

function summarize(blocks: number, inline: number): string {
  const parts = [
    // translators: %d is a number of block types.
    blocks > 0 && sprintf(_n('%d block found.', '%d blocks found.', blocks, 'quoin'), blocks),
    // translators: %d is a number of things that can go in a line of text, such as an inline image.
    inline > 0 && sprintf(_n('%d inline item found.', '%d inline items found.', inline, 'quoin'), inline),
  ];
  return parts.filter(Boolean).join(' ') || __('No blocks found.', 'quoin');
}

/** What every inserter's popover holds: a search, the choices, and a preview of one. */
export function Choices({ items, onChoose, inline = [] }: ChoicesProps) {
  const editor = useEditor();
  const id = useId();
  const [query, setQuery] = useState('');
  const [pointedAt, setPointedAt] = useState<string>();
  const grid = useRef<HTMLDivElement>(null);

  const isSearch = query.trim() !== '';
  const found = isSearch ? search(items, query, keywordsOf) : items;
  const foundInline = search(inline, query, ({ keywords = [] }) => keywords);
  const toChoice = (item: InserterItem): Choice => ({
    ...item,
    item,
    description: describeItem(item),
    choose: () => onChoose(item),
  });
  const blockSections = isSearch
    ? [{ key: 'found', title: foundInline[0] && __('Blocks', 'quoin'), icon: undefined, items: found }]
    : arrangeItems(editor, items);
  const sections = [
    { key: 'inline', title: __('In the text', 'quoin'), icon: undefined, choices: foundInline },
    ...blockSections.map((section) => ({ ...section, choices: section.items.map(toChoice) })),
  ].filter(({ choices }) => choices.length > 0);
  const all = sections.flatMap(({ choices }) => choices);
  // What Enter takes from the search field: "image" means the block, and "inline" the inline image.
  const [best] = isSearch ? search(all, query, () => [query]) : [all.find(({ item }) => item) ?? all[0]];
  const previewed = all.find((choice) => choice.id === pointedAt) ?? best;

  const summary = summarize(found.length, foundInline.length);
  useEffect(() => {
    if (!isSearch) return;
    const timer = setTimeout(speak, ANNOUNCE_DELAY_MS, summary);
    return () => clearTimeout(timer);
  }, [isSearch, query, summary]);

  function handleSearchKey(event: KeyboardEvent) {
    // Safari ends a composition first, and marks its Enter only by the key code.
    if (event.nativeEvent.isComposing || event.keyCode === 229) return;
    if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    if (event.key === 'Enter') best?.choose();
    else if (grid.current) findTabbable(grid.current)[0]?.focus();
  }

  return (
    <>
      <div className="quoin-inserter__main">
        <div className="quoin-inserter__search">
          <SearchControl
            label={__('Search for a block', 'quoin')}
            value={query}
            onChange={(next) => {
              setQuery(next);
              setPointedAt(undefined);
            }}
            onFocus={() => setPointedAt(undefined)}
            onKeyDown={handleSearchKey}
          />
        </div>
        {all.length === 0 ? (
          <div className="quoin-inserter__empty">
            {isSearch ? summary : __('Nothing can be added here.', 'quoin')}
          </div>
        ) : (
          <NavigableGrid
            key={query}
            ref={grid}
            label={__('Blocks', 'quoin')}
            className="quoin-inserter__list"
          >
            {sections.map(({ key, title, icon, choices }, index) => (
              <div
                key={key}
                role={title ? 'group' : undefined}
                aria-labelledby={title ? `${id}-${index}` : undefined}
                className="quoin-inserter__grid"
              >
                {title && (
                  <div id={`${id}-${index}`} className="quoin-inserter__heading">
                    {icon && <Icon icon={icon} />}
                    {title}
                  </div>
                )}
                {choices.map((choice) => (
                  <Button
                    key={choice.id}
                    variant="tertiary"
                    icon={choice.icon}
                    aria-description={choice.description}
                    className="quoin-inserter__item"
                    data-best={isSearch && choice === best ? '' : undefined}
                    onFocus={() => setPointedAt(choice.id)}
                    onPointerMove={() => setPointedAt(choice.id)}
                    onClick={choice.choose}
                  >
                    {choice.title}
                  </Button>
                ))}
              </div>
            ))}
          </NavigableGrid>
        )}
      </div>
      <ItemPreview {...(previewed ?? { title: '' })} />
    </>
  );
}
