import { forwardRef, type ComponentType, type HTMLAttributes, type ReactNode } from 'react';
import type { ButtonOptions } from '../button/button.js';
import { classNames } from '../class-names.js';
import type { DropdownMenuProps } from '../dropdown-menu/dropdown-menu.js';
import type { MenuControl } from '../dropdown-menu/menu-controls.js';
import type { IconSource } from '../icon/icon.js';
import { wrapText } from '../wrap-text.js';
import { ToolbarButton } from './toolbar-button.js';

/** A toolbar's button as data. `isActive` makes it a toggle. */
export interface ToolbarControl extends MenuControl {
  /** A character or two to show beside the icon, such as a heading's level. */
  subscript?: string;
}

interface OwnProps extends Omit<HTMLAttributes<HTMLDivElement>, 'children'> {
  /** The group's name, which a screen reader says on entering it. */
  label?: string;
  /** Its buttons as data, in one list or in sets. They come before any children. */
  controls?: ToolbarControl[] | ToolbarControl[][];
  /** Makes it one button, which opens a menu of its `controls` and children. Default: false. */
  isCollapsed?: boolean;
  /** Required with `isCollapsed`: `ToolbarDropdownMenu`. You pass it so that other toolbars need not bundle menus. */
  menuComponent?: ComponentType<DropdownMenuProps>;
  /** The name of that button. Required with `isCollapsed`, unless `label` gives it. */
  title?: string;
  /** The icon of that button. Default: none, and it shows its name. */
  icon?: IconSource;
  /** More props for that button. */
  toggleProps?: ButtonOptions;
  /** Its items. With `isCollapsed` they are menu items, or a function giving them. */
  children?: ReactNode | ((menu: { onClose: () => void }) => ReactNode);
}

export type ToolbarGroupProps = OwnProps &
  (
    | { isCollapsed?: false; children?: ReactNode }
    | ({ menuComponent: ComponentType<DropdownMenuProps> } & ({ title: string } | { label: string }))
  );

function renderControl(control: ToolbarControl | ToolbarControl[], index: number): ReactNode {
  if (Array.isArray(control))
    return (
      <div key={index} className="quoin-toolbar-group">
        {control.map(renderControl)}
      </div>
    );
  const { title, icon, subscript, isActive, isDisabled, info: _info, role: _role, ...rest } = control;
  return (
    <ToolbarButton
      key={index}
      {...rest}
      {...(icon ? { icon, label: title } : { children: title })}
      isPressed={rest.href === undefined ? isActive : undefined}
      disabled={isDisabled}
      data-subscript={subscript}
    />
  );
}

function reportNoMenu() {
  console.error(
    'Quoin: a ToolbarGroup has no menu to collapse into, so it shows its buttons. Give it menuComponent={ToolbarDropdownMenu}.',
  );
}

/** Sets related items of a `Toolbar` apart from the rest. An empty group takes no room. */
export const ToolbarGroup = /* @__PURE__ */ forwardRef<HTMLDivElement, ToolbarGroupProps>(
  function ToolbarGroup(
    { label, controls, isCollapsed, menuComponent, title, icon, toggleProps, className, children, ...rest },
    ref,
  ) {
    if (process.env.NODE_ENV !== 'production' && isCollapsed && !menuComponent) reportNoMenu();
    const Menu = isCollapsed && menuComponent;
    const name = title ?? label ?? '';
    return (
      <div
        {...(!Menu && { role: 'group', 'aria-label': label, title })}
        {...rest}
        ref={ref}
        className={classNames('quoin-toolbar-group', className)}
      >
        {Menu ? (
          Boolean(controls?.flat().length || children) && (
            <Menu
              {...(icon ? { icon, label: name } : { text: name })}
              controls={controls}
              toggleProps={toggleProps}
            >
              {children}
            </Menu>
          )
        ) : (
          <>
            {controls?.map(renderControl)}
            {wrapText(typeof children === 'function' ? children({ onClose() {} }) : children)}
          </>
        )}
      </div>
    );
  },
);
