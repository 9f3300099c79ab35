'use client';
import { useEffect, useId, useMemo, useRef, useState, type KeyboardEvent } from 'react';
import { findTabbable } from '../../a11y/focus-order.js';
import { ringAfterKey } from '../../a11y/ring-after-key.js';
import { __, _n, sprintf } from '../../i18n/index.js';
import { SearchControl, speak, TabPanel } from '../../index.js';
import { getDescription } from '../block-labels.js';
import { useEditor, useEditorState } from '../context.js';
import { findInsertionPlace } from '../state/block-edits.js';
import { canInsert } from '../state/rules.js';
import type { Place } from '../state/tree.js';
import { addItem } from './add-item.js';
import { ChoiceGrid, type Choice } from './choice-grid.js';
import { keywordsOf } from './item-details.js';
import { ItemPreview } from './item-preview.js';
import type { InserterItem } from './items.js';
import { countPatterns, PatternBrowser } from './pattern-browser.js';
import { addPattern, patternKeywords, patternsFor, withStored } from './patterns.js';
import { search } from './search.js';
import { arrangeItems } from './sections.js';
import { ThumbnailStyles } from './thumbnail.js';
import { useCatalogue } from './use-items.js';
import { useReusableItems } from './use-reusable-items.js';
import { useStoredPatterns } from './use-stored-patterns.js';

/** Long enough that the count is not read out over each letter. */
const ANNOUNCE_DELAY_MS = 400;

export interface ChoicesProps {
  /** The block types that fit. Reusable blocks and patterns are looked up here, once the popover is open. */
  items: readonly InserterItem[];
  /** Where a choice goes. Default: at the selection. */
  place?: Place;
  /** Called just before a choice is added. */
  onChoose(): void;
  /** What can go in the text, at the caret. */
  inline?: readonly Choice[];
}

function summarize(blocks: number, inline: number, patterns: number): string {
  const parts = [
    // translators: %d is a number of block types.
    blocks > 0 && sprintf(_n('%d block found.', '%d blocks found.', blocks, 'quoin'), blocks),
    // translators: %d is a number of things that can go in a line of text, such as an inline image.
    inline > 0 && sprintf(_n('%d inline item found.', '%d inline items found.', inline, 'quoin'), inline),
    patterns > 0 && countPatterns(patterns),
  ];
  return parts.filter(Boolean).join(' ') || __('No blocks found.', 'quoin');
}

function usePatternChoices(place: Place | undefined, onChoose: () => void) {
  const editor = useEditor();
  const state = useEditorState((current) => current);
  const catalogue = useCatalogue();
  const stored = useStoredPatterns();
  const fitting = useMemo(
    () => patternsFor(state, stored.patterns, place),
    // eslint-disable-next-line react-hooks/exhaustive-deps -- The catalogue stands for the registry's contents.
    [state, stored, place, catalogue],
  );
  const categories = withStored(state.registry.getBlockPatternCategories(), stored.categories);
  const patterns = fitting.map((pattern): Choice => ({
    id: `pattern ${pattern.name}`,
    title: pattern.title,
    description: pattern.description,
    keywords: patternKeywords(state.registry, categories, pattern),
    pattern,
    choose() {
      onChoose();
      addPattern(editor, pattern, place);
    },
  }));
  return { patterns, categories, stored };
}

/** What every inserter's popover holds: a search, the blocks and patterns, and a preview of one. */
export function Choices({ items: types, place, onChoose, inline = [] }: ChoicesProps) {
  const editor = useEditor();
  const id = useId().replace(/[^\w-]/g, '');
  const [query, setQuery] = useState('');
  const [tab, setTab] = useState('blocks');
  const [pointedAt, setPointedAt] = useState<string>();
  const main = useRef<HTMLDivElement>(null);
  const { patterns, categories, stored } = usePatternChoices(place, onChoose);
  const reusable = useReusableItems();
  const fits = ({ type: { name } }: InserterItem) =>
    place ? canInsert(editor.state, name, place.parent) : findInsertionPlace(editor.state, name);
  const items = [...types, ...reusable.items.filter(fits)];

  const isSearch = query.trim() !== '';
  // Tabs that came or went with the storage's answer would take the list, and focus, from under the user.
  const hasTabs = !isSearch && (patterns.length > 0 || stored.status !== 'none');
  const showsPatterns = hasTabs && tab === 'patterns';
  const found = isSearch ? search(items, query, keywordsOf) : items;
  const foundInline = search(inline, query, ({ keywords = [] }) => keywords);
  const foundPatterns = isSearch ? search(patterns, query, ({ keywords = [] }) => keywords) : [];
  const toChoice = (item: InserterItem): Choice => ({
    ...item,
    item,
    keywords: keywordsOf(item),
    description: getDescription(item.type, item.variation),
    choose() {
      onChoose();
      addItem(editor, item, place);
    },
  });
  const blocksTitle = (foundInline[0] ?? foundPatterns[0]) && __('Blocks', 'quoin');
  const blockSections = isSearch
    ? [{ key: 'found', title: blocksTitle, items: found }]
    : arrangeItems(editor, items);
  const sections = [
    { key: 'inline', title: __('In the text', 'quoin'), choices: foundInline },
    ...blockSections.map((section) => ({ ...section, choices: section.items.map(toChoice) })),
    { key: 'patterns', title: __('Patterns', 'quoin'), choices: foundPatterns },
  ].filter(({ choices }) => choices.length > 0);
  const all = sections.flatMap(({ choices }) => choices);
  // What Enter takes from the search field: "image" means the block, and "inline" the inline image.
  const blocksFirst = [...all.filter(({ item }) => item), ...all.filter(({ item }) => !item)];
  const [best] = search(blocksFirst, query, ({ keywords = [] }) => keywords);

  const summary = summarize(found.length, foundInline.length, foundPatterns.length);
  useEffect(() => {
    if (!isSearch) return;
    const timer = setTimeout(speak, ANNOUNCE_DELAY_MS, summary);
    return () => clearTimeout(timer);
  }, [isSearch, query, summary]);

  const isLoading = stored.status === 'unasked' || stored.status === 'loading';
  let patternNews = isLoading ? __('Loading patterns…', 'quoin') : undefined;
  if (stored.error !== undefined)
    // translators: %s is an error message.
    patternNews = sprintf(__('The site’s patterns could not be loaded. %s', 'quoin'), stored.error);
  // It is said only where those patterns are missed.
  const patternNote = showsPatterns || (isSearch && !isLoading) ? patternNews : undefined;
  useEffect(() => void (patternNote && speak(patternNote)), [patternNote]);

  function handleSearchKey(event: KeyboardEvent) {
    // Safari ends a composition first, and marks its Enter only by the key code.
    if (event.nativeEvent.isComposing || event.keyCode === 229) return;
    if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    const grid = main.current?.querySelector<HTMLElement>('.quoin-inserter__list');
    if (event.key === 'Enter' && !showsPatterns) best?.choose();
    else if (grid) findTabbable(grid)[0]?.focus(ringAfterKey());
  }

  const list =
    all.length === 0 ? (
      <div className="quoin-inserter__empty">
        {isSearch ? summary : __('Nothing can be added here.', 'quoin')}
      </div>
    ) : (
      <ChoiceGrid
        key={query}
        label={foundPatterns[0] ? __('Results', 'quoin') : __('Blocks', 'quoin')}
        sections={sections}
        best={isSearch ? best : undefined}
        onPoint={setPointedAt}
      />
    );
  const patternList =
    patterns.length === 0 ? (
      <div className="quoin-inserter__empty">{patternNews ?? __('No patterns fit here.', 'quoin')}</div>
    ) : (
      <PatternBrowser choices={patterns} categories={categories} />
    );
  const tabs = [
    { name: 'blocks', title: __('Blocks', 'quoin') },
    { name: 'patterns', title: __('Patterns', 'quoin') },
  ];

  return (
    <div className="quoin-inserter__body" data-quoin-previews={id}>
      {(showsPatterns || foundPatterns[0]) && <ThumbnailStyles id={id} />}
      {/* With an id it is in Chromium's accessibility tree, and Orca stays in the search in place of reading the tab. */}
      <div
        ref={main}
        id={`${id}-main`}
        className="quoin-inserter__main"
        data-wide={showsPatterns ? '' : undefined}
      >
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
        {!hasTabs ? (
          list
        ) : (
          <TabPanel
            label={__('What to add', 'quoin')}
            className="quoin-inserter__tabs"
            tabs={tabs}
            selectedTabName={tab}
            onSelect={setTab}
          >
            {() => (showsPatterns ? patternList : list)}
          </TabPanel>
        )}
        {patternNote && (isSearch || patterns.length > 0) && (
          <div className="quoin-inserter__note">{patternNote}</div>
        )}
        {reusable.error !== undefined && !showsPatterns && (
          <div role="status" className="quoin-inserter__note">
            {/* translators: %s is an error message. */}
            {sprintf(__('Reusable blocks could not be loaded. %s', 'quoin'), reusable.error)}
          </div>
        )}
      </div>
      {!showsPatterns && <ItemPreview choice={all.find((choice) => choice.id === pointedAt) ?? best} />}
    </div>
  );
}
