export { matchesShortcut } from './a11y/shortcut.js';
export { displayShortcut } from './a11y/shortcut-text.js';
export { speak, type Politeness } from './a11y/speak.js';

export { Button, type ButtonProps } from './components/button/button.js';
export { IconButton, type IconButtonProps } from './components/button/icon-button.js';
export { Icon, type IconProps, type IconSource } from './components/icon/icon.js';
export { VisuallyHidden, type VisuallyHiddenProps } from './components/visually-hidden/visually-hidden.js';

export {
  NavigableContainer,
  type NavigableContainerProps,
} from './components/navigable/navigable-container.js';
export { NavigableGrid, type NavigableGridProps } from './components/navigable/navigable-grid.js';
export { NavigableMenu, type NavigableMenuProps } from './components/navigable/navigable-menu.js';
export { TabbableContainer, type TabbableContainerProps } from './components/navigable/tabbable-container.js';

export { Toolbar, type ToolbarProps } from './components/toolbar/toolbar.js';
export { ToolbarButton, type ToolbarButtonProps } from './components/toolbar/toolbar-button.js';
export {
  ToolbarDropdownMenu,
  type ToolbarDropdownMenuProps,
} from './components/toolbar/toolbar-dropdown-menu.js';
export { ToolbarGroup, type ToolbarGroupProps } from './components/toolbar/toolbar-group.js';
export { ToolbarItem, type ToolbarItemProps } from './components/toolbar/toolbar-item.js';

export { Dropdown, type DropdownProps } from './components/dropdown/dropdown.js';
export { Popover, type PopoverProps } from './components/popover/popover.js';
export { Tooltip, type TooltipProps } from './components/tooltip/tooltip.js';

export { DropdownMenu, type DropdownMenuProps } from './components/dropdown-menu/dropdown-menu.js';
export type { MenuControl } from './components/dropdown-menu/menu-controls.js';
export { MenuGroup, type MenuGroupProps } from './components/dropdown-menu/menu-group.js';
export {
  MenuCheckboxItem,
  MenuItem,
  type MenuCheckboxItemProps,
  type MenuItemProps,
} from './components/dropdown-menu/menu-item.js';
export {
  MenuRadioGroup,
  MenuRadioItem,
  type MenuRadioGroupProps,
  type MenuRadioItemProps,
} from './components/dropdown-menu/menu-radio-group.js';
export { SubMenu, type SubMenuProps } from './components/dropdown-menu/sub-menu.js';

export { BaseControl, type BaseControlProps } from './components/base-control/base-control.js';
export { useBaseControlProps } from './components/base-control/use-base-control-props.js';
export {
  FocalPointPicker,
  type FocalPoint,
  type FocalPointPickerProps,
} from './components/focal-point-picker/focal-point-picker.js';
export { NumberControl, type NumberControlProps } from './components/number-control/number-control.js';
export { TextControl, type TextControlProps } from './components/text-control/text-control.js';
