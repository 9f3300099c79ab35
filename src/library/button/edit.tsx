'use client';
import { useState, useSyncExternalStore, type KeyboardEvent } from 'react';
import type { BlockEditProps } from '../../blocks/index.js';
import { useEditor } from '../../editor/context.js';
import { BlockControls, InspectorControls, RichText, useBlockProps } from '../../editor/index.js';
import { __ } from '../../i18n/index.js';
import { matchesShortcut, speak } from '../../index.js';
import { getFormatTypes, LINK, subscribeToFormatTypes } from '../../rich-text/format-types.js';
import { deferred, LinkButton, LinkForm, TextAlignMenu } from '../deferred.js';
import { safeProps } from '../safe-props.js';
import { getLinkAppearance, type ButtonAttributes } from './appearance.js';
import { joinButtons, splitButton } from './edits.js';
import { NO_LINK, type ButtonLink } from './link.js';
import { useLinkKeys } from './use-link-keys.js';
import { getWidthAppearance } from './width.js';

const ButtonSettings = /* @__PURE__ */ deferred('ButtonSettings');

export function ButtonEdit({ attributes, setAttributes, clientId }: BlockEditProps<ButtonAttributes>) {
  const { text, url, tagName, placeholder } = attributes;
  const editor = useEditor();

  const { isLinkKey, isUnlinkKey } = useLinkKeys();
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
    else if (canLink && isLinkKey(event)) setIsLinking(true);
    else if (url && isUnlinkKey(event)) setLink(NO_LINK);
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
      </BlockControls>
      {canLink && (
        <BlockControls group="inline">
          <LinkButton hasLink={Boolean(url)} isOpen={isLinking} onClick={() => setIsLinking(true)} />
        </BlockControls>
      )}
      <InspectorControls>
        <ButtonSettings attributes={attributes} setAttributes={setAttributes} />
      </InspectorControls>
    </div>
  );
}
