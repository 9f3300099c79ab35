'use client';
import { Search, Tag } from 'lucide-react';
import type { BlockEditProps } from '../../blocks/index.js';
import { BlockControls, InspectorControls } from '../../editor/index.js';
import { UnitSetting } from '../../editor/inspector/number-settings.js';
import { escapeText } from '../../html/escape.js';
import { textOfHtml } from '../../html/text.js';
import { __ } from '../../i18n/index.js';
import { SelectControl, TextControl, ToolbarButton } from '../../index.js';
import { getPosition, getWidth, type SearchAttributes } from './appearance.js';

type SettingsProps = Pick<BlockEditProps<SearchAttributes>, 'attributes' | 'setAttributes'>;

export function SearchSettings({ attributes, setAttributes }: SettingsProps) {
  const { label, showLabel, buttonText, buttonUseIcon } = attributes;
  const position = getPosition(attributes);
  const hasButton = position !== 'no-button';

  function setWidth(length: string) {
    const [, number, widthUnit] = /^(.*\d)(\D+)$/.exec(length) ?? [];
    setAttributes({ width: number ? Number(number) : undefined, widthUnit });
  }

  return (
    <>
      <BlockControls group="block">
        <ToolbarButton
          icon={Tag}
          label={__('Show the label', 'quoin')}
          isPressed={showLabel}
          onClick={() => setAttributes({ showLabel: !showLabel })}
        />
        {hasButton && (
          <ToolbarButton
            icon={Search}
            label={__('Use an icon for the button', 'quoin')}
            isPressed={buttonUseIcon}
            onClick={() => setAttributes({ buttonUseIcon: !buttonUseIcon })}
          />
        )}
      </BlockControls>
      <InspectorControls>
        {!showLabel && (
          <TextControl
            label={__('Hidden label', 'quoin')}
            help={__('It names the field for screen readers.', 'quoin')}
            placeholder={__('Search', 'quoin')}
            value={textOfHtml(label ?? '')}
            onChange={(text) => setAttributes({ label: escapeText(text) })}
          />
        )}
        <SelectControl
          label={__('Button', 'quoin')}
          options={[
            { value: 'button-outside', label: __('Beside the field', 'quoin') },
            { value: 'button-inside', label: __('Inside the field', 'quoin') },
            { value: 'button-only', label: __('Beside a short field', 'quoin') },
            { value: 'no-button', label: __('No button', 'quoin') },
          ]}
          value={position}
          onChange={(next) => setAttributes({ buttonPosition: next })}
        />
        {hasButton && buttonUseIcon && (
          <TextControl
            label={__('Button name', 'quoin')}
            help={__('It names the icon for screen readers.', 'quoin')}
            placeholder={__('Search', 'quoin')}
            value={textOfHtml(buttonText ?? '')}
            onChange={(text) => setAttributes({ buttonText: escapeText(text) })}
          />
        )}
        <UnitSetting
          label={__('Width', 'quoin')}
          units={[{ value: '%' }, { value: 'px' }]}
          min={1}
          allowExpressions={false}
          value={getWidth(attributes) ?? ''}
          onChange={setWidth}
        />
      </InspectorControls>
    </>
  );
}
