'use client';
import { Link } from 'lucide-react';
import { useState, useSyncExternalStore, type KeyboardEvent } from 'react';
import type { BlockEditProps } from '../../blocks/index.js';
import { useEditor } from '../../editor/context.js';
import { BlockControls, InspectorControls, RichText, useBlockProps } from '../../editor/index.js';
import { __ } from '../../i18n/index.js';
import { matchesShortcut, speak, ToolbarButton } from '../../index.js';
import {
  getFormatTypes,
  LINK,
  subscribeToFormatTypes,
  UNLINK_SHORTCUT,
} from '../../rich-text/format-types.js';
import { TextAlignMenu } from '../paragraph/text-align-menu.js';
import { safeProps } from '../safe-props.js';
import { getLinkAppearance, type ButtonAttributes } from './appearance.js';
import { joinButtons, splitButton } from './edits.js';
import { LinkForm } from './link-form.js';
import { NO_LINK, type ButtonLink } from './link.js';
import { ButtonSettings } from './settings.js';
import { getWidthAppearance } from './width.js';

const LINK_SHORTCUT = 'Mod+K';

export function ButtonEdit({ attributes, setAttributes, clientId }: BlockEditProps<ButtonAttributes>) {
  const { text, url, tagName, placeholder } = attributes;
  const editor = useEditor();
  const blockProps = useBlockProps(safeProps(getWidthAppearance(attributes)));
  const formats = useSyncExternalStore(subscribeToFormatTypes, getFormatTypes, getFormatTypes);
  const [isLinking, setIsLinking] = useState(false);
  const canLink = tagName === 'a';

  function setLink(link: ButtonLink) {
    setIsLinking(false);
    setAttributes(link);
    speak(link.url ? __('Link applied', 'quoin') : __('Link removed', 'quoin'), 'assertive');
    editor.focus('selection');
  }

  function handleKeyDown(event: KeyboardEvent<HTMLElement>) {
    const field = editor.view.fieldAt(event.currentTarget)?.handle;
    if (!field || event.defaultPrevented || event.nativeEvent.isComposing) return;
    if (matchesShortcut(event, 'Enter')) editor.edit(splitButton(editor.state, clientId, field.split()));
    else if (canLink && matchesShortcut(event, LINK_SHORTCUT)) setIsLinking(true);
    else if (url && matchesShortcut(event, UNLINK_SHORTCUT)) setLink(NO_LINK);
    else return;
    event.preventDefault();
  }

  return (
    <div {...blockProps}>
      <RichText
        {...safeProps(getLinkAppearance(attributes))}
        identifier="text"
        label={__('Button text', 'quoin')}
        placeholder={placeholder || __('Add text…', 'quoin')}
        // The whole button is the link, and a link cannot hold another.
        allowedFormats={formats.map(({ name }) => name).filter((name) => name !== LINK)}
        value={text}
        onChange={(html) => setAttributes({ text: html })}
        onMerge={(forward) => editor.edit(joinButtons(editor.state, clientId, forward))}
        onKeyDownCapture={handleKeyDown}
      />
      {isLinking && <LinkForm link={attributes} onChange={setLink} onClose={() => setIsLinking(false)} />}
      <BlockControls group="block">
        <TextAlignMenu attributes={attributes} setAttributes={setAttributes} />
        {canLink && (
          <ToolbarButton
            icon={Link}
            label={url ? __('Edit link', 'quoin') : __('Add link', 'quoin')}
            shortcut={LINK_SHORTCUT}
            aria-haspopup="dialog"
            aria-expanded={isLinking}
            onClick={() => setIsLinking(true)}
          />
        )}
      </BlockControls>
      <InspectorControls>
        <ButtonSettings attributes={attributes} setAttributes={setAttributes} />
      </InspectorControls>
    </div>
  );
}
