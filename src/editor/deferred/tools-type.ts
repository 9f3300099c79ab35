import type { ComponentType, Ref, RefObject } from 'react';
import type { DropdownProps, IconSource, NoticeAction, PopoverProps } from '../../index.js';
import type { FieldFormProps } from '../../rich-text/use-field.js';
import type { RecordFields } from '../../storage/index.js';
import type { Session, Sessions } from '../autocomplete/session.js';
import type { Field } from '../canvas/canvas-view.js';
import type { LateCommands } from '../commands/command.js';
import type { EditorController } from '../controller.js';
import type { DropMark } from '../drag/drop-place.js';
import type { InserterItem } from '../inserter/items.js';
import type { LibraryRequest } from '../media/library-request.js';
import type { UploadRequest } from '../media/uploads.js';
import type { Clip } from '../paste/clip.js';
import type { EditorState } from '../state/editor-state.js';
import type { Place } from '../state/tree.js';

/** What the first load uses of `tools.ts`. It cannot take the types from there, as that would be a cycle. */
export interface Tools {
  AddressForm: ComponentType<{ url?: string; onApply(url: string): void }>;
  BlockIssues: ComponentType;
  BlockSettings: ComponentType<{ clientId: string }>;
  BlockTools: ComponentType<{ clientId: string; place: 'docked' | 'foot' }>;
  ChecksPanel: ComponentType;
  Choices: ComponentType<{ items: readonly InserterItem[]; place: Place; onChoose(): void }>;
  ChoicesAtSelection: ComponentType;
  CodeView: ComponentType;
  CompareDialog: ComponentType<{
    own: RecordFields;
    label: string;
    version: RecordFields;
    actions: readonly NoticeAction[];
    onClose(): void;
  }>;
  FieldForm: ComponentType<FieldFormProps>;
  FindBar: ComponentType;
  FloatingTools: ComponentType<{ clientId: string }>;
  HtmlEditor: ComponentType;
  Library: ComponentType<LibraryRequest & { onClose(): void }>;
  MoreMenu: ComponentType<{
    button: { ref: Ref<HTMLButtonElement>; icon: IconSource; label: string; className: string };
    tour?: boolean;
  }>;
  LeaveDialog: ComponentType<{ onLeave(): void; onStay(): void }>;
  OpenDialog: ComponentType;
  Overview: ComponentType;
  BetweenBlocks: ComponentType;
  DropLayer: ComponentType;
  Popover: ComponentType<PopoverProps>;
  Preview: ComponentType;
  SelectionSummary: ComponentType;
  Suggestions: ComponentType<{ sessions: Sessions; session: Session }>;
  TourGuide: ComponentType<{
    guideRef: Ref<HTMLDivElement>;
    header: RefObject<HTMLElement | null>;
    takesFocus: boolean;
    onFinish(): void;
  }>;

  commandIcons: Readonly<Record<string, IconSource>>;
  lateCommands: LateCommands;
  dropFilesAt(editor: EditorController, files: readonly File[], x: number, y: number): void;
  getFinder(editor: EditorController): { open(): void };
  keepClearOfSpot(editor: EditorController, button: Element): DropdownProps['popoverProps'];
  markFilePlace(editor: EditorController, x: number, y: number): DropMark | undefined;
  paste(editor: EditorController, clip: Clip, options: { field?: Field; isPlain: boolean }): boolean;
  sendPastes(editor: EditorController, before: EditorState, events: readonly Event[]): void;
  startUpload(editor: EditorController, clientId: string, request: UploadRequest): Promise<void>;
  toggleChecks(editor: EditorController): void;
  toggleListView(editor: EditorController): void;
}
