'use client';
import { ChevronDown, Pencil } from 'lucide-react';
import { ToolbarButton } from '../components/toolbar/toolbar-button.js';
import { ToolbarDropdownMenu } from '../components/toolbar/toolbar-dropdown-menu.js';
import { ToolbarGroup } from '../components/toolbar/toolbar-group.js';
import { sprintf } from '../i18n/sprintf.js';
import { useI18n } from '../i18n/use-i18n.js';
import { formatIcons } from './format-icons.js';
import { hasOwnButton, LINK } from './format-types.js';
import { inLanguage } from './own-texts.js';
import type { RichTextHandle } from './types.js';
import { useFieldValue } from './use-field-value.js';

/** A field's formats as a group for a `Toolbar`. A button leaves focus where it is; a menu item returns it to the text. */
export function FormatButtons({ field }: { field: RichTextHandle }) {
  const i18n = useI18n();
  const { __ } = i18n;
  const formats = useFieldValue(field, () => field.getFormats()).map((type) => inLanguage(i18n, type));
  const active = useFieldValue(field, () => field.getActiveFormats());
  const objects = useFieldValue(field, () => field.getObjects()).map((type) => inLanguage(i18n, type));
  const selected = useFieldValue(field, () => field.getSelectedObject());
  const others = formats.filter((format) => !hasOwnButton(format));
  if (formats.length + objects.length === 0) return null;

  return (
    <ToolbarGroup>
      {formats.filter(hasOwnButton).map(({ name, title, icon = formatIcons[name], shortcut }) => (
        <ToolbarButton
          key={name}
          icon={icon}
          label={title}
          shortcut={shortcut}
          isPressed={active.includes(name)}
          aria-haspopup={name === LINK ? 'dialog' : undefined}
          // A click leaves the caret in the text, and a phone's keyboard open.
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => field.toggleFormat(name)}
        />
      ))}
      {selected && (
        <ToolbarButton
          icon={<Pencil />}
          // translators: %s is the kind of object, such as "Inline image".
          label={sprintf(__('Edit %s', 'quoin'), inLanguage(i18n, selected).title)}
          aria-haspopup="dialog"
          onMouseDown={(event) => event.preventDefault()}
          onClick={() => field.editObject()}
        />
      )}
      {others.length + objects.length > 0 && (
        <ToolbarDropdownMenu
          label={__('More formats', 'quoin')}
          icon={<ChevronDown />}
          controls={[
            others.map(({ name, title, icon = formatIcons[name], shortcut }) => ({
              title,
              icon,
              shortcut,
              isActive: active.includes(name),
              onClick() {
                field.focus();
                field.toggleFormat(name);
              },
            })),
            objects.map(({ name, title, icon }) => ({
              title,
              icon,
              onClick() {
                field.focus();
                field.addObject(name);
              },
            })),
          ].filter((group) => group.length > 0)}
        />
      )}
    </ToolbarGroup>
  );
}
