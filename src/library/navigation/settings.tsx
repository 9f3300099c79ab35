'use client';
import { useState } from 'react';
import type { BlockEditProps } from '../../blocks/index.js';
import { InspectorControls } from '../../editor/index.js';
import { ColorRow } from '../../editor/inspector/color-row.js';
import { __ } from '../../i18n/index.js';
import { TextControl, ToggleControl } from '../../index.js';
import type { NavigationAttributes } from './appearance.js';

interface MenuNameProps {
  title: string;
  onChange: (title: string) => void;
}

/** A menu keeps its last name while the field is empty. */
export function MenuName({ title, onChange }: MenuNameProps) {
  const [typed, setTyped] = useState<string>();
  return (
    <TextControl
      label={__('Menu name', 'quoin')}
      help={__('Changes to the name and links show wherever this menu is used.', 'quoin')}
      value={typed ?? title}
      onChange={(text) => {
        setTyped(text);
        if (text.trim()) onChange(text.trim());
      }}
      onBlur={() => setTyped(undefined)}
    />
  );
}

export function NavigationSettings({
  attributes,
  setAttributes,
}: Pick<BlockEditProps<NavigationAttributes>, 'attributes' | 'setAttributes'>) {
  return (
    <>
      <InspectorControls>
        <TextControl
          label={__('Name for screen readers', 'quoin')}
          help={__(
            'It tells this navigation from others on the page. Without it, the menu’s name is used.',
            'quoin',
          )}
          value={attributes.ariaLabel ?? ''}
          onChange={(text) => setAttributes({ ariaLabel: text || undefined })}
        />
        <ToggleControl
          label={__('Keep submenus open', 'quoin')}
          checked={attributes.submenuVisibility === 'always'}
          onChange={(isOn) => setAttributes({ submenuVisibility: isOn ? 'always' : 'click' })}
        />
      </InspectorControls>
      <InspectorControls group="color">
        <ColorRow label={__('Text', 'quoin')} attribute="textColor" path="customTextColor" />
        <ColorRow
          label={__('Background', 'quoin')}
          attribute="backgroundColor"
          path="customBackgroundColor"
        />
        <ColorRow
          label={__('Submenu text', 'quoin')}
          attribute="overlayTextColor"
          path="customOverlayTextColor"
        />
        <ColorRow
          label={__('Submenu background', 'quoin')}
          attribute="overlayBackgroundColor"
          path="customOverlayBackgroundColor"
        />
      </InspectorControls>
    </>
  );
}
