'use client';
import { ChevronDown } from 'lucide-react';
import { useState } from 'react';
import { useClientLayoutEffect } from '../../a11y/use-client-layout-effect.js';
import { __ } from '../../i18n/index.js';
import { MenuItem, ToolbarButton, ToolbarDropdownMenu } from '../../index.js';
import { formatIcons } from '../../rich-text/format-icons.js';
import { getFormatTypes, hasOwnButton, LINK } from '../../rich-text/format-types.js';
import type { FormatType, RichTextHandle } from '../../rich-text/types.js';
import { useFieldValue } from '../../rich-text/use-field-value.js';
import { formatCommandId, selectedField, spansFields } from '../commands/format-commands.js';
import { getCommand, getCommands, runCommand } from '../commands/table.js';
import { useEditor, useEditorState, useStore } from '../context.js';

interface FormatsProps {
  formats: readonly FormatType[];
  active: readonly string[];
  field?: RichTextHandle;
}

/** A button leaves focus where it is. A menu item returns it to the text. */
function Formats({ formats, active, field }: FormatsProps) {
  const editor = useEditor();
  useStore(editor.preferences, ({ keys }) => keys);
  const commands = getCommands(editor);
  const keysOf = (name: string) => commands.find(({ id }) => id === formatCommandId(name))?.keys[0];
  const others = formats.filter((format) => !hasOwnButton(format));

  return (
    <>
      {formats.filter(hasOwnButton).map(({ name, title, icon = formatIcons[name] }) => (
        <ToolbarButton
          key={name}
          icon={icon}
          label={title}
          shortcut={keysOf(name)}
          isPressed={active.includes(name)}
          aria-haspopup={name === LINK ? 'dialog' : undefined}
          // A click leaves the caret in the text, and a phone's keyboard open.
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => runCommand(editor, formatCommandId(name))}
        />
      ))}
      {others.length > 0 && (
        <ToolbarDropdownMenu label={__('More formats', 'quoin')} icon={ChevronDown}>
          {others.map(({ name, title, icon = formatIcons[name] }) => (
            <MenuItem
              key={name}
              role="menuitemcheckbox"
              icon={icon}
              shortcut={keysOf(name)}
              isSelected={active.includes(name)}
              onClick={() => {
                field?.focus();
                runCommand(editor, formatCommandId(name));
              }}
            >
              {title}
            </MenuItem>
          ))}
        </ToolbarDropdownMenu>
      )}
    </>
  );
}

function FieldFormats({ field }: { field: RichTextHandle }) {
  const formats = useFieldValue(field, () => field.getFormats());
  const active = useFieldValue(field, () => field.getActiveFormats());
  return <Formats formats={formats} active={active} field={field} />;
}

function RangeFormats() {
  const editor = useEditor();
  const commandFor = ({ name }: FormatType) => getCommand(editor, formatCommandId(name));
  const formats = getFormatTypes().filter((format) => commandFor(format).isEnabled(editor));
  const active = formats.filter((format) => commandFor(format).isActive?.(editor)).map(({ name }) => name);
  return <Formats formats={formats} active={active} />;
}

/** The formats of the selected text, in one field or across several. */
export function FormatTools() {
  const editor = useEditor();
  const state = useEditorState((whole) => whole);
  // A field that mounts along with the toolbar is not known until its effects have run. Those of the canvas come
  // after those of a docked toolbar, so it looks once more when all are done.
  const [field, setField] = useState(() => selectedField(editor));
  useClientLayoutEffect(() => {
    const look = () => setField(selectedField(editor));
    look();
    if (!selectedField(editor)) queueMicrotask(() => selectedField(editor) && look());
  }, [editor, state]);
  useStore(editor.ui, (ui) => ui.isSelecting);
  if (spansFields(editor)) return <RangeFormats />;
  return field ? <FieldFormats field={field} /> : null;
}
