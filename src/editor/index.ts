export type { Completer, Completion } from './autocomplete/completer.js';
export { isBlankHtml as isEmptyPost } from '../html/is-blank-html.js';
export { RichText, type BlockRichTextProps as RichTextProps } from './canvas/block-rich-text.js';
export { BlockCanvas } from './canvas/canvas.js';
export { InnerBlocks, useInnerBlocksProps, type InnerBlocksProps } from './canvas/inner-blocks.js';
export { PlainText, type PlainTextProps } from './canvas/plain-text.js';
export { useBlockProps } from './canvas/use-block-props.js';
export { ChecksPanel, type ChecksPanelProps } from './checks/checks-panel.js';
export { Editor, type EditorProps } from './editor.js';
export type { EditorActions } from './hooks/action-types.js';
export type { EditorSelectors } from './hooks/selectors.js';
export { useCommand, type CommandOptions } from './hooks/use-command.js';
export { useDispatch } from './hooks/use-dispatch.js';
export { useSelect } from './hooks/use-select.js';
export { Inserter } from './inserter/inserter.js';
export {
  InspectorAdvancedControls,
  InspectorControls,
  type InspectorControlsProps,
} from './inspector/inspector-controls.js';
export { BlockInspector } from './inspector/inspector.js';
export { useSettings } from './inspector/use-settings.js';
export { ListView, type ListViewProps } from './list-view/list-view.js';
export { MediaPlaceholder, type MediaPlaceholderProps } from './media/media-placeholder.js';
export { MediaReplaceFlow, type MediaReplaceFlowProps } from './media/media-replace-flow.js';
export { UploadStatus } from './media/upload-status.js';
export { MainDashboardButton, type MainDashboardButtonProps } from './plugins/back-button.js';
export {
  PluginDocumentSettingPanel,
  type PluginDocumentSettingPanelProps,
} from './plugins/document-panel.js';
export {
  PluginBlockSettingsMenuItem,
  PluginMoreMenuItem,
  type PluginBlockSettingsMenuItemProps,
  type PluginMoreMenuItemProps,
} from './plugins/menu-items.js';
export {
  getPlugin,
  getPlugins,
  registerPlugin,
  unregisterPlugin,
  type Plugin,
  type PluginSettings,
} from './plugins/plugin-registry.js';
export { PluginSidebar, type PluginSidebarProps } from './plugins/sidebar.js';
export type { EditorPreferences } from './preferences.js';
export { EditorProvider, type EditorProviderProps } from './provider.js';
export { SaveControls } from './saving/save-controls.js';
export type { TemplateLock } from './state/rules.js';
export {
  AlignmentControl,
  AlignmentControl as AlignmentToolbar,
  type AlignmentControlProps,
  type TextAlignment,
} from './toolbar/alignment-control.js';
export { BlockControls, type BlockControl, type BlockControlsProps } from './toolbar/block-controls.js';
