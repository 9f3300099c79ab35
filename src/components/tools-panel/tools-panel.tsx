'use client';

import { EllipsisVertical, Plus } from 'lucide-react';
import { forwardRef, useCallback, useMemo, useRef, useState, type HTMLAttributes } from 'react';
import { sprintf } from '../../i18n/sprintf.js';
import { useI18n } from '../../i18n/use-i18n.js';
import { classNames, flag } from '../class-names.js';
import { DropdownMenu, type DropdownMenuProps } from '../dropdown-menu/dropdown-menu.js';
import { PanelBody, type PanelBodyProps } from '../panel/panel-body.js';
import type { HeadingLevel } from '../panel/panel-header.js';
import { wrapMixedText } from '../wrap-text.js';
import { ToolsContext, type ResetAllFilter, type Tool } from './tools-context.js';
import { ToolsMenu } from './tools-menu.js';

export interface ToolsPanelProps extends Omit<HTMLAttributes<HTMLDivElement>, 'onToggle'> {
  /** Its heading, which also names its menu. */
  label: string;
  /** Called by "Reset all" with each item's `resetAllFilter`. Default: calls `onDeselect` of each item with a value. */
  resetAll?: (filters: ResetAllFilter[]) => void;
  /** What the panel is showing, such as a block's id. When it changes, items with no value are put away. */
  panelId?: string | null;
  /** The level of the heading. Default: `2`. */
  headingLevel?: HeadingLevel | `${HeadingLevel}`;
  /** More props for the menu. */
  dropdownMenuProps?: Partial<Omit<DropdownMenuProps, 'children'>>;
  /** Lays out the children of a `<div>` that wraps the items, as a `Slot` does. Default: `false`. */
  hasInnerWrapper?: boolean;
  /** Whether a hidden item keeps its place in the grid, empty. Default: `false`. */
  shouldRenderPlaceholderItems?: boolean;
  /** Makes the heading open and close the panel, and says whether it is open. Default: always open. */
  open?: boolean;
  /** Makes the heading open and close the panel, and says whether it starts open. Default: always open. */
  defaultOpen?: boolean;
  /** Called with whether it is about to be open. */
  onToggle?: (willOpen: boolean) => void;
  /** Props for the heading's button, if it opens and closes. */
  buttonProps?: PanelBodyProps['buttonProps'];
}

/**
 * A panel that shows a few controls and keeps the rest in a menu, which adds, hides and resets them. Each control goes
 * in a `ToolsPanelItem`. The content is a grid of two columns, and a child spans both unless it sets `grid-column`.
 */
export const ToolsPanel = /* @__PURE__ */ forwardRef<HTMLDivElement, ToolsPanelProps>(function ToolsPanel(
  {
    label,
    resetAll,
    panelId,
    headingLevel = 2,
    dropdownMenuProps,
    hasInnerWrapper,
    shouldRenderPlaceholderItems: hasPlaceholders = false,
    open,
    defaultOpen,
    onToggle,
    buttonProps,
    className,
    children,
    ...rest
  },
  ref,
) {
  const { __ } = useI18n();
  const [tools, setTools] = useState<readonly Tool[]>([]);
  const register = useCallback((tool: Tool) => {
    setTools((all) => [...all, tool]);
    return () => setTools((all) => all.filter((other) => other !== tool));
  }, []);
  const menuRef = useRef<HTMLButtonElement>(null);
  const context = useMemo(
    () => ({ panelId, hasPlaceholders, register, focusMenu: () => menuRef.current?.focus() }),
    [panelId, hasPlaceholders, register],
  );
  const canClose = (open ?? defaultOpen) !== undefined;
  const Heading = `h${headingLevel}` as const;

  return (
    <PanelBody
      role="group"
      aria-label={label}
      {...rest}
      {...{ ref, onToggle, buttonProps }}
      className={classNames('quoin-tools-panel', className)}
      title={canClose ? label : undefined}
      headingLevel={Number(headingLevel) as HeadingLevel}
      opened={open}
      initialOpen={defaultOpen}
    >
      {!canClose && <Heading className="quoin-tools-panel__heading">{label}</Heading>}
      {tools.length > 0 && (
        <div className="quoin-tools-panel__menu">
          <DropdownMenu
            // translators: %s is the title of a panel, such as "Typography".
            label={sprintf(__('%s options', 'quoin'), label)}
            icon={tools.some(({ isShown }) => isShown) ? EllipsisVertical : Plus}
            align="end"
            toggleProps={{ size: 'small' }}
            {...dropdownMenuProps}
            ref={menuRef}
          >
            <ToolsMenu {...{ label, tools, resetAll }} />
          </DropdownMenu>
        </div>
      )}
      <div className="quoin-tools-panel__items" data-wrapped={flag(hasInnerWrapper)}>
        <ToolsContext.Provider value={context}>{wrapMixedText(children)}</ToolsContext.Provider>
      </div>
    </PanelBody>
  );
});
