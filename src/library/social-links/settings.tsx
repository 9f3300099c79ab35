'use client';
import type { BlockEditProps } from '../../blocks/index.js';
import { InspectorControls, useSettings } from '../../editor/index.js';
import { ColorChoice } from '../../editor/inspector/color-row.js';
import { __, _x } from '../../i18n/index.js';
import { ContrastChecker, SelectControl, ToggleControl } from '../../index.js';
import type { SocialLinksAttributes } from './save.js';

type SettingsProps = Pick<BlockEditProps<SocialLinksAttributes>, 'attributes' | 'setAttributes'>;

interface IconColorProps extends SettingsProps {
  label: string;
  part: 'Color' | 'BackgroundColor';
}

function IconColor({ label, part, attributes, setAttributes }: IconColorProps) {
  const [palette] = useSettings('color.palette');
  return (
    <ColorChoice
      label={label}
      // The colour itself is stored too, and stands in for a preset of another theme.
      slug={palette.find(({ slug }) => slug === attributes[`icon${part}`])?.slug}
      held={attributes[`icon${part}Value`]}
      enableAlpha={false}
      onChoose={(next, nextSlug) =>
        setAttributes({
          [`icon${part}`]: nextSlug,
          [`customIcon${part}`]: nextSlug ? undefined : (next ?? undefined),
          [`icon${part}Value`]: next ?? undefined,
        })
      }
    />
  );
}

const NORMAL = 'has-normal-icon-size';

export function SocialLinksSettings(props: SettingsProps) {
  const { attributes, setAttributes } = props;
  const { size, showLabels = false, openInNewTab, iconColorValue, iconBackgroundColorValue } = attributes;
  return (
    <>
      <InspectorControls>
        <SelectControl
          label={__('Icon size', 'quoin')}
          options={[
            { value: 'has-small-icon-size', label: _x('Small', 'icon size', 'quoin') },
            { value: NORMAL, label: _x('Normal', 'icon size', 'quoin') },
            { value: 'has-large-icon-size', label: _x('Large', 'icon size', 'quoin') },
            { value: 'has-huge-icon-size', label: _x('Huge', 'icon size', 'quoin') },
          ]}
          value={size || NORMAL}
          onChange={(next) => setAttributes({ size: next === NORMAL ? undefined : next })}
        />
        <ToggleControl
          label={__('Show labels', 'quoin')}
          checked={showLabels}
          onChange={(checked) => setAttributes({ showLabels: checked })}
        />
        <ToggleControl
          label={__('Open in a new tab', 'quoin')}
          checked={openInNewTab}
          onChange={(checked) => setAttributes({ openInNewTab: checked })}
        />
      </InspectorControls>
      <InspectorControls group="color">
        <IconColor {...props} part="Color" label={__('Icon colour', 'quoin')} />
        <IconColor {...props} part="BackgroundColor" label={__('Icon background', 'quoin')} />
        {iconBackgroundColorValue && (
          <ContrastChecker textColor={iconColorValue ?? '#fff'} backgroundColor={iconBackgroundColorValue} />
        )}
      </InspectorControls>
    </>
  );
}
