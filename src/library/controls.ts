// What the blocks need only once one is selected or acted on. It is one chunk, for the reason in the editor's `tools.ts`.
export {
  AtSign,
  Captions,
  CircleSmall,
  Feather,
  GalleryHorizontal,
  Heading,
  List,
  ListCollapse,
  ListOrdered,
  ListPlus,
  MessageSquareQuote,
  Minus,
  MoveVertical,
  Pilcrow,
  Quote,
  RectangleHorizontal,
  RectangleVertical,
  Save,
  ScissorsLineDashed,
  ScrollText,
  Search,
  SeparatorHorizontal,
  Share2,
  Signature,
  SquareCode,
  SquareTerminal,
} from 'lucide-react';
export { AudioSettings } from './audio/settings.js';
export { EditingPanel } from './block/editing-panel.js';
export { Instance } from './block/instance.js';
export { LinkButton } from './button/link-button.js';
export { LinkForm } from './button/link-form.js';
export { ButtonSettings } from './button/settings.js';
export { ColumnSettings } from './column/settings.js';
export { chooseColumns } from './columns/choose-layout.js';
export { Settings as ColumnsSettings } from './columns/settings.js';
export { createBackground } from './cover/change-background.js';
export { FullHeightButton, HeightHandle } from './cover/height.js';
export { CoverSettings } from './cover/settings.js';
export { DetailsSettings } from './details/settings.js';
export { ReplaceAddress } from './embed/replace-address.js';
export { saveReply } from './embed/save-reply.js';
export { EmbedSettings } from './embed/settings.js';
export { FileSettings } from './file/settings.js';
export { imageAdder } from './gallery/add-images.js';
export { GallerySettings } from './gallery/settings.js';
export { chooseGroup } from './group/choose-layout.js';
export { GroupSettings } from './group/settings.js';
export { HeadingControls } from './heading/controls.js';
export { HtmlPreview } from './html/preview.js';
export { AltTextControl } from './image/alt-text-control.js';
export { fillById } from './image/fill-by-id.js';
export { Resizer } from './image/resizer.js';
export { DescriptionSettings, SizeSettings } from './image/settings.js';
export { Settings as LatestPostsSettings } from './latest-posts/settings.js';
export { ListKind, Numbering } from './list/controls.js';
export { MediaTextSettings } from './media-text/settings.js';
export { SideButtons } from './media-text/side-buttons.js';
export { WidthHandle } from './media-text/width-handle.js';
export { MoreSettings } from './more/settings.js';
export { createMenu, storeItems } from './navigation/create-menu.js';
export { PlaceholderChooser, ToolbarChooser } from './navigation/menu-choices.js';
export { chooseMenu } from './navigation/menu-edits.js';
export { MenuName, NavigationSettings } from './navigation/settings.js';
export { ItemSettings } from './navigation-link/settings.js';
export { TextAlignMenu } from './paragraph/controls.js';
export { QuoteAlignment } from './quote/controls.js';
export { SearchSettings } from './search/settings.js';
export { LinkForm as SocialLinkForm } from './social-link/link-form.js';
export { ServiceControl, RelationControl } from './social-link/settings.js';
export { SocialLinksSettings } from './social-links/settings.js';
export { SpacerHandle } from './spacer/handle.js';
export { pasteIntoTable } from './table/paste-into-table.js';
export { TableSettings } from './table/table-settings.js';
export { TableToolbar } from './table/table-toolbar.js';
export { PosterControl } from './video/poster-control.js';
export { VideoSettings } from './video/settings.js';
export { TracksDialog } from './video/tracks-dialog.js';
export { Space } from '../editor/inspector/spacing-field.js';
export { MediaReplaceFlow } from '../editor/media/media-replace-flow.js';
