'use client';
import { useState, useSyncExternalStore, type KeyboardEvent } from 'react';
import type { BlockEditProps } from '../../blocks/index.js';
import { classNames } from '../../components/class-names.js';
import { useEditor, useEditorState } from '../../editor/context.js';
import { BlockControls, RichText, useBlockProps, useInnerBlocksProps } from '../../editor/index.js';
import { getAncestors } from '../../editor/state/tree.js';
import { __ } from '../../i18n/index.js';
import { speak, ToolbarButton } from '../../index.js';
import { getFormatTypes, LINK as LINK_FORMAT, subscribeToFormatTypes } from '../../rich-text/format-types.js';
import { NO_LINK, type ButtonLink } from '../button/link.js';
import { useLinkKeys } from '../button/use-link-keys.js';
import { deferred, LinkButton, LinkForm } from '../deferred.js';
import { ListPlus } from '../icons.js';
import { getSubmenuAppearance } from '../navigation/appearance.js';
import { safeProps } from '../safe-props.js';
import { addSubmenu, appendLink, removeItem } from './edits.js';
import { LINK, SUBMENU, type ItemAttributes } from './item.js';
import { useHoldsSelection } from './use-holds-selection.js';

const ItemSettings = /* @__PURE__ */ deferred('ItemSettings');

/** The links under an item. They show while the selection is in it, so the arrows that reach its label go on into them. */
function Submenu({ clientId, context }: Pick<BlockEditProps, 'clientId' | 'context'>) {
  const isOpen = useHoldsSelection(clientId) || context.submenuVisibility === 'always';
  const props = useInnerBlocksProps(safeProps(getSubmenuAppearance(context)), {
    defaultBlock: { name: LINK },
  });
  return <div {...props} hidden={!isOpen} />;
}

/** Edits a link or a submenu. Old markup has links with others inside them, so each can be either. */
export function ItemEdit({
  attributes,
  setAttributes,
  clientId,
  name,
  context,
  isSelected,
}: BlockEditProps<ItemAttributes>) {
  const { label, url, opensInNewTab, description } = attributes;
  const editor = useEditor();

  const { isLinkKey, isUnlinkKey } = useLinkKeys();
  const formats = useSyncExternalStore(subscribeToFormatTypes, getFormatTypes, getFormatTypes);
  const [isLinking, setLinking] = useState(false);
  const hasChildren = useEditorState(({ tree }) => tree.order.has(clientId));
  const isSubmenu = name === SUBMENU || hasChildren;
  const depth = useEditorState(
    ({ tree }) => getAncestors(tree, clientId).filter((outer) => outer.name === SUBMENU).length,
  );
  const canNest = isSubmenu || depth < Number(context.maxNestingLevel ?? 5);
  const lacksAddress = !url && !isSubmenu;
  const blockProps = useBlockProps({
    className: classNames(
      'wp-block-navigation-item',
      isSubmenu && 'has-child',
      isSubmenu && context.submenuVisibility === 'always' && 'open-always',
    ),
  });

  function setLink(link: ButtonLink) {
    setLinking(false);
    setAttributes({
      url: link.url,
      ...('linkTarget' in link && { opensInNewTab: link.linkTarget === '_blank' }),
      // WordPress would go on hiding the link while the page that it once led to is unpublished.
      ...(link.url !== url &&
        attributes.id !== undefined && { id: undefined, kind: 'custom', type: 'custom' }),
    });
    speak(link.url ? __('Link applied', 'quoin') : __('Link removed', 'quoin'), 'assertive');
    editor.focus('selection');
  }

  function handleKeyDown(event: KeyboardEvent<HTMLElement>) {
    if (editor.state.isReadOnly || event.defaultPrevented || event.nativeEvent.isComposing) return;
    if (isLinkKey(event)) setLinking(true);
    else if (url && isUnlinkKey(event)) setLink(NO_LINK);
    else return;
    event.preventDefault();
  }

  return (
    <div {...blockProps}>
      <div className="wp-block-navigation-item__content" data-unlinked={lacksAddress ? '' : undefined}>
        <RichText
          className="wp-block-navigation-item__label"
          identifier="label"
          label={isSubmenu ? __('Submenu label', 'quoin') : __('Link label', 'quoin')}
          aria-description={lacksAddress ? __('It has no address yet.', 'quoin') : url}
          placeholder={__('Label…', 'quoin')}
          // The whole label is the link, and a link cannot hold another.
          allowedFormats={formats.map((format) => format.name).filter((one) => one !== LINK_FORMAT)}
          disableLineBreaks
          value={label}
          onChange={(html) => setAttributes({ label: html })}
          onRemove={(forward) => hasChildren || editor.edit(removeItem(editor.state, clientId, forward))}
          onKeyDownCapture={handleKeyDown}
        />
        {description && <span className="wp-block-navigation-item__description">{description}</span>}
      </div>
      {isSubmenu && <Submenu clientId={clientId} context={context} />}
      {isLinking && (
        <LinkForm
          link={{ url, linkTarget: opensInNewTab ? '_blank' : undefined }}
          onChange={setLink}
          onClose={() => setLinking(false)}
        />
      )}
      <BlockControls group="inline">
        <LinkButton hasLink={Boolean(url)} isOpen={isLinking} onClick={() => setLinking(true)} />
      </BlockControls>
      <BlockControls group="block">
        {canNest && (
          <ToolbarButton
            icon={ListPlus}
            label={isSubmenu ? __('Add a link to the submenu', 'quoin') : __('Add a submenu', 'quoin')}
            onClick={() => editor.edit((isSubmenu ? appendLink : addSubmenu)(editor.state, clientId))}
          />
        )}
      </BlockControls>
      {isSelected && <ItemSettings attributes={attributes} setAttributes={setAttributes} />}
    </div>
  );
}
