'use client';
import { forwardRef, useId, useRef, type HTMLAttributes, type ReactNode } from 'react';
import { useFocusReturn } from '../../a11y/focus-return.js';
import { useLatest } from '../../a11y/use-latest.js';
import { useMergeRefs } from '../../a11y/use-merge-refs.js';
import type { NameProps } from '../accessible-name.js';
import { classNames } from '../class-names.js';
import type { IconSource } from '../icon/icon.js';
import { moveInLine } from '../navigable/line-movement.js';
import { Navigable } from '../navigable/navigable.js';
import { wrapMixedText } from '../wrap-text.js';
import { reveal, Tab } from './tab.js';
import { useSelectedTab } from './use-selected-tab.js';

export interface TabPanelTab {
  /** What identifies it. */
  name: string;
  /** Its text and accessible name. */
  title: string;
  /** An icon, shown in place of the title. */
  icon?: IconSource;
  /** A class for its button. */
  className?: string;
  /** Whether it cannot be chosen. The arrows still reach it. Default: false. */
  disabled?: boolean;
  /** What its panel shows. It needs no function, so a Server Component can pass it. */
  content?: ReactNode;
}

interface TabPanelOptions extends Omit<HTMLAttributes<HTMLDivElement>, 'children' | 'onSelect'> {
  /** The name of the list of tabs. Required, unless `aria-label` or `aria-labelledby` gives it. */
  label?: string;
  /** The tabs, in order. */
  tabs: readonly TabPanelTab[];
  /** Gives the content for a selected tab that has no `content`. */
  children?: (tab: TabPanelTab) => ReactNode;
  /** The name of the selected tab, if the owner controls it. */
  selectedTabName?: string;
  /** The name of the tab selected at first. Default: the first that is enabled. */
  initialTabName?: string;
  /** Called with the name of the tab that the user chose, or that shows because the selected one cannot. */
  onSelect?: (tabName: string) => void;
  /** Whether the tabs lie above the content or beside it. Default: "horizontal". */
  orientation?: 'horizontal' | 'vertical';
  /** Whether the arrows select the tab that they reach. Turn it off for content that is slow. Default: true. */
  selectOnMove?: boolean;
  /** Shows titles beside icons, in place of tooltips. Default: false. */
  showIconLabels?: boolean;
  /** A class for the selected tab's button. */
  activeClass?: string;
}

export type TabPanelProps = TabPanelOptions & NameProps;

/**
 * Shows one of several panels, chosen from a list of tabs. If the selected tab is removed or disabled, the first
 * enabled one is selected. Tabs that do not fit scroll sideways.
 */
export const TabPanel = /* @__PURE__ */ forwardRef<HTMLDivElement, TabPanelProps>(function TabPanel(
  {
    label,
    'aria-label': ariaLabel = label,
    'aria-labelledby': labelledBy,
    tabs,
    children,
    selectedTabName,
    initialTabName,
    onSelect,
    orientation = 'horizontal',
    selectOnMove = true,
    showIconLabels,
    activeClass,
    className,
    ...rest
  },
  ref,
) {
  const id = useId();
  const panelRef = useRef<HTMLDivElement>(null);
  const panelRefs = useMergeRefs<HTMLDivElement>([panelRef, useFocusReturn(() => panelRef.current?.focus())]);
  const [selected, select] = useSelectedTab(tabs, { selectedTabName, initialTabName, onSelect });
  const selectAt = useLatest((index: number) => select(tabs[index]));

  return (
    <div
      {...rest}
      ref={ref}
      className={classNames('quoin-ui quoin-tab-panel', className)}
      data-orientation={orientation}
    >
      <Navigable
        widget="TabPanel"
        role="tablist"
        aria-label={ariaLabel}
        aria-labelledby={labelledBy}
        aria-orientation={orientation}
        className="quoin-tab-panel__tabs"
        move={(event, locate) => moveInLine(event, locate, orientation)}
        onNavigate={(index, element) => {
          reveal(element);
          if (selectOnMove) select(tabs[index]);
        }}
      >
        {tabs.map((tab, index) => (
          <Tab
            key={tab.name}
            panelId={id}
            index={index}
            title={tab.title}
            icon={tab.icon}
            showsLabel={showIconLabels}
            disabled={tab.disabled}
            isSelected={tab === selected}
            className={classNames(tab.className, tab === selected && activeClass)}
            onSelect={selectAt}
          />
        ))}
      </Navigable>
      {selected && (
        <div
          key={selected.name}
          ref={panelRefs}
          id={id}
          role="tabpanel"
          aria-labelledby={`${id}-${tabs.indexOf(selected)}`}
          tabIndex={0}
          className="quoin-focusable quoin-tab-panel__content"
        >
          {wrapMixedText(selected.content === undefined ? children?.(selected) : selected.content)}
        </div>
      )}
    </div>
  );
});
