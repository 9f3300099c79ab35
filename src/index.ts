export { useFocusReturn } from './a11y/focus-return.js';
export { displayShortcut } from './a11y/shortcut-text.js';
export { matchesShortcut, readShortcut } from './a11y/shortcut.js';
export { speak, type Politeness } from './a11y/speak.js';
export { useConstrainedTabbing } from './a11y/use-constrained-tabbing.js';
export { useFocusOnMount } from './a11y/use-focus-on-mount.js';
export { useFocusOutside } from './a11y/use-focus-outside.js';
export {
  AlignmentMatrixControl,
  type AlignmentMatrixControlProps,
  type Alignment,
} from './components/alignment-matrix-control/alignment-matrix-control.js';
export { Avatar, type AvatarProps } from './components/avatar/avatar.js';
export { Badge, type BadgeProps } from './components/badge/badge.js';
export {
  AnglePickerControl,
  type AnglePickerControlProps,
} from './components/angle-picker-control/angle-picker-control.js';
export { BaseControl, type BaseControlProps } from './components/base-control/base-control.js';
export { useBaseControlProps } from './components/base-control/use-base-control-props.js';
export {
  BorderControl,
  type Border,
  type BorderChange,
  type BorderControlProps,
} from './components/border-control/border-control.js';
export { BoxControl, type BoxControlProps } from './components/box-control/box-control.js';
export type { BoxValues } from './components/box-control/sides.js';
export {
  Breadcrumbs,
  type BreadcrumbsProps,
  type BreadcrumbItem,
} from './components/breadcrumbs/breadcrumbs.js';
export { Button, type ButtonProps } from './components/button/button.js';
export { IconButton, type IconButtonProps } from './components/button/icon-button.js';
export {
  Card,
  CardBody,
  CardDivider,
  CardFooter,
  CardHeader,
  CardMedia,
  type CardProps,
  type CardBodyProps,
  type CardDividerProps,
  type CardFooterProps,
  type CardHeaderProps,
  type CardMediaProps,
  type CardSize,
} from './components/card/card.js';
export {
  CheckboxControl,
  type CheckboxControlProps,
} from './components/checkbox-control/checkbox-control.js';
export { ColorIndicator, type ColorIndicatorProps } from './components/color-indicator/color-indicator.js';
export {
  CheckboxGroup,
  type CheckboxGroupOption,
  type CheckboxGroupProps,
} from './components/checkbox-group/checkbox-group.js';
export {
  ColorPalette,
  type ColorPaletteProps,
  type PaletteColor,
  type Palette,
} from './components/color-palette/color-palette.js';
export { ColorPicker, type ColorPickerProps } from './components/color-picker/color-picker.js';
export {
  ComboboxControl,
  type ComboboxControlProps,
  type ComboboxOption,
} from './components/combobox-control/combobox-control.js';
export {
  CommandPalette,
  type CommandPaletteProps,
  type PaletteCommand,
} from './components/command-palette/command-palette.js';
export {
  ContrastChecker,
  type ContrastCheckerProps,
} from './components/contrast-checker/contrast-checker.js';
export { Disabled, type DisabledProps } from './components/disabled/disabled.js';
export { Drawer, type DrawerProps } from './components/drawer/drawer.js';
export type { DataTableColumn, DataTableSort } from './components/data-table/columns.js';
export { DataTable } from './components/data-table/data-table.js';
export type { DataTableProps } from './components/data-table/props.js';
export {
  CustomSelectControl,
  type CustomSelectChange,
  type CustomSelectControlProps,
  type CustomSelectOption,
} from './components/custom-select-control/custom-select-control.js';
export { DropZone, type DropZoneProps } from './components/drop-zone/drop-zone.js';
export { ContextMenu, type ContextMenuProps } from './components/context-menu/context-menu.js';
export { Menubar, type MenubarProps } from './components/menubar/menubar.js';
export { MenubarMenu, type MenubarMenuProps } from './components/menubar/menubar-menu.js';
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
export { Dropdown, type DropdownProps } from './components/dropdown/dropdown.js';
export {
  Flex,
  FlexBlock,
  FlexItem,
  type FlexBlockProps,
  type FlexDirection,
  type FlexItemProps,
  type FlexProps,
} from './components/flex/flex.js';
export {
  FocalPointPicker,
  type FocalPoint,
  type FocalPointPickerProps,
} from './components/focal-point-picker/focal-point-picker.js';
export {
  FontSizePicker,
  type FontSizePickerProps,
  type FontSize,
} from './components/font-size-picker/font-size-picker.js';
export { FormFileUpload, type FormFileUploadProps } from './components/form-file-upload/form-file-upload.js';
export { FormTokenField, type FormTokenFieldProps } from './components/form-token-field/form-token-field.js';
export type { TokenItem, TokenMessages } from './components/form-token-field/tokens.js';
export {
  GradientPicker,
  type GradientGroup,
  type GradientPickerProps,
  type GradientPreset,
} from './components/gradient-picker/gradient-picker.js';
export { resetGuide } from './components/guide/dismissals.js';
export { Guide, type GuideProps, type GuidePage } from './components/guide/guide.js';
export { Icon, type IconProps, type IconSource } from './components/icon/icon.js';
export { ExternalLink, type ExternalLinkProps } from './components/link/external-link.js';
export { Link, type LinkProps } from './components/link/link.js';
export type { LinkComponent, LinkComponentProps } from './components/link/router-link.js';
export { Meter, type MeterProps } from './components/meter/meter.js';
export { ConfirmDialog, type ConfirmDialogProps } from './components/modal/confirm-dialog.js';
export { Modal, type ModalProps } from './components/modal/modal.js';
export {
  NavigableContainer,
  type NavigableContainerProps,
} from './components/navigable/navigable-container.js';
export { NavigableGrid, type NavigableGridProps } from './components/navigable/navigable-grid.js';
export { NavigableMenu, type NavigableMenuProps } from './components/navigable/navigable-menu.js';
export { TabbableContainer, type TabbableContainerProps } from './components/navigable/tabbable-container.js';
export type { NoticeAction, NoticeStatus } from './components/notice/message.js';
export { NoticeList, type NoticeListProps, type NoticeListNotice } from './components/notice/notice-list.js';
export { Notice, type NoticeProps } from './components/notice/notice.js';
export { DatePicker, type DatePickerProps } from './components/date-picker/date-picker.js';
export {
  DateRangePicker,
  type DateRange,
  type DateRangePickerProps,
} from './components/date-picker/date-range-picker.js';
export { DateTimePicker, type DateTimePickerProps } from './components/date-picker/date-time-picker.js';
export { TimePicker, type TimePickerProps } from './components/date-picker/time-picker.js';
export { NumberControl, type NumberControlProps } from './components/number-control/number-control.js';
export { Pagination, type PaginationProps } from './components/pagination/pagination.js';
export { PanelBody, type PanelBodyProps } from './components/panel/panel-body.js';
export { PanelHeader, type PanelHeaderProps } from './components/panel/panel-header.js';
export { PanelRow, type PanelRowProps } from './components/panel/panel-row.js';
export { Panel, type PanelProps } from './components/panel/panel.js';
export { Placeholder, type PlaceholderProps } from './components/placeholder/placeholder.js';
export { Popover, type PopoverProps } from './components/popover/popover.js';
export type { Placement } from './components/popover/use-anchored.js';
export { ProgressBar, type ProgressBarProps } from './components/progress-bar/progress-bar.js';
export { QuoinProvider, type QuoinProviderProps } from './components/provider/quoin-provider.js';
export { RadioControl, type RadioControlProps } from './components/radio-control/radio-control.js';
export { RangeControl, type RangeControlProps } from './components/range-control/range-control.js';
export { NavigableRegions, type NavigableRegionsProps } from './components/regions/navigable-regions.js';
export { Region, type RegionProps } from './components/regions/region.js';
export {
  ResizableBox,
  type ResizableBoxProps,
  type BoxSize,
} from './components/resizable-box/resizable-box.js';
export { SearchControl, type SearchControlProps } from './components/search-control/search-control.js';
export { SelectControl, type SelectControlProps } from './components/select-control/select-control.js';
export { Separator, type SeparatorProps } from './components/separator/separator.js';
export type { Shortcut } from './components/shortcuts/shortcut-registry.js';
export {
  ShortcutScope,
  type ShortcutBindings,
  type ShortcutScopeProps,
} from './components/shortcuts/shortcut-scope.js';
export { useShortcut, useShortcutList, type ShortcutOptions } from './components/shortcuts/use-shortcut.js';
export { createSlotFill } from './components/slot-fill/create-slot-fill.js';
export { Fill } from './components/slot-fill/fill.js';
export { SlotFillProvider } from './components/slot-fill/slot-fill-provider.js';
export { Slot, type SlotProps } from './components/slot-fill/slot.js';
export {
  SnackbarList,
  type SnackbarListProps,
  type SnackbarListNotice,
} from './components/snackbar/snackbar-list.js';
export { Snackbar, type SnackbarProps } from './components/snackbar/snackbar.js';
export {
  SortableList,
  type SortableListItem,
  type SortableListProps,
} from './components/sortable-list/sortable-list.js';
export { Spinner, type SpinnerProps } from './components/spinner/spinner.js';
export {
  SuggestionList,
  type Suggestion,
  type SuggestionListProps,
} from './components/suggestion-list/suggestion-list.js';
export { TabPanel, type TabPanelProps, type TabPanelTab } from './components/tab-panel/tab-panel.js';
export { TextControl, type TextControlProps } from './components/text-control/text-control.js';
export {
  TextareaControl,
  type TextareaControlProps,
} from './components/textarea-control/textarea-control.js';
export { ToggleControl, type ToggleControlProps } from './components/toggle-control/toggle-control.js';
export {
  ToggleGroupControlOption,
  type ToggleGroupControlOptionProps,
} from './components/toggle-group-control/toggle-group-control-option.js';
export {
  ToggleGroupControl,
  type ToggleGroupControlProps,
} from './components/toggle-group-control/toggle-group-control.js';
export { ToolbarButton, type ToolbarButtonProps } from './components/toolbar/toolbar-button.js';
export {
  ToolbarDropdownMenu,
  type ToolbarDropdownMenuProps,
} from './components/toolbar/toolbar-dropdown-menu.js';
export {
  ToolbarGroup,
  type ToolbarControl,
  type ToolbarGroupProps,
} from './components/toolbar/toolbar-group.js';
export { ToolbarItem, type ToolbarItemProps } from './components/toolbar/toolbar-item.js';
export { Toolbar, type ToolbarProps } from './components/toolbar/toolbar.js';
export type { ResetAllFilter } from './components/tools-panel/tools-context.js';
export { ToolsPanel, type ToolsPanelProps } from './components/tools-panel/tools-panel.js';
export { ToolsPanelItem, type ToolsPanelItemProps } from './components/tools-panel/tools-panel-item.js';
export { Tooltip, type TooltipProps } from './components/tooltip/tooltip.js';
export {
  TreeGrid,
  TreeGridCell,
  TreeGridRow,
  type TreeGridCellProps,
  type TreeGridProps,
  type TreeGridRowProps,
} from './components/tree-grid/tree-grid.js';
export { WindowedTreeGrid, type WindowedTreeGridProps } from './components/tree-grid/windowed-tree-grid.js';
export type { WindowedTreeRow, WindowedTreeRowProps } from './components/tree-grid/tree-places.js';
export {
  TreeSelect,
  type TreeSelectNode,
  type TreeSelectProps,
} from './components/tree-select/tree-select.js';
export type { Unit } from './components/unit-control/quantities.js';
export { UnitControl, type UnitControlProps } from './components/unit-control/unit-control.js';
export { VisuallyHidden, type VisuallyHiddenProps } from './components/visually-hidden/visually-hidden.js';
