'use client';
import { useState, type KeyboardEvent } from 'react';
import type { BlockEditProps } from '../../blocks/index.js';
import { useEditor, useIsReadOnly } from '../../editor/context.js';
import { batch } from '../../editor/hooks/batch.js';
import {
  BlockControls,
  InspectorAdvancedControls,
  InspectorControls,
  useBlockProps,
} from '../../editor/index.js';
import { __, sprintf } from '../../i18n/index.js';
import { matchesShortcut, speak } from '../../index.js';
import { useLinkKeys } from '../button/use-link-keys.js';
import { deferred, LinkButton } from '../deferred.js';
import { safeProps } from '../safe-props.js';
import { getLabel, getLabelClass, getLinkAppearance, type SocialLinkAttributes } from './appearance.js';
import { ServiceIcon } from './service-icon.js';

const RelationControl = /* @__PURE__ */ deferred('RelationControl');
const LinkForm = /* @__PURE__ */ deferred('SocialLinkForm', { takesFocus: true });
const ServiceControl = /* @__PURE__ */ deferred('ServiceControl');

export function SocialLinkEdit({ attributes, setAttributes, context }: BlockEditProps<SocialLinkAttributes>) {
  const { url, service, rel } = attributes;
  const editor = useEditor();

  const { isLinkKey } = useLinkKeys();
  const isReadOnly = useIsReadOnly();
  const [isLinking, setIsLinking] = useState(false);
  const label = getLabel(attributes);

  function handleKeyDown(event: KeyboardEvent) {
    // While the keys step between whole blocks, Enter is the editor's way into one.
    const isEnter = matchesShortcut(event, 'Enter') && !editor.ui.get().isSelecting;
    const opens = (isEnter && event.target === event.currentTarget) || isLinkKey(event);
    if (!opens || event.defaultPrevented || isReadOnly) return;
    event.preventDefault();
    setIsLinking(true);
  }

  function setLink(link: SocialLinkAttributes) {
    setIsLinking(false);
    batch(editor, () => setAttributes(link));
    speak(link.url ? __('Link applied', 'quoin') : __('Link removed', 'quoin'));
  }

  const blockProps = useBlockProps({
    ...safeProps(getLinkAppearance(attributes, context)),
    // translators: %s is the name of a service, or a label.
    'aria-label': sprintf(
      url ? __('Social link: %s', 'quoin') : __('Social link: %s, with no address', 'quoin'),
      label,
    ),
    onKeyDown: handleKeyDown,
  });
  return (
    <div {...blockProps} data-unset={url ? undefined : ''}>
      <button
        type="button"
        className="wp-block-social-link-anchor quoin-focusable"
        aria-haspopup="dialog"
        aria-expanded={isLinking}
        aria-disabled={isReadOnly || undefined}
        onClick={() => setIsLinking(!isReadOnly)}
      >
        <ServiceIcon service={service} />
        <span className={getLabelClass(context)}>{label}</span>
      </button>
      {isLinking && !isReadOnly && (
        <LinkForm link={attributes} onChange={setLink} onClose={() => setIsLinking(false)} />
      )}
      <BlockControls group="other">
        <LinkButton hasLink={Boolean(url)} isOpen={isLinking} onClick={() => setIsLinking(true)} />
      </BlockControls>
      <InspectorControls>
        <ServiceControl service={service || 'chain'} onChange={(next) => setAttributes({ service: next })} />
      </InspectorControls>
      <InspectorAdvancedControls>
        <RelationControl rel={rel} onChange={(next) => setAttributes({ rel: next })} />
      </InspectorAdvancedControls>
    </div>
  );
}
